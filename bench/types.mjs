import { check, instantiations } from './checker.mjs';
import { libraryPrograms } from './library.mjs';
import { median } from './median.mjs';

const RUNS = 5;
const VERSIONS = ['7', '5.9'];

const programs = await libraryPrograms();

/** The programs take turns, so that a slow spell of the machine hits them alike. */
function checkTimes(version) {
  const rounds = Array.from({ length: RUNS }, () =>
    Object.values(programs).map((program) => check(version, program).seconds),
  );
  const times = Object.keys(programs).map((name, index) => [name, median(rounds.map((round) => round[index]))]);
  return Object.fromEntries(
    times.map(([name, seconds]) => [name, `${seconds} s, ${(seconds / times[0][1]).toFixed(1)}x`]),
  );
}

console.table(Object.fromEntries(VERSIONS.map((version) => [`TypeScript ${version}`, checkTimes(version)])));

const counts = VERSIONS.map(instantiations);
const row = (name) =>
  Object.fromEntries(VERSIONS.map((version, index) => [`TypeScript ${version}`, counts[index][name]]));
console.table(Object.fromEntries(Object.keys(counts[0]).map((name) => [name, row(name)])));
