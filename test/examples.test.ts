import { beforeAll, expect, test } from 'vitest';
import { filesIn, root, run } from './support/compiler.js';

const names = Object.keys(filesIn('examples')).flatMap((file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? []);

// The script behind `npm run example` compiles all the examples, and runs the first.
let first;
beforeAll(async () => {
  first = await run(process.execPath, ['scripts/run-example.mjs', names[0]], root);
});

test.each(names)('the example %s compiles and runs', async (name) => {
  const { status, output } =
    name === names[0] ? first : await run(process.execPath, [`.generated/examples/${name}.js`], root);
  await expect(output).toMatchFileSnapshot(`snapshots/example-${name}.txt`);
  expect(status).toBe(0);
});
