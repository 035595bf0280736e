// A bundled page calls a user's module in Chromium. `CHROMIUM` names the program, if that is not `chromium`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { command, SHOP } from '../python/support.js';
import { compile, filesIn, root, workspace } from '../support/compiler.js';

const PAGE = '<!doctype html><script src="pyodide.js"></script><script type="module" src="main.js"></script>';
const PYODIDE = ['pyodide.js', 'pyodide.asm.mjs', 'pyodide.asm.wasm', 'pyodide-lock.json', 'python_stdlib.zip'];
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.wasm': 'application/wasm',
};

const FLAGS = [
  ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync'],
  ...['--disable-background-networking', '--disable-component-update'],
  // Chromium refuses to start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Serves the files to Chromium, and gives what the page posts. */
async function postedBy(files, folder) {
  const server = createServer((request, response) => {
    if (request.method === 'POST') return void json(request).then((found) => server.emit('found', found));
    const name = request.url.slice(1);
    response.writeHead(files.has(name) ? 200 : 404, { 'content-type': TYPES[extname(name)] ?? 'text/plain' });
    response.end(files.get(name));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const args = [
    ...FLAGS,
    `--user-data-dir=${join(folder, 'profile')}`,
    `http://127.0.0.1:${server.address().port}/index.html`,
  ];
  const browser = spawn(process.env.CHROMIUM ?? 'chromium', args, { stdio: 'ignore' });
  onTestFinished(() => {
    browser.kill();
    server.close().closeAllConnections();
  });
  const ended = once(browser, 'exit').then(([status]) => [`Chromium exited with ${status}`]);
  const [found] = await Promise.race([once(server, 'found'), ended]);
  return found;
}

test("a bundled page calls a user's module, in Chromium", async () => {
  const folder = workspace('python-browser');
  expect(await command(folder, 'textwrap', SHOP, '--out', 'python')).toMatchObject({ status: 0 });
  const options = { lib: ['es2022', 'dom', 'esnext.disposable'] };
  expect(await compile(folder, { 'main.ts': filesIn('test/python/fixtures')['page.ts'] }, options)).toEqual([]);
  const bundling = { bundle: true, minify: true, format: 'esm', target: 'es2022', platform: 'browser', write: false };
  const [bundle] = buildSync({ ...bundling, entryPoints: [join(folder, 'main.ts')] }).outputFiles;
  const files = new Map([
    ['index.html', PAGE],
    ['main.js', bundle.text],
    ...PYODIDE.map((name) => [name, readFileSync(join(root, 'node_modules/pyodide', name))]),
  ]);
  expect(await postedBy(files, folder)).toEqual({
    total: 600,
    owner: 'bob',
    alive: 0,
    text: 'a b\nc',
    bound: [
      { a: 1, c: 3 },
      { a: 1, b: { c: 3 } },
    ],
    long: { name: 'é99' },
    error: 'SoldOut',
  });
});
