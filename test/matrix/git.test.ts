import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../support/compiler.js';
import { project, remove, runScript, succeed, temporary } from '../package/consumer.js';

const LEFT_OUT = ['.git', '.generated', 'dist', 'node_modules'];

test('installs and runs from a git URL', async () => {
  const source = temporary();
  onTestFinished(() => remove(source));
  cpSync(root, source, { recursive: true, filter: (path) => !LEFT_OUT.includes(basename(path)) });
  const git = (...args) =>
    succeed('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], source);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '-m', 'Snapshot');
  const app = await project(`git+${pathToFileURL(source)}`);
  onTestFinished(() => remove(app));
  const script = "import { def, kw } from 'callsig'; console.log(def('a, *, b', JSON.stringify)(1, kw({ b: 2 })));";
  expect(await runScript(app, 'main.js', script)).toBe('{"a":1,"b":2}\n');
});
