import { expect, test } from 'vitest';
import { filesIn, root, run } from './support/compiler.js';

const names = Object.keys(filesIn('examples')).flatMap((file) => (file.endsWith('.ts') ? [file.slice(0, -3)] : []));

test.each(names)('the example %s compiles and runs', async (name) => {
  const { status, output } = await run(process.execPath, ['scripts/run-example.mjs', name], root);
  await expect(output).toMatchFileSnapshot(`snapshots/example-${name}.txt`);
  expect(status).toBe(0);
});
