import { expect, test } from 'vitest';
import { filesIn, run, surprises, workspace } from '../support/compiler.js';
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
