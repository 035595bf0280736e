import { check, instantiations } from './checker.mjs';
import { median } from './median.mjs';
import * as workloads from './workloads.mjs';

const RUNS = 7;
const VERSIONS = ['7', '5.9'];

/** The programs take turns, so that a slow spell of the machine hits them alike. */
function checkTimes(version) {
  const programs = [workloads.nativeCalls, workloads.calls, workloads.oneKeywordCalls].map((workload) =>
    workload(200, 10),
  );
  const rounds = Array.from({ length: RUNS }, () => programs.map((program) => check(version, program).seconds));
  const [native, ours, leftOut] = programs.map((_, index) => median(rounds.map((round) => round[index])));
  const ratio = (seconds) => Number((seconds / native).toFixed(2));
  return {
    'native, s': native,
    'callsig, s': ours,
    ratio: ratio(ours),
    'ratio, an optional keyword left out': ratio(leftOut),
  };
}

console.table(Object.fromEntries(VERSIONS.map((version) => [`TypeScript ${version}`, checkTimes(version)])));

const counts = VERSIONS.map(instantiations);
const row = (name) =>
  Object.fromEntries(VERSIONS.map((version, index) => [`TypeScript ${version}`, counts[index][name]]));
console.table(Object.fromEntries(Object.keys(counts[0]).map((name) => [name, row(name)])));
