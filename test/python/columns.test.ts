import { expect, test } from 'vitest';
import { root, run, workspace } from '../support/compiler.js';
import { scaled } from '../support/suites.js';

test('a long list gives what its items give one by one, in both directions', async () => {
  const args = ['test/python/columns.mjs', workspace('python-columns'), String(scaled(300))];
  expect(await run(process.execPath, args, root)).toEqual({ status: 0, output: '' });
});
