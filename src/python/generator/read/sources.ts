// Finds the file that has a module's types, in the order of the typing specification.

import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Problem } from '../problem.js';
import { compareVersions } from './conditions.js';
import { FOR_CHECKER, FOR_PYTHON, Folders, type Found } from './folders.js';
import type { Target } from './parser.js';

export interface Source {
  /** A namespace package has none. */
  readonly file: string | undefined;
  readonly isPackage: boolean;
  readonly isStub: boolean;
  readonly isStandard: boolean;
}

export interface Places {
  /** The `.py` files that were given, by the name of their module. */
  readonly files: ReadonlyMap<string, string>;
  readonly paths: readonly string[];
  /** The folder of typeshed, with `stdlib` and `stubs` in it. */
  readonly typeshed: string;
}

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

export const isIdentifier = (name: string): boolean => /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name);

export const topOf = (module: string): string => module.split('.')[0] as string;

/** The name of the module in a single file. */
export function moduleIn(file: string): string {
  const name = basename(file, '.py');
  if (!isFile(file)) throw new Problem(`${file}: there is no such file`);
  if (!isIdentifier(name)) throw new Problem(`${file}: '${name}' cannot be the name of a module`);
  return name;
}

/** The modules in typeshed that the target's version of Python does not have. */
function absentModules(stdlib: string, { version }: Target): string[] {
  const listed = readFileSync(join(stdlib, 'VERSIONS'), 'utf8').matchAll(/^([\w.]+): ([\d.]+)-([\d.]*)/gm);
  const against = (text: string): number => compareVersions(version.slice(0, 2), text.split('.').map(Number));
  return [...listed].flatMap(([, name = '', first = '', last]) =>
    against(first) < 0 || (last && against(last) > 0) ? name : [],
  );
}

const sourceFor = (found: Found | undefined, isStandard = false): Source | undefined =>
  found && { file: found.file, isPackage: found.folders.length > 0, isStub: !!found.file?.endsWith('i'), isStandard };

export class Finder {
  /** The user's folders. Those of typeshed are read apart, so that nothing watches them. */
  readonly folders: Folders;
  readonly #bundled = new Folders();
  readonly #places: Places;
  readonly #stdlib: string;
  readonly #absent: readonly string[];

  constructor(places: Places, target: Target, folders: Folders = new Folders()) {
    this.folders = folders;
    this.#places = places;
    this.#stdlib = join(places.typeshed, 'stdlib');
    this.#absent = absentModules(this.#stdlib, target);
  }

  #standard(name: string): Found | undefined {
    const parts = name.split('.');
    if (this.#absent.some((each) => `${name}.`.startsWith(`${each}.`))) return undefined;
    return this.#bundled.trail([this.#stdlib], parts, FOR_CHECKER)[parts.length - 1];
  }

  /** typeshed keeps `typing_extensions` with the standard library, though it has to be installed. */
  isStandard(name: string): boolean {
    return name !== 'typing_extensions' && !!this.#standard(topOf(name));
  }

  /** What Python would import from the files and the paths, were it not for the standard library. */
  installed(name: string): Found | undefined {
    const [parts, file] = [name.split('.'), this.#places.files.get(topOf(name))];
    if (file) return parts.length === 1 ? { file, folders: [] } : undefined;
    return this.folders.trail(this.#places.paths, parts, FOR_PYTHON)[parts.length - 1];
  }

  /** The texts of the `py.typed` files of these packages. */
  #markers(trail: readonly Found[]): string[] {
    const files = trail.flatMap(({ folders }) =>
      folders.map((each) => this.folders.pathOf(each, 'py.typed', 'isFile')),
    );
    return files.flatMap((file) => (file ? readFileSync(file, 'utf8') : []));
  }

  /**
   * Whether pip or its like has put a module there. One's own `docker.py` is not what the stubs of that name describe.
   */
  #isFromDistribution([top]: readonly Found[]): boolean {
    const folder = dirname(top?.folders[0] ?? top?.file ?? '');
    return this.folders.namesIn(folder).some((name) => /\.(dist|egg)-info$/.test(name));
  }

  #thirdParty(parts: readonly string[]): Found | undefined {
    const stubs = join(this.#places.typeshed, 'stubs');
    const distributions = this.#bundled
      .namesIn(stubs)
      .flatMap((name) => this.#bundled.pathOf(stubs, name, 'isDirectory') ?? []);
    return this.#bundled.trail(distributions, parts, FOR_CHECKER)[parts.length - 1];
  }

  #underPaths(parts: readonly string[]): Found | undefined {
    const [{ paths }, last] = [this.#places, parts.length - 1];
    const stubs = this.folders.trail(paths, parts.with(0, `${parts[0]}-stubs`), FOR_CHECKER);
    if (stubs[last]?.file) return stubs[last];
    const isWhole = stubs.some(({ file }) => file) && !this.#markers(stubs).some((text) => text.includes('partial'));
    if (isWhole) return stubs[last];
    const trail = this.folders.trail(paths, parts, FOR_CHECKER);
    const own = trail[last];
    if (own?.file && (own.file.endsWith('i') || this.#markers(trail).length || !this.#isFromDistribution(trail)))
      return own;
    const others = [this.#thirdParty(parts), own, stubs[last]];
    return others.find((each) => each?.file) ?? others.find(Boolean);
  }

  sourceOf(name: string): Source | undefined {
    const parts = name.split('.');
    if (!parts.every(isIdentifier)) return undefined;
    // Python looks in the standard library before the folders that packages are installed in.
    if (this.#standard(topOf(name))) return sourceFor(this.#standard(name), true);
    const single = this.#places.files.get(name);
    if (!single) return sourceFor(this.#underPaths(parts));
    const stub = this.folders.pathOf(dirname(single), `${name}.pyi`, 'isFile');
    return sourceFor({ file: stub ?? single, folders: [] });
  }
}
