import { instantiations, medians } from './checker.mjs';
import { libraryPrograms } from './library.mjs';
import { GENERIC_CALLS } from './workloads.mjs';

const VERSIONS = ['7', '5.9'];

const programs = await libraryPrograms();

function checkTimes(version) {
  const times = Object.entries(medians(version, programs)).map(([name, { seconds }]) => [name, seconds]);
  return Object.fromEntries(
    times.map(([name, seconds]) => [name, `${seconds} s, ${(seconds / times[0][1]).toFixed(1)}x`]),
  );
}

console.table(Object.fromEntries(VERSIONS.map((version) => [`TypeScript ${version}`, checkTimes(version)])));

const generic = Object.fromEntries(Object.entries(GENERIC_CALLS).map(([name, workload]) => [name, workload(500)]));
const [newest, older] = VERSIONS.map((version) => medians(version, generic));
const costOf = (name) => ({
  '7, s': newest[name].seconds,
  '5.9, s': older[name].seconds,
  '7, MB': Math.round(newest[name].megabytes),
  '5.9, MB': Math.round(older[name].megabytes),
});
console.table(Object.fromEntries(Object.keys(generic).map((name) => [`500 generic calls, ${name}`, costOf(name)])));

const counts = VERSIONS.map(instantiations);
const row = (name) =>
  Object.fromEntries(VERSIONS.map((version, index) => [`TypeScript ${version}`, counts[index][name]]));
console.table(Object.fromEntries(Object.keys(counts[0]).map((name) => [name, row(name)])));
