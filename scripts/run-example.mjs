// Compiles the examples and runs one: `npm run example -- factories`.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const names = readdirSync('examples').flatMap((file) => (file.endsWith('.ts') ? [file.slice(0, -3)] : []));
const name = process.argv[2] ?? 'stdlib';

if (names.includes(name)) {
  const modules = ['textwrap', 'json', 'examples/shop.py'];
  execFileSync(process.execPath, ['dist/python/cli.js', ...modules, '--out', 'examples/generated']);
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'examples'], { stdio: 'inherit' });
  await import(`../.generated/examples/${name}.js`);
} else {
  console.error(`There is no example '${name}'. Choose from: ${names.join(', ')}`);
  process.exitCode = 1;
}
