import { instantiations, medians } from './checker.mjs';
import { libraryPrograms } from './library.mjs';

const VERSIONS = ['7', '5.9'];

const programs = await libraryPrograms();

function checkTimes(version) {
  const times = Object.entries(medians(version, programs)).map(([name, { seconds }]) => [name, seconds]);
  return Object.fromEntries(
    times.map(([name, seconds]) => [name, `${seconds} s, ${(seconds / times[0][1]).toFixed(1)}x`]),
  );
}

console.table(Object.fromEntries(VERSIONS.map((version) => [`TypeScript ${version}`, checkTimes(version)])));

const counts = VERSIONS.map(instantiations);
const row = (name) =>
  Object.fromEntries(VERSIONS.map((version, index) => [`TypeScript ${version}`, counts[index][name]]));
console.table(Object.fromEntries(Object.keys(counts[0]).map((name) => [name, row(name)])));
