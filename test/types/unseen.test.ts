// The list in `docs/limits.md` of what only the runtime catches, in its order. Each sample compiles, and throws.
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { filesIn, run, surprises, workspace, writeFiles } from '../support/compiler.js';

const PRELUDE = `import assert from 'node:assert';
import { EventEmitter } from 'node:events';
import { bind, curry, def, kw, partial, signature, wrapper, type DeclaredArguments, type Signature } from 'callsig';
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
  `const thunk: () => void = add, total: () => number = add;
   fails(thunk, 'missing 2');
   fails(total, 'missing 2');`,
  `const record: Record<string, number> = { x: 1 };
   fails(() => open(1, kw(record)), 'multiple values');`,
  `fails(() => add(1, kw(new (class { y = 1; private get z() { return 2; } })())), "unexpected keyword argument 'z'");
   fails(() => add(1, kw(new (class { y = 1; private z = 2; })())), "unexpected keyword argument 'z'");`,
  `const hidden: Signature<'**rest'> = partial(open, 1).signature;
   fails(() => bind(hidden, [], { x: 2 }), 'multiple values');`,
  `fails(() => def('a' as string, () => 0)(), 'missing 1');
   fails(() => signature('a€'), 'is not a parameter name');`,
  `fails(() => curry(((...args: Parameters<typeof add>) => add(...args)) as typeof add), 'must be one with a signature');`,
  `fails(() => bind(signature('n').schemas({ n: z.number() }), [NaN]), 'wrong type');
   fails(() => def(signature('n').schemas({ n: yup.number() }), () => 0)(1), 'is asynchronous');`,
  `fails(() => partial(EventEmitter)(), 'undefined');
   fails(() => partial(class {}.bind(null))(), "without 'new'");`,
  `const sig = signature('x'), adding = wrapper({ adds: signature('*, y?') }, (call) => call.proceed());
   class Bare { run(...args: DeclaredArguments<typeof sig, [typeof adding]>) { return bind(sig, args); } }
   fails(() => new Bare().run(1, kw({ y: 2 })), "unexpected keyword argument 'y'");`,
  `const wide = signature('x, *, y?'), narrow = signature('x');
   class Base { run(...args: DeclaredArguments<typeof wide>) { bind(wide, args); } }
   class Less extends Base { override run(...args: DeclaredArguments<typeof narrow>) { bind(narrow, args); } }
   fails(() => (new Less() as Base).run(1, kw({ y: 2 })), "unexpected keyword argument 'y'");
   class Native extends Base { override run(x: unknown) { String(x); } }
   fails(() => (new Native() as Base).run(kw({ x: 1 })), 'use DeclaredArguments');`,
  `fails(() => signature('tags?').defaults({ tags: [] }), 'mutable default');`,
  `const only = <const Name extends string>(name: Name) => signature(name);
   fails(() => only('1'), 'is not a parameter name');`,
  `const pair = signature('key, value, /'), maybe = signature('a?, b?'), stored = kw({});
   const put = (...args: DeclaredArguments<typeof pair>) => bind(pair, args);
   fails(() => put('k', stored), "argument: 'value'");
   fails(() => put('k', kw({}, {})), "argument: 'value'");
   fails(() => ((...args: DeclaredArguments<typeof maybe>) => bind(maybe, args))(kw({}), 1), 'got kw() as a value');`,
  `const sig = signature('a, *, b?');
   const named: (...args: DeclaredArguments<typeof sig>) => void = (_first: unknown, _second?: unknown) => {};
   fails(() => partial(named, kw({ b: 1 })), 'a plain function takes no keywords');`,
];

const source = `${PRELUDE}\n${UNSEEN.map((code) => `{ ${code} }`).join('\n')}`;

test('there is a sample for each item of the list', () => {
  const [, list] = filesIn('docs')['limits.md'].split(/^## /m);
  expect(list.match(/^- /gm)).toHaveLength(UNSEEN.length);
});

test('each compiles, and goes wrong', async () => {
  const folder = workspace('unseen');
  expect(await surprises(folder, { 'main.ts': source }, { types: ['node'] })).toEqual([]);
  writeFiles(folder, { 'main.js': transformSync(source, { loader: 'ts' }).code });
  expect(await run(process.execPath, ['main.js'], folder)).toEqual({ status: 0, output: '' });
});

// `docs.test.ts` compiles and runs these samples, and so proves that the two give the same.
test('each hole that nothing catches has a native twin with the same result', () => {
  const [, , section] = filesIn('docs')['limits.md'].split(/^## /m);
  const holes = section.split(/^### /m).slice(1);
  expect(holes.length).toBeGreaterThan(0);
  for (const hole of holes) {
    const [ours, native, ...more] = hole.match(/(?<=\/\/ => ).*/g);
    expect({ native, more }, hole).toEqual({ native: ours, more: [] });
    expect(hole).toMatch(/native(<T>)?( = )?\(/);
  }
});
