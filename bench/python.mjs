// The bridge against Pyodide's own calls and conversions. Each figure is a ratio of medians, from interleaved rounds.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { kw } from 'callsig';
import { transformSync } from 'esbuild';
import { loadPyodide } from 'pyodide';
import { median } from './median.mjs';

const SOURCE = `
def empty() -> None: pass
def add(a: int, b: int = 0) -> int: return a + b
def take_ints(items: list[int]) -> None: pass
def take_table(table: dict[str, str]) -> None: pass
INTS = list(range(100_000))
TABLE = {str(each): "a" for each in range(100_000)}
def give_ints() -> list[int]: return INTS
def give_table() -> dict[str, str]: return TABLE
`;

const folder = '.generated/bench-python';
mkdirSync(folder, { recursive: true });
writeFileSync(`${folder}/subject.py`, SOURCE);
execFileSync(process.execPath, ['dist/python/cli.js', `${folder}/subject.py`, '--out', `${folder}/out`]);
for (const name of ['index', 'plans'])
  writeFileSync(
    `${folder}/${name}.js`,
    transformSync(readFileSync(`${folder}/out/${name}.ts`, 'utf8'), { loader: 'ts' }).code,
  );

const pyodide = await loadPyodide();
const ours = (await import(`../${folder}/index.js`)).connect(pyodide).import('subject');
const [empty, add] = ['empty', 'add'].map((name) => pyodide.pyimport(`subject.${name}`));
const [INTS, TABLE] = ['INTS', 'TABLE'].map((name) => pyodide.pyimport(`subject.${name}`));
const [ints, table] = [ours.give_ints(), ours.give_table()];

/** For each case: Pyodide's way, the bridge's, and how often to run each in a round. */
const CASES = {
  'an empty call': [() => empty(), () => ours.empty(), 20_000],
  'two positionals': [() => add(1, 2), () => ours.add(1, 2), 20_000],
  'a keyword': [() => add.callKwargs(1, { b: 2 }), () => ours.add(1, kw({ b: 2 })), 20_000],
  'a list to Python': [() => pyodide.toPy(ints).destroy(), () => ours.take_ints(ints), 2],
  'a dictionary to Python': [() => pyodide.toPy(table).destroy(), () => ours.take_table(table), 2],
  'a list from Python': [() => INTS.toJs(), () => ours.give_ints(), 2],
  'a dictionary from Python': [() => TABLE.toJs(), () => ours.give_table(), 2],
};

function microseconds(action, count) {
  const start = performance.now();
  for (let done = 0; done < count; done++) action();
  return ((performance.now() - start) * 1000) / count;
}

const rows = Object.entries(CASES).map(([name, [raw, bridged, count]]) => {
  const rounds = Array.from({ length: 9 }, () => [microseconds(raw, count), microseconds(bridged, count)]);
  const [first, second] = [0, 1].map((side) => median(rounds.map((each) => each[side])));
  return [
    name,
    {
      'Pyodide, µs': +first.toPrecision(3),
      'callsig, µs': +second.toPrecision(3),
      ratio: +(second / first).toFixed(1),
    },
  ];
});
console.table(Object.fromEntries(rows));
