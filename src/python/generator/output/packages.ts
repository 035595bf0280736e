// The files of the packages that `--embed` puts into the output.

import { isUtf8 } from 'node:buffer';
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { PackageFile } from '../../plan.js';
import { loadedBy } from '../names/offered.js';
import type { Modules } from '../names/scopes.js';
import { Problem } from '../problem.js';
import { EXTENSION, type Folders } from '../read/folders.js';
import { topOf } from '../read/sources.js';

/** A JavaScript file of more than this is slow to load, and soon more than an engine takes. */
const MOST_BYTES = 64 * 2 ** 20;

/**
 * What Python does not need or cannot load. A hidden file, such as `.env`, may also hold what must not be published.
 */
const isLeftOut = (name: string): boolean => /^\.|^__pycache__$|\.py[cio]$/.test(name) || EXTENSION.test(name);

/** Each file at or under `file`, by the path that it gets. `above` ends a circle of links. */
function filesAt(file: string, path: string, folders: Folders, above: readonly string[] = []): [string, string][] {
  const found = statSync(file, { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found?.isFile() ? [[path, file]] : [];
  const real = realpathSync(file);
  const names = above.includes(real) ? [] : folders.namesIn(file).filter((name) => !isLeftOut(name));
  return names.flatMap((name) => filesAt(join(file, name), `${path}/${name}`, folders, [...above, real]));
}

/** Many packages ask `importlib.metadata` for their own version, which reads it here. */
function metadataFor(top: string, folder: string, folders: Folders): [string, string][] {
  return folders.namesIn(folder).flatMap((name) => {
    const record = name.endsWith('.dist-info') && folders.pathOf(join(folder, name), 'RECORD', 'isFile');
    const isOwn =
      record &&
      readFileSync(record, 'utf8')
        .split('\n')
        .some((line) => /^[^/.]*/.exec(line)?.[0] === top);
    return isOwn
      ? ['METADATA', 'entry_points.txt'].flatMap((each) =>
          filesAt(join(folder, name, each), `${name}/${each}`, folders),
        )
      : [];
  });
}

interface Package {
  readonly files: readonly [path: string, file: string][];
  /** The modules that its own need in order to be imported. */
  readonly needs: readonly string[];
  /** A compiled module of its own among those. */
  readonly compiled: string | undefined;
}

const neededBy = (name: string, program: Modules): string[] =>
  program
    .running(name)
    ?.scope.running.imports.filter(({ isCertain }) => isCertain)
    .flatMap(loadedBy) ?? [];

function packageAt(top: string, program: Modules): Package | undefined {
  const { finder } = program;
  const found = finder.isStandard(top) ? undefined : finder.installed(top);
  if (!found) return undefined;
  const roots = found.folders.length ? found.folders : [found.file as string];
  const own = roots.flatMap((root) => filesAt(root, basename(root), finder.folders));
  const modules = own.flatMap(([path]) =>
    path.endsWith('.py') ? path.replace(/(\/__init__)?\.py$/, '').replaceAll('/', '.') : [],
  );
  const needs = [...new Set(modules.flatMap((name) => neededBy(name, program)))];
  // mypyc and Cython leave the source beside what they compile, and then that will do.
  const isCompiled = (name: string): boolean =>
    topOf(name) === top && !modules.includes(name) && EXTENSION.test(finder.installed(name)?.file ?? '');
  const metadata = roots.flatMap((root) => metadataFor(top, dirname(root), finder.folders));
  return { files: [...own, ...metadata], needs, compiled: [top, ...needs].find(isCompiled) };
}

function contentsOf([path, file]: readonly [string, string]): PackageFile {
  const bytes = readFileSync(file);
  if (!isUtf8(bytes)) return [path, bytes.toString('base64'), 'base64'];
  // Python reads both line ends alike, and the output must not depend on how the source was checked out.
  return [path, path.endsWith('.py') ? bytes.toString().replaceAll('\r\n', '\n') : bytes.toString()];
}

/** The packages of these modules, and those under `--path` that they need. `singles` are in the output already. */
export function packagesFor(
  modules: readonly string[],
  singles: readonly string[],
  program: Modules,
  note: (top: string, text: string) => void,
): PackageFile[] {
  const named = modules.map(topOf);
  const tops = new Set([...named, ...singles.flatMap((name) => neededBy(name, program)).map(topOf)]);
  const files = new Map<string, string>();
  for (const top of tops) {
    if (singles.includes(top) || program.finder.isStandard(top)) continue;
    const found = packageAt(top, program);
    const fault = found
      ? found.compiled && `it needs the compiled module ${found.compiled}`
      : 'it is not under any --path';
    if (fault && named.includes(top)) throw new Problem(`--embed cannot take '${top}': ${fault}`);
    if (fault || !found) note(top, `${fault}, so it is not embedded`);
    else {
      for (const [path, file] of found.files) files.set(path, file);
      for (const name of found.needs) tops.add(topOf(name));
    }
  }
  const size = [...files.values()].reduce((sum, file) => sum + statSync(file).size, 0);
  if (size > MOST_BYTES)
    throw new Problem(
      `--embed takes ${MOST_BYTES / 2 ** 20} MB at most, and these packages have ${Math.ceil(size / 2 ** 20)} MB`,
    );
  return [...files].sort(([first], [second]) => (first < second ? -1 : 1)).map(contentsOf);
}
