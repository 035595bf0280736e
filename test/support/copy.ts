// A second installed copy of today's package.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, writeFiles } from './compiler.js';

/** Installs the copy in a project, and gives its name. Under the name `callsig`, the compiler would take the two for one. */
export function installCopy(project, from = root) {
  const name = 'callsig-copy';
  const copy = join(project, 'node_modules', name);
  cpSync(join(from, 'dist'), join(copy, 'dist'), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'));
  writeFiles(copy, { 'package.json': JSON.stringify({ ...manifest, name }) });
  return name;
}
