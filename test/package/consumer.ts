import { cpSync, existsSync, mkdirSync, mkdtempSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run, writeFiles } from '../support/compiler.js';

export async function succeed(command, args, cwd) {
  const { status, output } = await run(command, args, cwd);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output}`);
  return output;
}

/** A folder outside the checkout, with a copy of the sources. Packing rebuilds, which must not disturb other tests. */
export async function sandbox() {
  const folder = mkdtempSync(join(tmpdir(), 'callsig-'));
  const listing = await succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], root);
  for (const file of listing.split('\0').filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(folder, 'source', file));
  }
  return folder;
}

export async function pack(folder) {
  symlinkSync(join(root, 'node_modules'), join(folder, 'source/node_modules'), 'junction');
  const output = await succeed('npm', ['pack', '--silent', '--pack-destination', folder], join(folder, 'source'));
  return join(folder, output.trim().split('\n').at(-1));
}

/** A new project with these packages installed. */
export async function project(folder, ...packages) {
  mkdirSync(folder, { recursive: true });
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', ...packages], folder);
  return folder;
}

export function runScript(folder, name, source) {
  writeFiles(folder, { [name]: source });
  return succeed(process.execPath, ['--no-warnings', name], folder);
}
