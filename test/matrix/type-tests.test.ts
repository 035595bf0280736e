// The files of `test-d` under tsd, and against the packed package with each compiler and its flags.
import { join } from 'node:path';
import tsd, { formatter } from 'tsd';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { lend, project, remove } from '../package/consumer.js';
import { compile, compilers, filesIn, root, surprises, writeFiles } from '../support/compiler.js';

let app;

beforeAll(async () => {
  app = await project(inject('tarball'));
  lend(app, 'expect-type', 'valibot', 'zod', '@types');
  // The real tsd brings a compiler of its own. Some flags change the exact types, so this asks for assignability only.
  writeFiles(join(app, 'node_modules'), {
    'tsd/package.json': '{ "types": "index.d.ts" }',
    'tsd/index.d.ts': 'export declare function expectType<Type>(value: Type): void;',
  });
});

afterAll(() => remove(app));

test('tsd finds every type exact, on its own TypeScript 5.9', async () => {
  const diagnostics = await tsd({ cwd: root, typingsFile: 'dist/index.d.ts', testFiles: ['test-d/*.test-d.ts'] });
  expect(diagnostics.length && formatter(diagnostics)).toBe(0);
});

// Each compiler has each setting both ways. Whether two settings disturb each other is left to 7, which is the fastest.
const SETTINGS = [
  ['nodenext', false, false],
  ['bundler', true, true],
];
const MIXED = [
  ['nodenext', true, false],
  ['bundler', false, true],
];

describe.each(Object.keys(compilers))('TypeScript %s', (version) => {
  test.each(version === '7' ? [...SETTINGS, ...MIXED] : SETTINGS)(
    'passes the type tests: %s, exact optionals %s, unchecked indexes %s',
    async (moduleResolution, exactOptionalPropertyTypes, noUncheckedIndexedAccess) => {
      const module = moduleResolution === 'bundler' ? 'esnext' : 'nodenext';
      const options = { version, module, moduleResolution, exactOptionalPropertyTypes, noUncheckedIndexedAccess };
      // The package's own declarations are checked apart, so that those of zod and Node need not be.
      const alone = { 'main.ts': "export * from 'callsig';" };
      expect(await compile(join(app, 'alone'), alone, { ...options, skipLibCheck: false, lib: ['es2022'] })).toEqual(
        [],
      );
      expect(await surprises(join(app, 'test-d'), filesIn('test-d'), options)).toEqual([]);
    },
  );
});
