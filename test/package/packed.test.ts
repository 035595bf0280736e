import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { compile, compilers, filesIn, root, run, surprises, writeFiles } from '../support/compiler.js';
import { installCopy } from '../support/copy.js';
import { versions } from '../support/suites.js';
import { lend, project, remove, runScript, succeed } from './consumer.js';

const tarball = inject('tarball');
let app;

beforeAll(async () => {
  app = await project(tarball);
  lend(app, 'valibot', 'zod', '@types');
  installCopy(app, join(app, 'node_modules/callsig'));
});

afterAll(() => remove(app));

test('loads with import and with require, and callsig/types holds no code', async () => {
  const use = "console.log(def('a, *, b', JSON.stringify)(1, kw({ b: 2 })), Object.keys(types));";
  const scripts = {
    'main.mjs': `import { def, kw } from 'callsig'; import * as types from 'callsig/types'; ${use}`,
    'main.cjs': `const { def, kw } = require('callsig'); const types = require('callsig/types'); ${use}`,
  };
  for (const [name, source] of Object.entries(scripts))
    expect(await runScript(app, name, source)).toBe('{"a":1,"b":2} []\n');
});

test('callsig/python loads both ways without its peers, and reads no later format', async () => {
  const use = 'try { bridge({}, { format: 4 }) } catch ({ message }) { console.log(message) }';
  const scripts = {
    'python.mjs': `import { bridge } from 'callsig/python'; ${use}`,
    'python.cjs': `const { bridge } = require('callsig/python'); ${use}`,
  };
  for (const [name, source] of Object.entries(scripts))
    expect(await runScript(app, name, source)).toContain('upgrade callsig');
});

test('a PythonError of one copy is an instance of the other', async () => {
  const script = `import { createRequire } from 'node:module';
import { PythonError } from 'callsig/python';
const Other = createRequire(import.meta.url)('callsig/python').PythonError;
console.log(Other === PythonError, new Other('', '', '', {}) instanceof PythonError, new Error() instanceof Other);`;
  expect(await runScript(app, 'errors.mjs', script)).toBe('false true false\n');
});

test('ships the changelog', () => {
  expect(readFileSync(join(app, 'node_modules/callsig/CHANGELOG.md'), 'utf8')).toMatch(/^# Changelog/);
});

test.each([
  ['publint', ['run', '--strict']],
  ['attw', ['--no-definitely-typed']],
])('%s has no complaint', async (tool, flags) => {
  expect(await run(join(root, 'node_modules/.bin', tool), [...flags, tarball], app)).toMatchObject({ status: 0 });
});

describe.each(versions(...Object.keys(compilers)))('TypeScript %s', (version) => {
  test('keeps every check through a library, its declarations and a second copy', async () => {
    const fixtures = filesIn('test/package/fixtures');
    const emit = { version, noEmit: false, lib: ['es2022', 'dom'] };
    const library = join(app, 'library');
    expect(
      await compile(
        library,
        { 'index.ts': fixtures['library.ts'] },
        { ...emit, declaration: true, outDir: '../node_modules/library' },
      ),
    ).toEqual([]);
    writeFiles(app, { 'node_modules/library/package.json': '{ "type": "module", "exports": "./index.js" }' });
    expect(readFileSync(join(app, 'node_modules/library/index.d.ts'), 'utf8')).not.toMatch(/\bany\b|callsig\/dist/);
    const application = join(app, 'application');
    expect(
      await surprises(application, { 'main.ts': fixtures['application.ts'] }, { ...emit, skipLibCheck: false }),
    ).toEqual([]);
    expect(await succeed(process.execPath, ['main.js'], application)).toBe('a,c,d,1,e,f,0,me\n');
  });

  test("lets one copy use another's functions, signatures and markers", async () => {
    const [folder, source] = [join(app, 'mixed'), filesIn('test/package/fixtures')['mixed.ts']];
    const options = { version, noEmit: false, types: ['node'] };
    expect(await surprises(folder, { 'main.ts': source }, options)).toEqual([]);
    expect(await succeed(process.execPath, ['main.js'], folder)).toBe('');
  });
});
