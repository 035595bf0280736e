// The manual's list of what the compiler cannot see, in its order. Each sample compiles, and goes wrong as it says.
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { filesIn, run, surprises, workspace, writeFiles } from '../support/compiler.js';

const PRELUDE = `import assert from 'node:assert';
import { EventEmitter } from 'node:events';
import { bind, curry, def, kw, overload, partial, signature, wrapper, type Signature } from 'callsig';
import * as yup from 'yup';
import { z } from 'zod';
const add = def('x, y', ({ x, y }: { x: number; y: number }) => x + y);
const open = def('x, **rest', (bound) => bound);
const fails = (action: () => unknown, words: string) => assert.throws(action, (error: Error) => error.message.includes(words));`;

const UNSEEN = [
  `fails(() => add(kw({}) as any, 1), 'got kw() as a value');
   fails(() => def('a, b', () => 0)(kw({}) as unknown, 1), 'got kw() as a value');`,
  `const wide = { y: 1, z: 2 }, narrow: { y: number } = wide, fewer: (x: number, y: number) => number = add;
   fails(() => add(1, kw(narrow)), "unexpected keyword argument 'z'");
   fails(() => [1].map(fewer), 'but 3 were given');`,
  `const thunk: () => void = add;
   fails(thunk, 'missing 2');`,
  `const record: Record<string, number> = { x: 1 };
   fails(() => open(1, kw(record)), 'multiple values');`,
  `fails(() => add(1, kw(new (class { get y() { return 1; } })())), "argument: 'y'");
   fails(() => add(1, kw(new (class { y = 1; private z = 2; })())), "unexpected keyword argument 'z'");`,
  `const hidden: Signature<'**rest'> = partial(open, 1).signature;
   fails(() => bind(hidden, [], { x: 2 }), 'multiple values');`,
  `fails(() => def('a' as string, () => 0)(), 'missing 1');
   fails(() => signature('a€'), 'is not a parameter name');`,
  `fails(() => curry(add.bind(null)), 'must be one with a signature');`,
  `fails(() => bind(signature('n').schemas({ n: z.number() }), [NaN]), 'wrong type');
   fails(() => def(signature('n').schemas({ n: yup.number() }), () => 0)(1), 'is asynchronous');`,
  `fails(() => partial(EventEmitter)(), 'undefined');
   fails(() => partial(class {}.bind(null))(), "without 'new'");`,

  `assert.equal(wrapper((call) => call.proceed({ y: 'a' }))(add)(1, 2), '1a');`,
  `const text: 'x, *, y' = partial(add, kw({} as { y?: number })).signature.text;
   assert.equal(text, 'x, y');`,
  `const blank = z.string().optional().transform((text) => text || undefined);
   const record: { a: string } = bind(signature('a?').schemas({ a: blank }), ['']);
   assert.deepEqual(record, {});`,
  `const coercing = def(signature('a').schemas({ a: z.coerce.number<number>() }), ({ a }) => a);
   const result: string = overload(coercing, def('a', () => ''))('1');
   assert.equal(typeof result, 'number');`,
  `function many(first: 0, second: 0): number;
   ${Array.from({ length: 10 }, (_, index) => `function many(first: 0, second: ${index ? index : 'number'}): string;`).join(' ')}
   function many(first: 0, second: number): number | string { return second ? '' : first; }
   const result: string = partial(many, 0)(0);
   assert.equal(typeof result, 'number');`,
  `const get = def('*, retry', ({ retry }: { retry: { max: number } }) => retry);
   const declared = (...args: Parameters<typeof get>) => get(...args);
   assert.deepEqual(declared(kw({ retry: { max: 1, backof: 5 } })), { max: 1, backof: 5 });`,
];

const source = `${PRELUDE}\n${UNSEEN.map((code) => `{ ${code} }`).join('\n')}`;

test('there is a sample for each item of the list', () => {
  const [, list] = filesIn('docs')['calls.md'].split('### What the compiler cannot see');
  expect(list.match(/^- /gm)).toHaveLength(UNSEEN.length);
});

test('each compiles, and goes wrong', async () => {
  const folder = workspace('unseen');
  expect(await surprises(folder, { 'main.ts': source }, { skipLibCheck: true, types: ['node'] })).toEqual([]);
  writeFiles(folder, { 'main.js': transformSync(source, { loader: 'ts' }).code });
  expect(await run(process.execPath, ['main.js'], folder)).toEqual({ status: 0, output: '' });
});
