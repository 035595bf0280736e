import { expect, test } from 'vitest';
import { filesIn, root, run, surprises, workspace } from '../support/compiler.js';
import { versions } from '../support/suites.js';
import { command, SHOP } from './support.js';

test.each(versions('7', '5.9', '5.4'))('on TypeScript %s, calls into Python are checked, and run', async (version) => {
  const folder = workspace(`python-calls-${version}`);
  const made = await command(folder, 'textwrap', 'urllib.parse', 'math', 're', SHOP, '--out', 'python');
  expect(made).toMatchObject({ status: 0 });
  const options = { version, noEmit: false, skipLibCheck: true, types: ['node'], lib: ['es2022', 'esnext.disposable'] };
  expect(await surprises(folder, { 'main.ts': filesIn('test/python/fixtures')['calls.ts'] }, options)).toEqual([]);
  expect(await run(process.execPath, ['--expose-gc', 'main.js'], folder)).toEqual({ status: 0, output: '' });
});

test.each(versions('7', '5.4'))('on TypeScript %s, committed output of format 1 compiles and runs', async (version) => {
  const folder = workspace(`python-format-1-${version}`);
  const options = { version, noEmit: false, skipLibCheck: true, types: ['node'], lib: ['es2022'] };
  expect(await surprises(folder, filesIn('test/python/fixtures/format-1'), options)).toEqual([]);
  expect(await run(process.execPath, ['main.js'], folder)).toEqual({ status: 0, output: '' });
});

test('output of a later format asks for an upgrade', async () => {
  const script = `import { bridge } from 'callsig/python';
try { bridge({}, { format: 2, sources: [], tables: [] }); } catch (error) { console.log(error.message); }`;
  const { output } = await run(process.execPath, ['--input-type=module', '-e', script], root);
  expect(output).toBe('this output has format 2, and this callsig reads 1: upgrade callsig\n');
});
