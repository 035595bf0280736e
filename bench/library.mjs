// The headline workload: 200 signatures from Python's standard library, each with ten calls as people write them.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { loadPyodide } from 'pyodide';

const MODULES =
  'argparse base64 calendar csv difflib gzip json logging os pathlib random re shutil subprocess tarfile tempfile textwrap urllib.parse zipfile';

const KINDS = [
  { type: 'string', schema: 'z.string()', value: (n) => `'text ${n}'` },
  { type: 'string', schema: 'z.string()', value: () => 'someText' },
  { type: 'number', schema: 'z.number()', value: (n) => n },
  { type: 'number', schema: 'z.number()', value: () => 'someNumber' },
  { type: 'boolean', schema: 'z.boolean()', value: (n) => n % 2 === 0 },
  { type: "'on' | 'off'", schema: "z.enum(['on', 'off'])", value: (n) => (n % 2 ? "'on'" : "'off'") },
  { type: 'string[]', schema: 'z.array(z.string())', value: (n) => `[someText, '${n}']` },
  {
    type: '(word: string) => number',
    schema: 'z.custom<(word: string) => number>()',
    value: () => '(word) => word.length',
  },
];

const draws = fc.sample(fc.noBias(fc.nat(999)), { seed: 314, numRuns: 40_000 });
const draw = (limit = 1000) => draws.pop() % limit;

function parametersOf(text) {
  const [positional] = text.split('*');
  const only = text.includes('/') ? text.split('/')[0] : '';
  return [...text.matchAll(/(\**)(\w+)(\??)/g)].map(({ 1: stars, 2: name, 3: mark, index }) => ({
    ...KINDS[draw(stars ? 4 : KINDS.length)],
    name,
    stars,
    mark,
    isPositional: index < positional.length,
    isNamed: !stars && index >= only.length,
  }));
}

/** Mostly the required parameters by position, with about two optional ones by keyword. */
function someCall(parameters) {
  const positional = parameters.filter((each) => each.isPositional);
  const required = positional.filter((each) => !each.mark);
  const wanted = required.length + [-1, 0, 0, 0, 1][draw(5)];
  const byPosition = positional.slice(0, Math.max(wanted, required.filter((each) => !each.isNamed).length));
  const open = parameters.filter((each) => each.isNamed && !byPosition.includes(each));
  const extra = (stars, isUsed) => parameters.filter((each) => each.stars === stars && isUsed);
  return {
    args: [...byPosition, ...extra('*', byPosition.length === positional.length)].map((each) => each.value(draw())),
    keys: [...open.filter((each) => !each.mark || draw(open.length + 1) < 2), ...extra('**', draw(2))].map(
      (each) => `${each.name}: ${each.value(draw())}`,
    ),
  };
}

/** The native function takes its keywords first, in an options object, so that any number of positionals may follow. */
const WRITERS = {
  native(id, parameters, calls) {
    const options = parameters
      .filter((each) => each.isNamed || each.stars === '**')
      .map((each) => `${each.name}?: ${each.type}`);
    const formal = parameters
      .filter((each) => each.isPositional || each.stars === '*')
      .map((each) => `${each.name}_?: ${each.type}`);
    return [
      `interface Params${id} { ${options.join('; ')} }`,
      `const f${id} = (options?: Params${id}, ${formal}) => someNumber;`,
      ...calls.map(({ args, keys }) => `f${id}(${[keys.length ? `{ ${keys} }` : 'undefined', ...args]});`),
    ];
  },
  callsig(id, parameters, calls, text) {
    const declared = ({ stars, type }) => ({ '': type, '*': `${type}[]`, '**': `Record<string, ${type}>` })[stars];
    return [
      `interface Params${id} { ${parameters.map((each) => `${each.name}${each.mark}: ${declared(each)}`).join('; ')} }`,
      `const f${id} = def('${text}', (bound: Params${id}) => someNumber);`,
      ...calls.map(({ args, keys }) => `f${id}(${[...args, ...(keys.length ? [`kw({ ${keys} })`] : [])]});`),
    ];
  },
  zod(id, parameters, calls) {
    const options = parameters
      .filter((each) => each.isNamed || each.stars === '**')
      .map((each) => `${each.name}: ${each.schema}.optional()`);
    const formal = parameters
      .filter((each) => each.isPositional || each.stars === '*')
      .map((each) => `${each.schema}.optional()`);
    return [
      `const f${id} = z.function({ input: [z.object({ ${options} }).optional(), ${formal}] }).implement(() => someNumber);`,
      ...calls.map(({ args, keys }) => `f${id}(${[keys.length ? `{ ${keys} }` : 'undefined', ...args]});`),
    ];
  },
};

/** The same functions and calls, written natively, with callsig and with zod. */
export async function libraryPrograms() {
  const python = await loadPyodide();
  python.runPython(readFileSync(new URL('../test/lock/oracle.py', import.meta.url), 'utf8'));
  const all = JSON.parse(python.globals.get('ask')('library_signatures', JSON.stringify(MODULES.split(' ')))).filter(
    Boolean,
  );
  const subjects = Array.from({ length: 200 }, (_, id) => {
    const text = all[Math.floor((id * all.length) / 200)];
    const parameters = parametersOf(text);
    return [id, parameters, Array.from({ length: 10 }, () => someCall(parameters)), text];
  });
  const programOf = (name) =>
    [
      name === 'zod' ? "import { z } from 'zod';" : '',
      'declare const someText: string, someNumber: number;',
      ...subjects.flatMap((subject) => WRITERS[name](...subject)),
    ].join('\n');
  return Object.fromEntries(Object.keys(WRITERS).map((name) => [name, programOf(name)]));
}
