// The optional peers that the generator needs.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Pyodide } from '../types.js';
import { INSTALL, versionFault, type Peer } from '../versions.js';
import { Problem } from './problem.js';

/** The folder of a package, as seen from here or from the user's project. */
function folderOf(name: string): string | undefined {
  for (const from of [import.meta.url, join(process.cwd(), 'package.json')]) {
    try {
      return dirname(createRequire(from).resolve(`${name}/package.json`));
    } catch {
      // The next place may have it.
    }
  }
  return undefined;
}

function requireVersion(peer: Peer, folder: string): void {
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { version: string };
  const fault = versionFault(peer, version);
  if (fault) throw new Problem(`it ${fault}`);
}

export interface Peers {
  /** The folder of the typeshed that pyright ships. */
  readonly typeshed: string;
  readonly loadPyodide: () => Promise<Pyodide>;
}

export function findPeers(): Peers {
  const [pyodide, pyright] = [folderOf('pyodide'), folderOf('pyright')];
  if (!pyodide || !pyright) {
    const commands = [...(pyodide ? [] : [INSTALL.pyodide]), ...(pyright ? [] : [INSTALL.pyright])];
    throw new Problem(`it needs Pyodide to parse Python, and pyright for its stubs. Run: ${commands.join(' && ')}`);
  }
  requireVersion('pyodide', pyodide);
  requireVersion('pyright', pyright);
  const entry = pathToFileURL(join(pyodide, 'pyodide.mjs')).href;
  return {
    typeshed: join(pyright, 'dist/typeshed-fallback'),
    loadPyodide: async () => ((await import(entry)) as { loadPyodide(): Promise<Pyodide> }).loadPyodide(),
  };
}
