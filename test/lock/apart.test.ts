// Holds `PositionalsOf` and `KeywordsLeft` to `Call`, which `calls.test.ts` holds to CPython.
import { expect, test } from 'vitest';
import { compile, workspace } from '../support/compiler.js';
import { onCompilers } from '../support/suites.js';
import { choose } from './cases.js';

const PRELUDE = `import type { Call, CallError, KeywordsLeft, Partial, PositionalsOf, Signature } from 'callsig/types';
declare function binds<Result>(...none: [Extract<Result, CallError>] extends [never] ? [] : [never]): void;`;

const TYPES = { a: 'number', b: 'string', c: 'number', k: 'string', args: 'number[]', rest: 'Record<string, number>' };

function signatureOf(text) {
  const members = text.match(/\w+\??/g)?.map((token) => `${token}: ${TYPES[token.replace('?', '')]}`) ?? [];
  return `Signature<'${text}', { ${members.join('; ')} }>`;
}

const POSITIONALS = [
  '',
  'a',
  'a?',
  'a, /',
  'a?, /',
  'a, b',
  'a, b?',
  'a, /, b',
  'a, /, b?',
  'a, b?, /, c?',
  'a, b, c?',
];
const ENDINGS = ['', '*args', '*, k', '*, k?', '*args, k', '**rest', '*, k, **rest', '*args, k?, **rest'];

const SIGNATURES = [
  ...POSITIONALS.flatMap((start) => ENDINGS.map((end) => signatureOf([start, end].filter(Boolean).join(', ')))),
  ...['a, b, c?', 'a, b, **rest', 'a, /, b, *args, k'].flatMap((text) =>
    ['[1]', '[], { b: "x" }', '[1, "x"]'].map((fixed) => `Partial<${signatureOf(text)}, ${fixed}>`),
  ),
  "Signature<'a, *, k?, c?', { a: number; k: string } | { a: number; c: number }>",
  "Signature<'*args', { args: [number, string?] }>",
  "Signature<'a?, **rest', { a?: number; rest: { k: string; c?: number } }>",
];

const LISTS = [
  '',
  '1',
  "'x'",
  'undefined',
  "1, 'x'",
  '1, 2',
  '1, undefined',
  "1, 'x', 3",
  "1, 'x', 3, 4",
  "1, 'x', 'y'",
];
const ENTRIES = ['a: 1', "b: 'x'", 'c: 3', "k: 'x'", 'k: 1', 'z: 1', "z: 'x'", 'b: 2'];
const OBJECTS = [
  '',
  ...ENTRIES,
  ...ENTRIES.flatMap((first, index) =>
    ENTRIES.slice(index).flatMap((second) => (first[0] === second[0] ? [] : `${first}, ${second}`)),
  ),
  "a: 1, b: 'x', k: 'x'",
];

const CASES = SIGNATURES.flatMap((_, id) => LISTS.flatMap((args) => OBJECTS.map((kwargs) => ({ id, args, kwargs }))));

test.each(onCompilers(['7', 12_000], ['5.9', 1500], ['5.4', 1500]))(
  'on TypeScript %s, a call compiles just if Call binds it',
  async (version, count) => {
    const cases = choose(CASES, count);
    const head = [
      PRELUDE,
      ...SIGNATURES.map(
        (sig, id) =>
          `type S${id} = ${sig}; declare function f${id}<Args extends PositionalsOf<S${id}>>(args: Args, kwargs: KeywordsLeft<S${id}, Args>): void;`,
      ),
    ].join('\n');
    const lines = cases.flatMap(({ id, args, kwargs }) => [
      `f${id}([${args}], { ${kwargs} });`,
      `binds<Call<S${id}, [${args}], { ${kwargs} }>>();`,
    ]);
    const found = await compile(workspace(`apart-${version}`), { 'main.ts': [head, ...lines].join('\n') }, { version });
    const first = head.split('\n').length + 1;
    expect(found.filter(({ line }) => !(line >= first))).toEqual([]);
    const errors = lines.map(() => 0);
    for (const { line } of found) errors[line - first]++;
    const verdicts = cases.map((each, index) => ({
      ...each,
      sig: SIGNATURES[each.id],
      ours: errors[2 * index],
      call: errors[2 * index + 1],
    }));
    expect(verdicts.filter(({ ours, call }) => !ours !== !call).slice(0, 10)).toEqual([]);
    expect(verdicts.filter(({ call }) => !call).length).toBeGreaterThan(cases.length / 40);
  },
);
