// Holds a signature whose types are a union to a native function with that union as its options object.
import { expect, test } from 'vitest';
import { compile, workspace } from '../support/compiler.js';
import { versions } from '../support/suites.js';

/** Each member has every key, so that a native function excludes what a signature does. */
const UNIONS = [
  ['a?, b?, c?', '{ a: 1; b?: never; c?: 1 } | { a?: never; b: 1; c?: 1 }'],
  ['a?, b?, c?', '{ a?: 1; b?: never; c?: never } | { a?: never; b: 1; c: 1 | 2 }'],
  ['a, b?, c?', '{ a: 1; b: 1; c?: never } | { a: 2; b?: never; c?: 1 }'],
  ['a?, b?, c', '{ a?: 1; b?: 1; c: 1 } | { a: 2; b?: 2; c: 1 } | { a?: never; b: 1 | 2; c: 2 }'],
  ['a?, b?, c?', '{ a: 1; b?: never; c?: never } | { a?: never; b: 1; c?: never } | { a?: never; b?: never; c: 1 }'],
];

const givenOrNot = (key) => [[], [[key, 1]], [[key, 2]]];
const CALLS = givenOrNot('a').flatMap((a) =>
  givenOrNot('b').flatMap((b) => givenOrNot('c').map((c) => [...a, ...b, ...c])),
);

const object = (entries) => `{ ${entries.map(([key, value]) => `${key}: ${value}`).join(', ')} }`;

/** Each form of the call with these keywords. `@` stands for the number of the union. */
function formsOf(entries) {
  const [all, first, later] = [entries, entries.slice(0, 1), entries.slice(1)].map(object);
  return [
    `f@(0, kw(${all}))`,
    `f@(0, kw(${first}, ${later}))`,
    `{ const stored = kw(${all}); f@(0, stored); }`,
    `declared@(0, kw(${all}))`,
    `listed@(0, kw(${all}))`,
    `bind(sig@, [0], ${all})`,
    `bind(sig@, [0, kw(${all})])`,
    `({} as Call<typeof sig@, [0], ${all}>).x`,
    `tagging(f@)(0, kw(${all}))`,
    `lenient(f@)(0, 'dropped', kw(${all}))`,
    `overload(other, f@)(0, kw(${all}))`,
    `renameKeyword(f@, 'old', 'x')(kw({ old: 0 }, ${all}))`,
    `partial(f@, 0)(kw(${all}))`,
    `partial(f@, 0, kw(${all}))()`,
    `partial(f@, kw(${first}))(0, kw(${later}))`,
    // A fixed keyword that the call overrides counts for nothing.
    ...(entries[0]?.[0] === 'a' ? [`partial(f@, kw({ a: 1 }))(0, kw(${all}))`] : []),
    ...(entries.length ? [] : ['f@(0)', 'declared@(0)']),
  ];
}

const HEADER = `import { bind, def, kw, lenient, overload, partial, renameKeyword, signature, wrapper } from 'callsig';
import type { Arguments, Call, DeclaredArguments } from 'callsig';
const other = def('*, otherwise', () => 0), tagging = wrapper({ adds: signature('*, tag?') }, (call) => call.proceed());`;

test.each(versions('7', '5.9', '5.4'))(
  'on TypeScript %s, each form of call gets the verdict of the native one',
  async (version) => {
    const lines = HEADER.split('\n');
    const cases = UNIONS.flatMap(([text, union], id) => {
      const add = (code) => lines.push(code.replaceAll('@', id));
      add(`const sig@ = signature('x, *, ${text}').of<{ x: number } & (${union})>(), f@ = def(sig@, () => 0);`);
      add(`declare function native@(options: ${union}): 0;`);
      add('declare function declared@(...args: DeclaredArguments<typeof sig@>): 0;');
      add('declare function listed@(...args: Arguments<typeof sig@>): 0;');
      return CALLS.flatMap((entries) => {
        const native = add(`native@(${object(entries)});`);
        return formsOf(entries).map((code) => ({ native, line: add(`${code};`) }));
      });
    });
    const found = await compile(workspace(`alternatives-${version}`), { 'main.ts': lines.join('\n') }, { version });
    const refused = new Set(found.map(({ line }) => line));
    const differing = cases.filter(({ native, line }) => refused.has(native) !== refused.has(line));
    expect(
      differing.slice(0, 10).map(({ line }) => `${refused.has(line) ? 'refuses' : 'takes'} ${lines[line - 1]}`),
    ).toEqual([]);
    const valid = cases.filter(({ native }) => !refused.has(native)).length;
    expect(valid).toBeGreaterThan(250);
    expect(cases.length - valid).toBeGreaterThan(250);
  },
);
