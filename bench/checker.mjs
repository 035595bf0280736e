// Asks a compiler what a program costs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { median } from './median.mjs';
import * as workloads from './workloads.mjs';

const PACKAGES = { 7: 'typescript', 5.9: 'typescript-5.9' };
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Where the programs are written. A program may import other files from there. */
export const folder = path(`../.generated/cost-${process.pid}`);

export function check(version, program) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    lib: ['es2022'],
    module: 'nodenext',
    types: [],
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ['main.ts'] }));
  writeFileSync(`${folder}/main.ts`, workloads.IMPORT + program);
  const flags = ['-p', folder, '--extendedDiagnostics', ...(version === '7' ? ['--singleThreaded'] : [])];
  const { status, stdout } = spawnSync(
    process.execPath,
    [path(`../node_modules/${PACKAGES[version]}/bin/tsc`), ...flags],
    { encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`the workload does not compile:\n${stdout.slice(0, 2000)}`);
  const figure = (label) => Number(new RegExp(`^${label}: +([\\d.]+)`, 'm').exec(stdout)[1]);
  return {
    instantiations: figure('Instantiations'),
    seconds: figure('Check time'),
    totalSeconds: figure('Total time'),
    megabytes: figure('Memory used') / 1000,
  };
}

/** The median of each figure, for each program. The programs take turns, so that a slow spell hits them alike. */
export function medians(version, programs, runs = 5) {
  const rounds = Array.from({ length: runs }, () => Object.values(programs).map((each) => check(version, each)));
  const middle = (index) =>
    Object.fromEntries(Object.keys(rounds[0][0]).map((key) => [key, median(rounds.map((round) => round[index][key]))]));
  return Object.fromEntries(Object.keys(programs).map((name, index) => [name, middle(index)]));
}

/** Instantiation counts, each less an import-only baseline or the program that it extends. */
export function instantiations(version) {
  const baseline = check(version, '').instantiations;
  const count = (program) => check(version, program).instantiations - baseline;
  const [defined, once, fourTimes] = [0, 1, 4].map((calls) => count(workloads.calls(50, calls)));
  const each = (workload) => (count(workload(50, 1)) - defined) / 50;
  const further = (workload) => (count(workload(50, 4)) - count(workload(50, 1))) / 150;
  const first = count(workloads.calls(1, 1));
  const figures = {
    'a signature and its first call': once / 50,
    'each further call': (fourTimes - once) / 150,
    'average over the 200 sites': fourTimes / 200,
    'the first signature in a program': first,
    'each further call, positionals only': further(workloads.positionalCalls),
    'each further call, an optional keyword left out': further(workloads.oneKeywordCalls),
    'each further refused call': further(workloads.refusedCalls),
    'a signature, a declared function and its first call': count(workloads.declaredCalls(50, 1)) / 50,
    'each further call of a declared function': further(workloads.declaredCalls),
    'Call, the first on a signature': each(workloads.callTypes),
    'Call, each further one': further(workloads.callTypes),
    'partial and its first call': each(workloads.partials),
    'a wrapper that keeps the signature, and its first call': each(workloads.keepingWrappers),
    'a wrapper that adds a keyword, and its first call': each(workloads.addingWrappers),
    ...Object.fromEntries(
      Object.entries(workloads.GENERIC_CALLS).map(([name, workload]) => [
        `each further generic call, ${name}`,
        (count(workload(21)) - count(workload(1))) / 20,
      ]),
    ),
    ...Object.fromEntries(
      [10, 50, 255].map((size) => [
        `${size} parameters and a call`,
        count(`${workloads.calls(1, 1)}\n${workloads.wide(size)}`) - first,
      ]),
    ),
  };
  return Object.fromEntries(Object.entries(figures).map(([name, figure]) => [name, Math.round(figure)]));
}
