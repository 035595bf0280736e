import ts from 'typescript-5.9';
import { expect, test } from 'vitest';
import { filesIn, surprises, workspace } from '../support/compiler.js';

// Two such function types are related only if the types after `extends` are identical.
const EXACT = `
declare function typeOf<Actual>(value: Actual): <Any>() => Any extends Actual ? 1 : 2;
declare function expectExactly<Expected>(actual: <Any>() => Any extends Expected ? 1 : 2): void;`;

/** tsd runs only on its own compiler. This rewrites each `expectType` so that any compiler holds it to the exact type. */
function exact(source) {
  const edits = [];
  ts.forEachChild(ts.createSourceFile('', source, 'ES2022', true), function visit(node) {
    if (ts.isCallExpression(node) && node.expression.getText() === 'expectType') {
      const [name, [value]] = [node.expression, node.arguments];
      edits.push(
        [name.getStart(), name.end, 'expectExactly'],
        [value.pos, value.pos, 'typeOf('],
        [value.end, value.end, ')'],
      );
    }
    ts.forEachChild(node, visit);
  });
  const backwards = edits.reverse().sort(([first], [second]) => second - first);
  return backwards.reduce((text, [from, to, words]) => text.slice(0, from) + words + text.slice(to), source) + EXACT;
}

test('an error that is absent, unannounced or differently worded fails a type test', async () => {
  const source = [
    "const a: 1 = 2; // compile error: Type '2' is not assignable",
    'const b: 1 = 1; // compile error: anything',
    'const c: 1 = 2; // compile error: other words',
    '// @ts-expect-error',
    'const d: 1 = 2;',
    'const e: 1 = 2;',
  ];
  const found = await surprises(workspace('harness'), { 'x.ts': source.join('\n') });
  expect(found.map((text) => text.split(':')[1])).toEqual(['2', '3', '5', '6']);
});

test('a type that is narrower, wider or any is not the exact one', async () => {
  const source = `export declare const a: 1, b: number, c: any, d: { x: 1 };
expectType<number>(a);
expectType<1>(b);
expectType<number>(c);
expectType<{ readonly x: 1 }>(d);
expectType<1>(a);`;
  const found = await surprises(workspace('harness'), { 'x.ts': exact(source) });
  expect(found.map((text) => text.split(':')[1])).toEqual(['2', '3', '4', '5']);
});

test('each type is exact, and each expected error says what it should', async () => {
  const files = Object.entries(filesIn('test-d')).map(([name, source]) => [name, exact(source)]);
  expect(await surprises(workspace('test-d'), Object.fromEntries(files))).toEqual([]);
});
