// Finds the file of a module under some folders, as Python's import does.

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface Found {
  /** A namespace package has none. */
  readonly file?: string;
  /** For a package, where its modules are. */
  readonly folders: readonly string[];
}

/** The endings that the file of a module may have, the one that wins first. */
export type Endings = readonly RegExp[];

export const EXTENSION: RegExp = /(\.[\w-]+)?\.(so|pyd)$/;

export const FOR_CHECKER: Endings = [/^\.pyi$/, /^\.py$/];
export const FOR_PYTHON: Endings = [new RegExp(`^${EXTENSION.source}`), /^\.py$/];

/** Reads each folder once. It compares names itself, so their case counts on every file system. */
export class Folders {
  readonly #onRead: (folder: string) => void;
  readonly #stems = new Map<string, Map<string, string[]>>();

  /** `onRead` hears of each folder before it is read. */
  constructor(onRead: (folder: string) => void = () => {}) {
    this.#onRead = onRead;
  }

  /** The names in a folder, by their part before the first dot. */
  #stemsIn(folder: string): ReadonlyMap<string, readonly string[]> {
    let stems = this.#stems.get(folder);
    if (stems) return stems;
    this.#stems.set(folder, (stems = new Map()));
    this.#onRead(folder);
    for (const name of readdirSync(folder).sort()) {
      const [stem = ''] = name.split('.');
      stems.set(stem, [...(stems.get(stem) ?? []), name]);
    }
    return stems;
  }

  namesIn(folder: string): string[] {
    return [...this.#stemsIn(folder).values()].flat();
  }

  /** The path of a file or a folder within a folder, if it is there. */
  pathOf(folder: string, name: string, kind: 'isFile' | 'isDirectory'): string | undefined {
    const isListed = this.#stemsIn(folder)
      .get(name.split('.')[0] as string)
      ?.includes(name);
    return isListed && statSync(join(folder, name), { throwIfNoEntry: false })?.[kind]()
      ? join(folder, name)
      : undefined;
  }

  #fileOf(folder: string, stem: string, endings: Endings): string | undefined {
    const names = this.#stemsIn(folder).get(stem) ?? [];
    return endings
      .flatMap((ending) => names.filter((name) => ending.test(name.slice(stem.length))))
      .map((name) => this.pathOf(folder, name, 'isFile'))
      .find(Boolean);
  }

  /**
   * The first package or module of this name wins. Without one, all the folders of the name are a namespace package.
   */
  #within(folders: readonly string[], name: string, endings: Endings): Found | undefined {
    const portions: string[] = [];
    for (const folder of folders) {
      const inner = this.pathOf(folder, name, 'isDirectory');
      const init = inner && this.#fileOf(inner, '__init__', endings);
      if (init) return { file: init, folders: [inner] };
      const file = this.#fileOf(folder, name, endings);
      if (file) return { file, folders: [] };
      if (inner) portions.push(inner);
    }
    return portions.length ? { folders: portions } : undefined;
  }

  /** What each part of a dotted name leads to. The list ends at the first that is not there. */
  trail(roots: readonly string[], parts: readonly string[], endings: Endings): Found[] {
    const trail: Found[] = [];
    for (const part of parts) {
      const found = this.#within(trail.at(-1)?.folders ?? roots, part, endings);
      if (!found) break;
      trail.push(found);
    }
    return trail;
  }
}
