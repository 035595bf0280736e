// Programs for the compiler to check. Every function has names and types of its own, so nothing is shared by luck.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

const params = (id) => `interface Params${id} { a${id}: number; b${id}: string; c${id}?: boolean; d${id}?: number }`;

const define = (id) =>
  `${params(id)}\nconst f${id} = def('a${id}, b${id}, c${id}?, *, d${id}?', (bound: Params${id}) => bound.a${id});`;

const keywords = (id, call) => `{ c${id}: ${call % 2 === 0}, d${id}: ${call} }`;

export const IMPORT = `import { def, generic, kw, partial, signature, wrapper, type Arguments, type Call, type DeclaredArguments, type SignatureOf } from 'callsig';\n`;

/** `functions` definitions, each followed by `calls` uses. */
const program = (use) => (functions, calls) =>
  times(functions, (id) => `${define(id)}\n${times(calls, (call) => use(id, call))}`);

export const calls = program((id, call) => `f${id}(${call}, 's${call}', kw(${keywords(id, call)}));`);
export const positionalCalls = program((id, call) => `f${id}(${call}, 's${call}');`);
export const oneKeywordCalls = program((id, call) => `f${id}(${call}, 's${call}', kw({ d${id}: ${call} }));`);
export const refusedCalls = program((id, call) => `// @ts-expect-error\nf${id}(${call}, 's', kw({ z${call}: 1 }));`);
export const callTypes = program(
  (id, call) => `type T${id}_${call} = Call<SignatureOf<typeof f${id}>, [${call}, 's'], ${keywords(id, call)}>;`,
);
export const partials = program((id) => `partial(f${id}, 1, kw({ d${id}: 1 }))('s');`);

export const declaredCalls = (functions, count) =>
  calls(functions, count).replace(
    /const f(\d+) = def\(('.*'), .*/g,
    'const s$1 = signature($2).of<Params$1>();\ndeclare function f$1(...args: DeclaredArguments<typeof s$1>): number;',
  );

const wrapped = (factory, extra) => (functions, count) =>
  `const wrap = ${factory};\n${program((id, call) => `wrap(f${id})(1, 's', kw({ ${extra}c${id}: true, d${id}: ${call} }));`)(functions, count)}`;

export const keepingWrappers = wrapped('wrapper((call) => call.proceed())', '');
export const addingWrappers = wrapped(
  `wrapper({ adds: signature('*, retries?').of<{ retries?: number }>() }, (call) => call.proceed())`,
  'retries: 1, ',
);

/** One function with `size` ordinary parameters, called with half of them by position and half by keyword. */
export function wide(size) {
  const names = Array.from({ length: size }, (_, index) => `p${index}`);
  const half = Math.floor(size / 2);
  return `interface Wide { ${names.map((name) => `${name}: number`).join('; ')} }
const wide = def('${names.join(', ')}', (bound: Wide) => bound.p0);
wide(${'1, '.repeat(half)}kw({ ${names.slice(half).map((name) => `${name}: 1`)} }));`;
}

const [SORTING, SORTING_TYPES] = [
  'items, *, key?, reverse?',
  '{ items: T[]; key?: (item: T) => number; reverse?: boolean }',
];

/** `count` calls of one generic function, each with a new `T` and an unannotated callback. */
const sorting = (declaration, marker) => (count) =>
  `${declaration}\n${times(
    count,
    (id) =>
      `interface Item${id} { size${id}: number } declare const items${id}: Item${id}[]; ` +
      `sorted(items${id}, ${marker}({ key: (item) => item.size${id}, reverse: true }));`,
  )}`;

export const GENERIC_CALLS = {
  native: sorting(
    'declare function sorted<T>(items: T[], options?: { key?: (item: T) => number; reverse?: boolean }): T[];',
    '',
  ),
  'declared, over Arguments': sorting(
    `const sig = <T>() => signature('${SORTING}').of<${SORTING_TYPES}>();
declare function sorted<T>(...args: Arguments<ReturnType<typeof sig<T>>>): T[];`,
    'kw',
  ),
  'def with generic()': sorting(
    `const sorted = def('${SORTING}', generic(<T>({ items }: ${SORTING_TYPES}) => items));`,
    'kw',
  ),
};
