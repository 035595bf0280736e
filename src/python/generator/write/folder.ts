// Compares the output with its folder, and writes it there.

import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Problem } from '../problem.js';
import { HEADER } from './files.js';

/** What a file manager leaves in a folder that it has shown. */
const LITTER = /(^|\/)(\.DS_Store|Thumbs\.db|desktop\.ini)$/;

/** The files that an earlier run wrote, with line ends as it wrote them. Any other file is a `Problem`. */
export function ownFilesIn(folder: string): Map<string, string> {
  const found = statSync(folder, { throwIfNoEntry: false });
  if (!found) return new Map();
  if (!found.isDirectory()) throw new Problem(`${folder}: --out needs a folder, and this is a file`);
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => name.replaceAll('\\', '/'));
  const files = names.filter(
    (name) => !LITTER.test(name) && !statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory(),
  );
  return new Map(
    files.sort().map((name) => {
      const text = readFileSync(join(folder, name), 'utf8')
        .replace(/^\ufeff/, '')
        .replaceAll('\r\n', '\n');
      if (!text.startsWith(HEADER))
        throw new Problem(`${join(folder, name)}: callsig-python did not write this file, so it needs another --out`);
      return [name, text];
    }),
  );
}

/** The paths of the files that are missing, different or left over. */
export const staleAmong = (present: ReadonlyMap<string, string>, files: ReadonlyMap<string, string>): string[] =>
  [...new Set([...files.keys(), ...present.keys()])].filter((name) => present.get(name) !== files.get(name)).sort();

export function update(folder: string, stale: readonly string[], files: ReadonlyMap<string, string>): void {
  for (const name of stale) {
    const [path, text] = [join(folder, name), files.get(name)];
    mkdirSync(dirname(path), { recursive: true });
    if (text === undefined) rmSync(path);
    else writeFileSync(path, text);
  }
}
