// `PositionalsOf` and `KeywordsLeft` as their users meet them: values, errors and completions.
import { describe, expect, onTestFinished, test } from 'vitest';
import { compile, workspace } from '../support/compiler.js';
import { openEditor } from '../support/editor.js';
import { versions } from '../support/suites.js';

const HEAD = `import type { KeywordsLeft, Partial, PositionalsOf, Signature } from 'callsig/types';
type Resize = Signature<'file, /, width, fit?, *, sizes?, done?', { file: string; width: number; fit?: 'cover' | 'fill'; sizes?: number[]; done?: (bytes: number) => void }>;
interface Table {
  resize: Resize;
  fitted: Partial<Resize, ['a.png'], { fit: 'fill' }>;
  each: Signature<'items, visit, limit?, *more, **rest', { items: string[]; visit: (item: string) => number; limit?: number; more: number[]; rest: Record<string, boolean> }>;
  watch: Signature<'onChange, delay', { onChange: (path: string) => void; delay: number }>;
  ping: Signature<''>;
  store: Signature<'*, kind, path?', { kind: 'disk'; path: string } | { kind: 'memory' }>;
}
declare function send<Name extends keyof Table, Args extends PositionalsOf<Table[Name]>>(name: Name, args: Args, kwargs: KeywordsLeft<Table[Name], Args>): void;
declare const either: 'resize' | 'ping', short: [string] | [string, number], counts: number[];
`;

const VALID = `
send('resize', ['a', 1, 'cover'], { sizes: [1], done: (bytes) => bytes.toFixed() });
send('resize', ['a'] as const, { width: 1, fit: undefined });
send('fitted', [80], { fit: 'cover' });
send('each', [['a'], (item) => item.length, 1, ...counts], { any: true });
send('each', [['a'], (item) => item.length], { limit: 1, any: true });
send('each', [['a']], { visit: (item) => item.length, any: true });
send('watch', [(path) => path.length], { delay: 1 });
send('watch', [(path) => path.length, 1], {});
send('store', [], { kind: 'disk', path: 'a' });
export function relay<Name extends keyof Table, Args extends PositionalsOf<Table[Name]>>(name: Name, args: Args, kwargs: KeywordsLeft<Table[Name], Args>) {
  send(name, args, kwargs);
  const all: [readonly unknown[], object] = [args, kwargs];
  return all;
}`;

/** `^` marks where the error has to start. */
const MISTAKES = [
  ["send('resize', ['a'], ^{});", /'width' is missing|not assignable to parameter of type '\{ width: number/],
  ["send('resize', ^[], { width: 1 });", /Argument of type '\[\]' is not assignable/],
  ["send('resize', ['a', ^'b'], {});", /Type 'string' is not assignable to type 'number'/],
  ["send('resize', ['a', 1, ^'covr'], {});", /Did you mean '"cover"'/],
  ["send('resize', ^['a', 1, 'cover', 1], {});", /target allows only 3/],
  ["send('resize', ['a', 1], { ^width: 1 });", /'width' does not exist/],
  ["send('resize', ['a', 1], { ^size: [1] });", /Did you mean to write 'sizes'/],
  ["send('resize', ['a', 1], { sizes: [^'a'] });", /Type 'string' is not assignable to type 'number'/],
  ["send('resize', short, ^{});", /'width' may or may not be among the positionals/],
  ["send('watch', [(path) => path.length], ^{});", /delay/],
  ["send('each', [[], (item) => item.length], { ^any: 1 });", /not assignable to type 'boolean'/],
  ["send('each', [[], (item) => item.length], { ^items: true });", /got multiple values for argument 'items'/],
  ["send('ping', [], { ^a: 1 });", /this takes no more keywords/],
  ["send('store', [], ^{ kind: 'memory', path: 'a' });", /'path' are incompatible/],
  ['send(either, [], ^{});', /the positionals do not suit \(file, \//],
];

describe.each(versions('7', '5.9', '5.4'))('on TypeScript %s', (version) => {
  test('what users write compiles, and each mistake is one error, in its place', async () => {
    const text = [HEAD + VALID, ...MISTAKES.map(([code]) => code.replace('^', ''))].join('\n');
    const options = { version, exactOptionalPropertyTypes: true };
    const found = await compile(workspace(`apart-values-${version}`), { 'main.ts': text }, options);
    const first = (HEAD + VALID).split('\n').length + 1;
    expect(found).toMatchObject(
      MISTAKES.map(([code, says], index) => ({
        line: first + index,
        column: code.indexOf('^') + 1,
        text: expect.stringMatching(says),
      })),
    );
  });
});

test.each(versions('7', '5.9'))('the editor of TypeScript %s offers the keywords that are left', async (version) => {
  const text = `${HEAD}send('resize', ['a', 1], { /**/ });`;
  const editor = await openEditor(version, text, 'apart-editor');
  onTestFinished(() => editor.close());
  expect((await editor.completions(text.indexOf('/**/'))).map(([key]) => key).sort()).toEqual(['done', 'fit', 'sizes']);
});
