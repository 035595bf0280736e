// Builds `dist`: ES modules with the compiler, and then one CommonJS file and one for edge runtimes.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { build } from 'esbuild';

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', '.'], { stdio: 'inherit' });

const bundled = {
  entryPoints: ['src/index.ts'],
  bundle: true,
  target: 'es2022',
  sourcemap: true,
  sourcesContent: false,
};

const withoutGenerator = {
  name: 'edge',
  setup: (plugin) =>
    plugin.onResolve({ filter: /\/generate\.js$/ }, () => ({ path: resolve('src/runtime/function/edge.ts') })),
};
await build({ ...bundled, format: 'esm', outfile: 'dist/edge.js', plugins: [withoutGenerator] });

// The same declarations describe CommonJS where a `package.json` says so.
await build({ ...bundled, format: 'cjs', platform: 'node', outfile: 'dist/cjs/index.js' });
write('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
write('dist/cjs/types/index.js', "'use strict';\n");
for (const name of readdirSync('dist', { recursive: true }).filter((each) => /\.d\.ts(\.map)?$/.test(each))) {
  write(`dist/cjs/${name}`, readFileSync(`dist/${name}`, 'utf8').replace('"sources":["', '"sources":["../'));
}
