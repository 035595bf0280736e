// The steps of the generator: find and read the sources, resolve them into a model, and write that as TypeScript.

import { readFileSync } from 'node:fs';
import { Program } from './model/names.js';
import { Problem } from './problem.js';
import type { Parser } from './read/parser.js';
import { finderFor, moduleIn } from './read/sources.js';
import { Writer, type Written } from './write/declarations.js';
import { filesFor } from './write/files.js';

export interface Request {
  /** Names of modules, and paths of `.py` files. */
  readonly inputs: readonly string[];
  readonly paths: readonly string[];
  /** The folder `stdlib` of typeshed. */
  readonly typeshed: string;
}

export interface Output extends Pick<Written, 'losses' | 'callables'> {
  readonly files: ReadonlyMap<string, string>;
}

const isPath = (input: string): boolean => /\.pyi?$|[\\/]/.test(input);

function singleFiles(inputs: readonly string[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const file of new Set(inputs.filter(isPath))) {
    if (!file.endsWith('.py'))
      throw new Problem(`${file}: give a .py file, or the name of a module with --path for its folder`);
    const name = moduleIn(file);
    if (files.has(name)) throw new Problem(`${file}: ${files.get(name)} is the module '${name}' already`);
    files.set(name, file);
  }
  return files;
}

export function generate({ inputs, paths, typeshed }: Request, parser: Parser): Output {
  const files = singleFiles(inputs);
  const standard = finderFor({ files: new Map(), paths: [], typeshed }, parser.target);
  for (const [name, file] of files)
    if (standard(name)) throw new Problem(`${file}: the standard library has a module '${name}', so rename this one`);
  const program = new Program(parser, finderFor({ files, paths, typeshed }, parser.target));
  const names = [...new Set([...inputs.filter((each) => !isPath(each)), ...files.keys()])].sort();
  const modules = names.map((name) => {
    const module = program.module(name);
    if (module) return module;
    throw new Problem(
      `there is no module '${name}' in the standard library${paths.length ? ` or under ${paths.join(', ')}` : ': give its folder with --path'}`,
    );
  });
  const sources = new Map(
    [...files].map(([name, file]) => {
      const bytes = readFileSync(file);
      // Beside a stub, the source has not been read yet, and a syntax error in it would show only at run time.
      parser.parse(bytes, file);
      return [name, parser.decode(bytes)];
    }),
  );
  const written = new Writer(modules);
  return { files: filesFor(names, written, sources), losses: written.losses, callables: written.callables };
}
