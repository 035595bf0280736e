// Finds the file for a module: among the single files, under each `--path`, and then in typeshed.

import { readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Problem } from '../problem.js';
import { compareVersions } from './conditions.js';
import type { Target } from './parser.js';

export interface Source {
  readonly file: string;
  readonly isPackage: boolean;
  readonly isStub: boolean;
  readonly isStandard: boolean;
}

export interface Places {
  /** The `.py` files that were given, by the name of their module. */
  readonly files: ReadonlyMap<string, string>;
  readonly paths: readonly string[];
  /** The folder `stdlib` of typeshed. */
  readonly typeshed: string;
}

export const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

export const isIdentifier = (name: string): boolean => /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name);

const isModuleName = (name: string): boolean => name.split('.').every(isIdentifier);

/** The name of the module in a single file. */
export function moduleIn(file: string): string {
  const name = basename(file, '.py');
  if (!isFile(file)) throw new Problem(`${file}: there is no such file`);
  if (!isIdentifier(name)) throw new Problem(`${file}: '${name}' cannot be the name of a module`);
  return name;
}

function sourceUnder(folder: string, name: string, isStandard: boolean): Source | undefined {
  const path = join(folder, ...name.split('.'));
  const file = [join(path, '__init__.pyi'), join(path, '__init__.py'), `${path}.pyi`, `${path}.py`].find(isFile);
  return file
    ? { file, isPackage: basename(file).startsWith('__init__.'), isStub: file.endsWith('i'), isStandard }
    : undefined;
}

/** The modules in typeshed that the target's version of Python does not have. */
function absentModules(typeshed: string, { version }: Target): string[] {
  const listed = readFileSync(join(typeshed, 'VERSIONS'), 'utf8').matchAll(/^([\w.]+): ([\d.]+)-([\d.]*)/gm);
  const against = (text: string): number => compareVersions(version.slice(0, 2), text.split('.').map(Number));
  return [...listed].flatMap(([, name = '', first = '', last]) =>
    against(first) < 0 || (last && against(last) > 0) ? name : [],
  );
}

export function finderFor({ files, paths, typeshed }: Places, target: Target): (name: string) => Source | undefined {
  const absent = absentModules(typeshed, target);
  return (name) => {
    const single = files.get(name);
    if (single) {
      const isStub = isFile(`${single}i`);
      return { file: isStub ? `${single}i` : single, isPackage: false, isStub, isStandard: false };
    }
    if (!isModuleName(name)) return undefined;
    // The stubs of `typing_extensions` stand for the package, whose own source defines each name in several ways.
    for (const path of name === 'typing_extensions' ? [] : paths) {
      const source = sourceUnder(path, name, false);
      if (source) return source;
    }
    return absent.some((each) => `${name}.`.startsWith(`${each}.`)) ? undefined : sourceUnder(typeshed, name, true);
  };
}
