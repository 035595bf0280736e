// Writes each pair of `pairs.ts` in every form of call, and asks a compiler which of them it takes.
import { compile } from '../support/compiler.js';
import { DECLARATIONS } from './pairs.js';

/** In a form, `$` stands for the value, and `@` for the number of the pair. */
const NATIVE = { position: 'byPosition@($)', keyword: 'byOptions@({ v: $ })' };

/** Each form says which native call it must agree with. */
export const DIRECT_FORMS = {
  position: ['position', 'f@($)'],
  'position before kw()': ['position', 'f@($, kw({ k: 1 }))'],
  'kw()': ['keyword', 'f@(kw({ v: $ }))'],
  'kw(a, b)': ['keyword', 'f@(kw({ k: 1 }, { v: $ }))'],
  'beside **rest': ['keyword', "open@(kw({ v: $, other: 'a' }))"],
  'in **rest': ['keyword', 'gather@(kw({ k: 1, v: $ }))'],
  'in *args': ['position', 'many@($, kw({ k: 1 }))'],
  'a wrapper that adds': ['keyword', 'tagging(f@)(kw({ v: $, tag: 1 }))'],
  DeclaredArguments: ['keyword', 'sole@(kw({ v: $ }))'],
  'a call of a partial': ['keyword', 'partial(f@, kw({ k: 1 }))(kw({ v: $ }))'],
};

export const OTHER_FORMS = {
  Arguments: ['keyword', 'declared@(kw({ v: $ }))'],
  'Arguments, by position': ['position', 'declared@($)'],
  'DeclaredArguments, by position': ['position', 'sole@($)'],
  partial: ['keyword', 'partial(f@, kw({ v: $ }))()'],
  'partial, by position': ['position', 'partial(f@, $)()'],
  curry: ['keyword', 'curry(f@)(kw({ v: $ }))'],
  'curry, by position': ['position', 'curry(f@)($)'],
  'bind, with a list': ['keyword', 'bind(f@.signature, [kw({ v: $ })])'],
  'bind, with a pair': ['keyword', 'bind(f@.signature, [], { v: $ })'],
  'bind, by position': ['position', 'bind(f@.signature, [$])'],
  overload: ['keyword', 'overload(other, f@)(kw({ v: $ }))'],
  'overload, by position': ['position', 'overload(other, f@)($)'],
  lenient: ['keyword', 'lenient(f@)(kw({ v: $, dropped: 1 }))'],
  'a deprecation, by the new name': ['keyword', "renameKeyword(f@, 'old', 'v')(kw({ v: $ }))"],
  'a deprecation, by the old name': ['keyword', "renameKeyword(f@, 'old', 'v')(kw({ old: $ }))"],
  'a deprecation, by position': ['position', "deprecatePositional(named@, ['v'])($)"],
};

/** No call describes these markers while they are made, so they cannot agree with the native call on every value. */
export const DETACHED_FORMS = {
  'in a variable': ['keyword', '{ const m = kw({ v: $ }); f@(m); }'],
  'kw(a, b) in a variable': ['keyword', '{ const m = kw({ k: 1 }, { v: $ }); f@(m); }'],
  'through a generic function': ['keyword', 'f@((<T,>(m: T) => m)(kw({ v: $ })))'],
  'in a spread': ['keyword', 'f@(...([kw({ v: $ })] as const))'],
  call: ['keyword', 'f@.call(null, kw({ v: $ }))'],
  apply: ['keyword', 'f@.apply(null, [kw({ v: $ })])'],
};

export const FORMS = { ...DIRECT_FORMS, ...OTHER_FORMS };

const HEADER = `${DECLARATIONS}
import { bind, curry, def, deprecatePositional, kw, lenient, overload, partial, renameKeyword, signature, wrapper } from 'callsig';
import type { Arguments, DeclaredArguments } from 'callsig';
const other = def('*, otherwise', () => 0);
const tagging = wrapper({ adds: signature('*, tag?').of<{ tag?: number }>() }, (call) => call.proceed());`;

const FUNCTIONS = [
  'declare function byPosition@(v: $): 0;',
  'declare function byOptions@(options: { v: $; k?: number }): 0;',
  "const f@ = def('v, *, k?', (_: { v: $; k?: number }) => 0);",
  "const named@ = def('*, v', (_: { v: $ }) => 0);",
  "const open@ = def('*, v, **rest', (_: { v: $; rest: Record<string, string> }) => 0);",
  "const gather@ = def('*, k?, **rest', (_: { k?: number; rest: Record<string, $> }) => 0);",
  "const many@ = def('*items, k?', (_: { items: ($)[]; k?: number }) => 0);",
  'declare function declared@(...args: Arguments<typeof f@.signature>): 0;',
  'declare function sole@(...args: DeclaredArguments<typeof f@.signature>): 0;',
].join(' ');

const filled = (template, id, text) => template.replaceAll('@', id).replaceAll('$', () => text);

/**
 * The calls whose verdict is not the native one, as `{ form, name, isValid, code, error }`, and how many pairs are valid.
 */
export async function differences(folder, pairs, forms, version) {
  const calls = [...Object.entries(NATIVE), ...Object.entries(forms).map(([form, [, code]]) => [`:${form}`, code])];
  const header = HEADER.split('\n');
  const files = {};
  const places = pairs.map(({ type, value }, id) => {
    const file = `pairs-${id % 8}.ts`;
    const lines = (files[file] ??= [...header]);
    lines.push(filled(FUNCTIONS, id, type));
    const place = ([form, code]) => [form, `${file}:${lines.push(`void (async () => ${filled(code, id, value)});`)}`];
    return Object.fromEntries(calls.map(place));
  });
  const sources = Object.fromEntries(Object.entries(files).map(([file, lines]) => [file, lines.join('\n')]));
  const diagnostics = await compile(folder, sources, { types: ['node'], version });
  const errors = new Map(diagnostics.map(({ file, line, text }) => [`${file}:${line}`, text]));
  const known = new Set(places.flatMap(Object.values));
  const stray = [...errors].find(([place]) => !known.has(place));
  if (stray) throw new Error(`an error outside the calls, at ${stray.join(': ')}`);
  const found = pairs.flatMap(({ name, value }, id) =>
    Object.entries(forms).flatMap(([form, [native, code]]) => {
      const [isValid, error] = [!errors.has(places[id][native]), errors.get(places[id][`:${form}`])];
      return isValid === !error ? [] : [{ form, name, isValid, code: filled(code, '', value), error }];
    }),
  );
  return { found, valid: places.filter(({ keyword }) => !errors.has(keyword)).length };
}
