// A union of markers, of functions or of wrappers. A call may compile only if it is valid for every member.
import { canReplace, tryBind } from 'callsig';
import { describe, expect, test } from 'vitest';
import { compile, workspace } from '../support/compiler.js';
import { scaled, versions } from '../support/suites.js';
import { choose, everyCall, shapes } from './cases.js';
import { argumentsSource, declarationSource, signatureOf } from './judges.js';

const HEADER = `import { bind, composeWrappers, curry, def, deprecatePositional, generic, kw, overload, partial, renameKeyword, signature, wrapper } from 'callsig';
import type { Arguments, DeclaredArguments, Invocation } from 'callsig';
declare const c: boolean;`;

/** Compiles each of `lines` after the `declarations`, and gives a function that says whether one of them compiles. */
async function verdicts(name, version, declarations, lines) {
  const head = `${HEADER}\n${declarations}`.split('\n');
  const all = [...new Set(lines)];
  const source = [...head, ...all.map((line) => `void (() => { ${line}; });`)].join('\n');
  const found = await compile(workspace(`unions-${name}-${version}`), { 'main.ts': source }, { version });
  expect(found.filter(({ line }) => !(line > head.length))).toEqual([]);
  const refused = new Set(found.map(({ line }) => all[line - head.length - 1]));
  return (line) => !refused.has(line);
}

const pairsOf = (items) => items.flatMap((first) => items.map((second) => [first, second]));

const CALLEES = `type Options = { n?: number; mode?: 'r' | 'w' };
declare function native(options: Options): 0;
const f = def('x, *, n?, mode?', (_: { x: number } & Options) => 0), other = def('a, b, c', () => 0);
const g = def('x, *, n?, mode?', generic(<T>(bound: { x: T; n?: number; mode?: 'r' | 'w' }) => bound.x));
const spreading = def('*args, n?, mode?', generic(<A extends unknown[]>(bound: { args: A; n?: number; mode?: 'r' | 'w' }) => bound.args));
const tagging = wrapper({ adds: signature('*, tag?') }, (call) => call.proceed());
declare function declared(...args: DeclaredArguments<typeof f.signature>): 0;
declare function listed(...args: Arguments<typeof f.signature>): 0;`;

const FORMS = [
  'f(1, $)',
  'f.call(null, 1, $)',
  'f.bind(null, 1)($)',
  'declared(1, $)',
  'listed(1, $)',
  'bind(f.signature, [1, $])',
  'partial(f, 1, $)',
  'partial(f, $)',
  'curry(f)(1, $)',
  'overload(other, f)(1, $)',
  "renameKeyword(f, 'old', 'n')(1, $)",
  'tagging(f)(1, $)',
  'g(1, $)',
  'tagging(g)(1, $)',
  'spreading(1, $)',
];

const OBJECTS = ['{}', '{ n: 1 }', "{ mode: 'r' }", '{ n: 1, stpe: 2 }', "{ mode: 'x' }"];

const JOINS = [
  (form, first, second) => form.replace('$', `c ? kw(${first}) : kw(${second})`),
  (form, first, second) =>
    `const preset = c ? kw(${first}) : undefined; ${form.replace('$', `preset ?? kw(${second})`)}`,
  (form, first, second) => `const both = c ? kw(${first}) : kw(${second}); ${form.replace('$', 'both')}`,
];

const WRAPPERS = {
  logged: 'wrapper((call) => call.proceed())',
  asText: 'wrapper((call) => String(call.proceed()))',
  listing: 'wrapper((call) => [call.proceed()])',
  shouting: 'wrapper((call: Invocation<string>) => call.proceed())',
  offering: "wrapper({ adds: signature('*, k?') }, (call) => call.proceed())",
  demanding: "wrapper({ adds: signature('*, k') }, (call) => call.proceed())",
  supplying: "wrapper({ supplies: signature('x').of<{ x: number }>() }, (call) => call.proceed({ x: 1 }))",
  using: "wrapper({ uses: signature('z') }, (call) => call.proceed())",
  composed: 'composeWrappers(asText)',
};

describe.each(versions('7', '5.9', '5.4'))('on TypeScript %s', (version) => {
  test('a union of markers is taken just if each is, and a spread marker never', async () => {
    const cases = FORMS.flatMap((form) =>
      pairsOf(OBJECTS).flatMap((objects) => JOINS.map((join) => ({ objects, code: join(form, ...objects) }))),
    );
    const spreads = FORMS.flatMap((form) => [
      `const preset = kw({ n: 1 }); ${form.replace('$', "{ ...preset, mode: 'r' }")}`,
      `const preset = kw({ n: 1 }), more = { ...preset, mode: 'r' as const }; ${form.replace('$', 'more')}`,
      form.replace('$', "{ ...kw({ n: 1 }), mode: 'r' }"),
    ]);
    const natives = OBJECTS.map((object) => `native(${object})`);
    const compiles = await verdicts('markers', version, CALLEES, [
      ...natives,
      ...spreads,
      ...cases.map(({ code }) => code),
    ]);
    expect(natives.filter(compiles)).toEqual(natives.slice(0, 3));
    const isValid = ({ objects }) => objects.every((object) => compiles(`native(${object})`));
    // The manual lists these two valid calls that are refused, in `limits.md`.
    const isListed = ({ code, objects: [first, second] }) =>
      (code.startsWith('spreading') && first === second) || (version === '5.4' && /f\.call.*\?\?/.test(code));
    const wrong = cases.filter((each) => (compiles(each.code) ? !isValid(each) : isValid(each) && !isListed(each)));
    expect(wrong.map(({ code }) => code)).toEqual([]);
    expect(spreads.filter(compiles)).toEqual([]);
  });

  test('a union of functions takes no call that one refuses, and every call of one that the other can replace', async () => {
    const subjects = shapes(2).map((text, id) => ({ text, id, sig: signatureOf({ text }) }));
    const binds = ({ sig }, { args, keywords }) => tryBind(sig, args, Object.fromEntries(keywords)).ok;
    const cases = choose(pairsOf(subjects), scaled(version === '7' ? 2000 : 400)).flatMap(([first, second], seed) => {
      const valid = everyCall(first.text).filter((call) => binds(first, call));
      // The calls that only the first function takes are the ones that could go wrong.
      return [true, false].flatMap((isShared) =>
        choose(
          valid.filter((call) => binds(second, call) === isShared),
          2,
          seed,
        ).map((call) => ({
          isShared,
          // Beside `*args` or `**rest`, the parameters differ in their types too.
          isNested: canReplace(second.sig, first.sig) && !/\*[*\w]/.test(first.text + second.text),
          texts: `(${first.text}) | (${second.text})`,
          code: `(c ? f${first.id} : f${second.id})(${argumentsSource(call)})`,
        })),
      );
    });
    const declarations = subjects.map((subject) => declarationSource(subject, subject.id, true)).join('\n');
    const evolved = cases
      .filter(({ isShared }) => !isShared)
      .map((each) => ({ ...each, code: each.code.replace(/\bf(\d+)/g, 'deprecatePositional(f$1, [])') }));
    const compiles = await verdicts(
      'functions',
      version,
      declarations,
      [...cases, ...evolved].map(({ code }) => code),
    );
    const named = (some) => some.slice(0, 8).map(({ texts, code }) => `${texts}: ${code}`);
    expect(named([...cases, ...evolved].filter(({ isShared, code }) => !isShared && compiles(code)))).toEqual([]);
    expect(named(cases.filter(({ isNested, code }) => isNested && !compiles(code)))).toEqual([]);
    expect(cases.filter(({ isNested }) => isNested).length).toBeGreaterThan(5);
  });

  test('a union of wrappers promises only what each of them does', async () => {
    const declarations = `const double = def('x', ({ x }: { x: number }) => x * 2);
${Object.entries(WRAPPERS)
  .map(([name, code]) => `const ${name} = ${code};`)
  .join('\n')}`;
    const uses = [
      '$(double)(1).toFixed()',
      '$(double)(1).length',
      '$(double)(1, kw({ k: 1 }))',
      '$(double)()',
      '$(double)(1)',
    ];
    const cases = uses.flatMap((use) =>
      pairsOf(Object.keys(WRAPPERS)).flatMap((names) =>
        [`(c ? ${names[0]} : ${names[1]})`, `[${names}][0]!`].map((union) => ({
          alone: names.map((name) => use.replace('$', name)),
          code: use.replace('$', union),
        })),
      ),
    );
    const compiles = await verdicts(
      'wrappers',
      version,
      declarations,
      cases.flatMap(({ alone, code }) => [...alone, code]),
    );
    const taken = cases.filter(({ code }) => compiles(code));
    expect(taken.filter(({ alone }) => !alone.every(compiles)).map(({ code }) => code)).toEqual([]);
    expect(taken.length).toBeGreaterThan(30);
  });
});
