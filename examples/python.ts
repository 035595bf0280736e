// Real Python, in pyodide, behind signatures that the compiler checks. And the other way: Python calls a `def`.
import assert from 'node:assert';
import { def, kw, type AnyFn, type AnySignature } from 'callsig';
import { loadPyodide } from 'pyodide';

const python = await loadPyodide();

python.runPython(`
import inspect, pkgutil

def text_of(name):
    parameters = inspect.signature(pkgutil.resolve_name(name)).parameters.values()
    bare = [each if each.default is each.empty else each.replace(default=0) for each in parameters]
    return str(inspect.Signature(bare))[1:-1].replace("=0", "?")
`);

/** Python keeps an object alive until the proxy that JavaScript has of it is destroyed. A string has no proxy. */
function release(value: unknown): void {
  if (value instanceof python.ffi.PyProxy) value.destroy();
}

/** Calls a Python function that gives text. `toPy` turns arrays and objects into lists and dictionaries. */
function call(name: string, args: unknown[], kwargs: object): string {
  const fn = python.pyimport(name);
  const positionals = args.map((value) => python.toPy(value));
  const keywords = Object.entries(kwargs).map(([key, value]) => [key, python.toPy(value)]);
  try {
    return fn.callKwargs(...positionals, Object.fromEntries(keywords));
  } finally {
    [fn, ...positionals, ...keywords.flat()].forEach(release);
  }
}

interface FillParams {
  text: string;
  width?: number;
  kwargs: { initial_indent?: string; subsequent_indent?: string; max_lines?: number; placeholder?: string };
}

const fill = def('text, width?, **kwargs', ({ text, kwargs, ...named }: FillParams) =>
  call('textwrap.fill', [text], { ...named, ...kwargs }),
);

interface DumpsParams {
  obj: unknown;
  skipkeys?: boolean;
  ensure_ascii?: boolean;
  check_circular?: boolean;
  allow_nan?: boolean;
  /** These two take Python objects, which this example does not pass. */
  cls?: never;
  default?: never;
  indent?: number | string;
  separators?: [item: string, key: string];
  sort_keys?: boolean;
  kw: {};
}

const dumps = def(
  'obj, *, skipkeys?, ensure_ascii?, check_circular?, allow_nan?, cls?, indent?, separators?, default?, sort_keys?, **kw',
  ({ obj, kw: others, ...named }: DumpsParams) => call('json.dumps', [obj], { ...named, ...others }),
);

const signatures: Record<string, AnySignature> = { 'textwrap.fill': fill.signature, 'json.dumps': dumps.signature };
for (const [name, { text }] of Object.entries(signatures)) {
  assert.strictEqual(text, call('__main__.text_of', [name], {}));
  console.log(`${name}(${text})`);
}

console.log(fill('Keywords travel in a marker, and Python gets them by name.', 24, kw({ subsequent_indent: '  ' })));
console.log(dumps({ b: [1, 2], a: 'é' }, kw({ sort_keys: true, ensure_ascii: false, separators: [',', ':'] })));
assert.throws(() => dumps([NaN], kw({ allow_nan: false })), /ValueError: Out of range float values/);

/**
 * Pyodide passes Python's keywords as one last plain object, which a `def` would bind as a positional value.
 * A dictionary that Python passes by position arrives as a proxy, so the two cannot be confused.
 */
const forPython =
  (fn: AnyFn) =>
  (...args: unknown[]): unknown => {
    const last = args.at(-1);
    const hasKeywords = typeof last === 'object' && last !== null && Object.getPrototypeOf(last) === Object.prototype;
    return Reflect.apply(fn, undefined, hasKeywords ? [...args.slice(0, -1), kw(last)] : args);
  };

const show = def('a, b?, *, c?', (bound) => JSON.stringify(bound));
python.globals.set('unadapted', show);
python.globals.set('adapted', forPython(show));
console.log(python.runPython('unadapted(1, c=3)'));
console.log(python.runPython('adapted(1, c=3)'));
