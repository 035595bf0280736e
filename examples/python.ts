// Real Python, in pyodide, behind signatures that the compiler checks.
import assert from 'node:assert';
import { def, kw, type AnySignature } from 'callsig';
import { loadPyodide } from 'pyodide';

const python = await loadPyodide();

python.runPython(`
import inspect, json, pkgutil

def call(name, request):
    args, kwargs = json.loads(request)
    return pkgutil.resolve_name(name)(*args, **kwargs)

def text_of(name):
    parameters = inspect.signature(pkgutil.resolve_name(name)).parameters.values()
    bare = [each if each.default is each.empty else each.replace(default=0) for each in parameters]
    return str(inspect.Signature(bare))[1:-1].replace("=0", "?")
`);

const call = (name: string, args: unknown[], kwargs: object): string =>
  python.globals.get('call')(name, JSON.stringify([args, kwargs]));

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
  /** A class and a function cannot cross as JSON. */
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
  assert.strictEqual(text, python.globals.get('text_of')(name));
  console.log(`${name}(${text})`);
}

console.log(fill('Keywords travel in a marker, and Python gets them by name.', 24, kw({ subsequent_indent: '  ' })));
console.log(dumps({ b: [1, 2], a: 'é' }, kw({ sort_keys: true, ensure_ascii: false, separators: [',', ':'] })));
