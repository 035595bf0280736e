#!/usr/bin/env node
// The command `callsig-python`.

import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { generate, type Output } from './generator/generate.js';
import { findPeers } from './generator/peers.js';
import { Problem } from './generator/problem.js';
import { parserIn } from './generator/read/parser.js';
import { ownFilesIn, staleAmong, update } from './generator/write/folder.js';

const USAGE = `Usage: callsig-python MODULE... --out DIR [--path DIR]... [--check]

Writes TypeScript that calls these Python modules through Pyodide.

  MODULE      the name of a module, or a .py file
  --out DIR   the folder for the output, which must hold nothing else
  --path DIR  a folder in which to look for modules, before the standard library
  --check     writes nothing, and exits with 1 if the output is stale`;

const OPTIONS = {
  out: { type: 'string' },
  path: { type: 'string', multiple: true },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

function report({ losses, callables }: Output): void {
  for (const place of [...losses.keys()].sort()) console.log(`${place}: ${[...(losses.get(place) ?? [])].join('; ')}`);
  const whole = [...callables].filter((each) => !losses.has(each)).length;
  console.log(`${whole} of ${callables.size} callables lost no annotation.`);
}

async function main(): Promise<number> {
  const { values, positionals: inputs } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const { out, path: paths = [], check, help } = values;
  if (help) return (console.log(USAGE), 0);
  if (!inputs.length || !out) throw new Problem(`it needs ${inputs.length ? '--out' : 'a module'}\n\n${USAGE}`);
  for (const path of paths)
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Problem(`${path}: --path needs a folder`);
  const present = ownFilesIn(out);
  const { typeshed, loadPyodide } = findPeers();
  const output = generate({ inputs, paths, typeshed }, parserIn(await loadPyodide()));
  const stale = staleAmong(present, output.files);
  if (check) {
    if (stale.length) console.error(`${out} is stale: ${stale.join(', ')}`);
    return Number(stale.length > 0);
  }
  update(out, stale, output.files);
  report(output);
  return 0;
}

/** Errors of the file system and of `parseArgs` have a `code`, and say enough by themselves. */
function failed(error: unknown): number {
  const isExplained = error instanceof Problem || (error instanceof Error && 'code' in error);
  // Left uncaught, an error from Pyodide would make Node print the whole of its one-line source.
  console.error(`callsig-python: ${isExplained ? error.message : ((error as Error).stack ?? error)}`);
  return 2;
}

process.exitCode = await main().catch(failed);
