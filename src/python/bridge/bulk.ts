// The forms in which a long column goes to Python at once: see `wire.ts`. Each gives what its items would give one by one.

import type { Plan } from '../plan.js';
import { kindOf, partOf, planForArray, planForKey, planForNumber, planForObject } from './choice.js';
import type { Wire } from './wire.js';

/** Makes the column for the parts of some containers. */
type Inner = (items: readonly unknown[], plan: Plan) => Wire;

type Rows = readonly (readonly unknown[])[];

/** Unlike `every`, this sees the holes of a sparse array. */
const areAll = <Item>(items: readonly Item[], test: (item: Item) => boolean): boolean =>
  items.findIndex((each) => !test(each)) < 0;

/** A handle has the prototype of a plain object too, but no keys. */
const isFilledObject = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  Object.getPrototypeOf(value) === Object.prototype &&
  Object.keys(value).length > 0 &&
  !(Symbol.iterator in value || Symbol.asyncIterator in value);

/** The loop is written out, since a callback for each number would take a third of the time. */
function numbersColumn(items: readonly unknown[], plan: Plan): Wire {
  const numbers = new (planForNumber(plan, true) === 'float' ? Float64Array : Int32Array)(items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (typeof item !== 'number') return undefined;
    numbers[index] = item;
    // An integer array changes a fraction, and a number beyond 32 bits.
    if (numbers[index] !== item) return undefined;
  }
  return ['numbers', numbers];
}

const zipped = (rows: Rows, plans: readonly Plan[], inner: Inner): Wire => [
  'zip',
  ...plans.map((plan, index) =>
    inner(
      rows.map((row) => row[index]),
      plan,
    ),
  ),
];

function split(rows: Rows, plan: Plan, inner: Inner): Wire {
  const [ends, items]: [Int32Array, unknown[]] = [new Int32Array(rows.length), []];
  rows.forEach((row, index) => {
    for (let at = 0; at < row.length; at++) items.push(row[at]);
    ends[index] = items.length;
  });
  return ['split', ['numbers', ends], inner(items, plan)];
}

function rowsColumn(rows: Rows, plan: Plan, inner: Inner): Wire {
  const [chosen = 'any', other] = new Set(
    [...new Set(rows.map((row) => row.length))].map((each) => planForArray(plan, each)),
  );
  if (other) return undefined;
  if (kindOf(chosen) === 'fixed') return chosen.length > 1 ? zipped(rows, chosen.slice(1) as Plan[], inner) : undefined;
  const lists = split(rows, partOf(chosen, 1), inner);
  return kindOf(chosen) === 'tuple' ? ['tuples', lists] : lists;
}

function objectsColumn(objects: readonly object[], plan: Plan, inner: Inner): Wire {
  const [chosen, keys, rows] = [planForObject(plan), objects.map(Object.keys), objects.map(Object.values)];
  // A key whose value is `undefined` has to be left out.
  if (rows.some((row) => row.includes(undefined))) return undefined;
  const [first = []] = keys;
  const isLikeFirst = (own: string[]): boolean =>
    own.length === first.length && own.every((key, at) => key === first[at]);
  if (first.length < rows.length && keys.every(isLikeFirst))
    return [
      'records',
      first,
      zipped(
        rows,
        first.map((key) => planForKey(chosen, key)),
        inner,
      ),
    ];
  return kindOf(chosen) === 'record'
    ? undefined
    : ['dicts', split(keys, 'any', inner), split(rows, partOf(chosen, 2), inner)];
}

/** The wire for a list of these items, or `undefined` if they have to go one by one. */
export function bulkColumn(items: readonly unknown[], plan: Plan, inner: Inner): Wire {
  if (typeof items[0] === 'number') return numbersColumn(items, plan);
  const areRows = areAll(items, Array.isArray);
  if (!areRows && !areAll(items, isFilledObject)) return undefined;
  // A list that holds itself many times would grow at each level that is flattened, until the memory ran out.
  if (new Set(items).size < items.length) return undefined;
  return areRows ? rowsColumn(items as Rows, plan, inner) : objectsColumn(items as object[], plan, inner);
}
