// The bridge against Pyodide's own calls and conversions. Each figure is a median, from interleaved rounds.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { kw } from 'callsig';
import { transformSync } from 'esbuild';
import { loadPyodide } from 'pyodide';
import { median } from './median.mjs';

/** For each container, its type and its value in Python. Each holds 100,000 values. */
const CONTAINERS = {
  'a list of int': ['list[int]', 'list(range(100_000))'],
  'a list of float': ['list[float]', '[each / 2 for each in range(100_000)]'],
  'a list of str': ['list[str]', '[f"é{each}" for each in range(100_000)]'],
  'a set of int': ['set[int]', 'set(range(100_000))'],
  'a dict of str': ['dict[str, str]', '{str(each): "a" for each in range(100_000)}'],
  'a dict of float': ['dict[str, float]', '{f"k{each}": each / 2 for each in range(100_000)}'],
  'a list of pairs': ['list[tuple[str, float]]', '[(str(each), each / 2) for each in range(50_000)]'],
  'a list of records': ['list[Row]', '[{"name": str(each), "price": each / 2} for each in range(50_000)]'],
  'a list of uneven lists': ['list[list[int]]', '[list(range(each % 5)) for each in range(50_000)]'],
};

const SOURCE = `
from typing import Callable, TypedDict
class Row(TypedDict):
    name: str
    price: float
class Counter:
    def add(self, by: int) -> int: return by
def empty() -> None: pass
def size(items: list[int]) -> int: return len(items)
def apply(callback: Callable[[int], int]) -> int: return sum(map(callback, range(100)))
def add(a: int, b: int = 0) -> int: return a + b
def label(name: str, price: float) -> str: return name
${Object.values(CONTAINERS)
  .map(
    ([type, value], index) => `VALUE${index} = ${value}
def take${index}(value: ${type}) -> None: pass
def give${index}() -> ${type}: return VALUE${index}
FRESH${index} = []
def prepare${index}(count: int) -> None: FRESH${index}[:] = [${value} for _ in range(count)]
def fresh${index}() -> ${type}: return FRESH${index}.pop()`,
  )
  .join('\n')}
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
const python = (await import(`../${folder}/index.js`)).connect(pyodide);
const ours = python.import('subject');
const raw = (name) => pyodide.pyimport(`subject.${name}`);

function microseconds(action, count) {
  const start = performance.now();
  for (let done = 0; done < count; done++) action();
  return ((performance.now() - start) * 1000) / count;
}

/** The median time of each action. */
function race(actions, rounds, count) {
  const times = Array.from({ length: rounds }, () => actions.map((action) => microseconds(action, count)));
  return actions.map((_, index) => median(times.map((round) => round[index])));
}

const rounded = (figure) => +figure.toFixed(2);
const table = (cases, row) =>
  console.table(Object.fromEntries(Object.entries(cases).map(([name, each], index) => [name, row(each, index)])));

const [rawEmpty, rawAdd, rawLabel] = ['empty', 'add', 'label'].map(raw);
const { empty, add, label } = ours;
const [rawCounter, counter] = [raw('Counter')(), ours.Counter()];
const CALLS = {
  'an empty call': [() => rawEmpty(), () => empty()],
  'two positionals': [() => rawAdd(1, 2), () => add(1, 2)],
  'a str and a float': [() => rawLabel('pen', 2), () => label('pen', 2)],
  'a keyword': [() => rawAdd.callKwargs(1, { b: 2 }), () => add(1, kw({ b: 2 }))],
  'a method': [() => rawCounter.add(1), () => counter.add(1)],
};

table(CALLS, (pair) => {
  const [unit, first, second] = race([() => rawEmpty(), ...pair], 61, 5000);
  return {
    'Pyodide, µs': rounded(first),
    'callsig, µs': rounded(second),
    ratio: rounded(second / first),
    'added, in raw empty calls': rounded((second - first) / unit),
  };
});

const ROUNDS = 9;

table(CONTAINERS, (_, index) => {
  const proxy = raw(`VALUE${index}`);
  const [take, give, prepare, fresh] = ['take', 'give', 'prepare', 'fresh'].map((name) => ours[name + index]);
  const value = structuredClone(give());
  prepare(ROUNDS);
  const actions = [() => pyodide.toPy(value).destroy(), () => take(value), () => proxy.toJs(), fresh, give];
  const [toPy, taken, toJs, given, frozen] = race(actions, ROUNDS, 1);
  return {
    'toPy, ms': Math.round(toPy / 1000),
    'to Python': rounded(taken / toPy),
    'toJs, ms': Math.round(toJs / 1000),
    'from Python': rounded(given / toJs),
    'as a frozen copy': rounded(frozen / toJs),
  };
});

const [live, rawList, rawSize, rawApply] = [ours.VALUE0, raw('VALUE0'), raw('size'), raw('apply')];
function rawSmallList() {
  const list = pyodide.toPy([1, 2, 3]);
  rawSize(list);
  list.destroy();
}

/** Each has its two actions, and how often they run in a round. */
const MESSAGES = {
  'a list of three': [rawSmallList, () => ours.size([1, 2, 3]), 500],
  '100 callbacks': [() => rawApply((each) => each), () => ours.apply((each) => each), 10],
  'one item of a live list': [() => rawList.get(5), () => live[5], 500],
  'a whole live list of 100,000': [() => rawList.toJs(), () => [...live], 1],
};

table(MESSAGES, ([first, second, count]) => {
  const [theirs, own] = race([first, second], ROUNDS, count);
  return { 'Pyodide, µs': rounded(theirs), 'callsig, µs': rounded(own) };
});
