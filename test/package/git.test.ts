import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { project, runScript, sandbox, succeed } from './consumer.js';

test('installs and runs from a git URL', async () => {
  const folder = await sandbox();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const source = join(folder, 'source');
  const git = (...args) =>
    succeed('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], source);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '-m', 'Snapshot');
  const app = await project(join(folder, 'app'), `git+${pathToFileURL(source)}`);
  const script = "import { def, kw } from 'callsig'; console.log(def('a, *, b', JSON.stringify)(1, kw({ b: 2 })));";
  expect(await runScript(app, 'main.js', script)).toBe('{"a":1,"b":2}\n');
});
