// Projects outside the checkout that install the package, as its users do.
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run, writeFiles } from '../support/compiler.js';

export async function succeed(command, args, cwd) {
  const { status, output } = await run(command, args, cwd);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output}`);
  return output;
}

export const temporary = () => mkdtempSync(join(tmpdir(), 'callsig-'));

export const remove = (folder) => rmSync(folder, { recursive: true, force: true });

/** A new project with these packages installed. */
export async function project(...packages) {
  const folder = temporary();
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', ...packages], folder);
  return folder;
}

/** Lends a project some of the packages from the lockfile. */
export function lend(folder, ...names) {
  for (const name of names)
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
}

export function runScript(folder, name, source) {
  writeFiles(folder, { [name]: source });
  return succeed(process.execPath, ['--no-warnings', name], folder);
}

/** A typed use of both entries. */
export const USE = `import { def, kw } from 'callsig';
import type { Signature } from 'callsig/types';
const add = def('a, *, b', ({ a, b }: { a: number; b: number }) => a + b);
export const sig: Signature = add.signature;
`;
