import tsd, { formatter } from 'tsd';
import { expect, test } from 'vitest';
import { filesIn, root, surprises, workspace } from '../support/compiler.js';

// `test/package/packed.test.ts` runs the same files on every compiler. There `expectType` asks for assignability only.
test('tsd finds every type exact', async () => {
  const diagnostics = await tsd({ cwd: root, typingsFile: 'dist/index.d.ts', testFiles: ['test-d/*.test-d.ts'] });
  expect(diagnostics.length && formatter(diagnostics)).toBe(0);
});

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

test('each expected error says what it should', async () => {
  expect(await surprises(workspace('test-d'), filesIn('test-d'), { skipLibCheck: true })).toEqual([]);
});
