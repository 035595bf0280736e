// Publishes the library `fixtures/port.ts` into a project that has the packed package.
import { join } from 'node:path';
import { expect } from 'vitest';
import { compile, filesIn, writeFiles } from '../support/compiler.js';

export const fixtures = filesIn('test/package/fixtures');
export const EMIT = { noEmit: false, declaration: true, lib: ['es2022', 'dom'] };

export async function publishPort(app, version) {
  const options = { ...EMIT, version, outDir: '../node_modules/port' };
  expect(await compile(join(app, 'port'), { 'index.ts': fixtures['port.ts'] }, options)).toEqual([]);
  writeFiles(app, { 'node_modules/port/package.json': '{ "type": "module", "exports": "./index.js" }' });
}

export const ONE_IMPORT = "import { fill } from 'port'; console.log(fill('a'));";

/** Which of the port's other functions a bundle holds. */
export const siblingsIn = (code) =>
  ['Uint8Array', '.sort(', 'chose ', 'capital ', 'titled'].filter((words) => code.includes(words));
