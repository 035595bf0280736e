// Compares the output with its folder, and writes it there.

import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Problem } from '../problem.js';
import { HEADER } from './files.js';

/** What a file manager leaves in a folder that it has shown. */
const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini)$/;

/** The ending of a file that is being written. One that a killed run has left is removed by the next. */
const DRAFT = '.callsig-draft';

/**
 * The paths of the files within a folder. What a link leads to is not this folder's to change, so a link is refused.
 */
function pathsIn(folder: string, prefix: string): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    const path = prefix + entry.name;
    if (entry.isDirectory()) return pathsIn(folder, `${path}/`);
    if (entry.isFile()) return LITTER.test(entry.name) ? [] : path;
    const what = entry.isSymbolicLink() ? 'a link' : 'no regular file';
    throw new Problem(`${join(folder, path)}: this is ${what}, so callsig-python needs another --out`);
  });
}

/** The files that an earlier run wrote, with line ends as it wrote them. Any other file is a `Problem`. */
export function ownFilesIn(folder: string): Map<string, string> {
  const found = statSync(folder, { throwIfNoEntry: false });
  if (!found) return new Map();
  if (!found.isDirectory()) throw new Problem(`${folder}: --out needs a folder, and this is a file`);
  return new Map(
    pathsIn(folder, '')
      .sort()
      .map((name) => {
        const text = readFileSync(join(folder, name), 'utf8')
          .replace(/^\ufeff/, '')
          .replaceAll('\r\n', '\n');
        if (!text.startsWith(HEADER) && !name.endsWith(DRAFT))
          throw new Problem(`${join(folder, name)}: callsig-python did not write this file, so it needs another --out`);
        return [name, text];
      }),
  );
}

/** The paths of the files that are missing, different or left over. */
export const staleAmong = (present: ReadonlyMap<string, string>, files: ReadonlyMap<string, string>): string[] =>
  [...new Set([...files.keys(), ...present.keys()])].filter((name) => present.get(name) !== files.get(name)).sort();

/** Each file is first written beside its place. Only when all are whole do they replace the old ones. */
export function update(folder: string, stale: readonly string[], files: ReadonlyMap<string, string>): void {
  const [changed, leftOver] = [stale.filter((name) => files.has(name)), stale.filter((name) => !files.has(name))];
  const draftOf = (name: string): string => join(folder, name + DRAFT);
  try {
    for (const name of changed) {
      mkdirSync(dirname(draftOf(name)), { recursive: true });
      writeFileSync(draftOf(name), files.get(name) as string);
    }
  } catch (error) {
    for (const name of changed) rmSync(draftOf(name), { force: true });
    throw new Problem(`${folder} could not be written, and is as it was: ${(error as Error).message}`);
  }
  for (const name of changed) renameSync(draftOf(name), join(folder, name));
  for (const name of leftOver) rmSync(join(folder, name), { force: true });
}
