// CPython's `ast` parses each file, in Pyodide. No file is run.

import { SYNTAX } from '../../embedded.js';
import type { Pyodide } from '../../types.js';
import { Problem } from '../problem.js';
import type { Parsed } from './syntax.js';

/** What conditions in the sources are decided for: the Python that will run the calls. */
export interface Target {
  readonly platform: string;
  readonly version: readonly number[];
}

export interface Parser {
  readonly target: Target;
  parse(bytes: Uint8Array, file: string): Parsed;
  /** A source as text, whatever its encoding and its line ends. */
  decode(bytes: Uint8Array): string;
  /** The source of a module of the standard library, which has the docstrings that its stub lacks. */
  ownSource(module: string): string | undefined;
}

export function parserIn(pyodide: Pyodide): Parser {
  pyodide.runPython(SYNTAX);
  const call = (name: string, ...args: unknown[]): string =>
    (pyodide.runPython(name) as (...given: unknown[]) => string)(...args);
  const [platform, version] = JSON.parse(call('target')) as [string, number[]];
  // With `--watch`, most files are as they were.
  const known = new Map<string, { bytes: Uint8Array; json: string }>();
  // Pyodide fails on a subclass of `Uint8Array`, such as Node's `Buffer`, so the bytes are copied.
  return {
    target: { platform, version },
    parse(bytes, file) {
      const earlier = known.get(file);
      const json =
        earlier && !Buffer.compare(earlier.bytes, bytes) ? earlier.json : call('parse', new Uint8Array(bytes), file);
      known.set(file, { bytes, json });
      const parsed = JSON.parse(json) as Parsed & { error?: string };
      if (parsed.error) throw new Problem(parsed.error);
      return parsed;
    },
    decode: (bytes) => call('decode', new Uint8Array(bytes)),
    ownSource: (module) => call('own_source', module),
  };
}
