// The forms in which a long column crosses at once. Each gives what its items would give one by one.

import type { Plan } from '../../plan.js';
import type { Bulk, Column } from '../protocol/messages.js';
import { kindOf, partOf, planForArray, planForKey, planForNumber, planForObject } from './choice.js';
import { recordOf } from './containers.js';
import type { Incoming, Outgoing } from './kind.js';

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
export function writeNumbers(items: readonly unknown[], plan: Plan, out: Outgoing): Bulk | undefined {
  const format = planForNumber(plan, true) === 'float' ? 'd' : 'i';
  const numbers = new (format === 'd' ? Float64Array : Int32Array)(items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (typeof item !== 'number') return undefined;
    numbers[index] = item;
    // An integer array changes a fraction, and a number beyond 32 bits.
    if (numbers[index] !== item) return undefined;
  }
  return { kind: 'numbers', format, attachment: out.attach(numbers) };
}

const columnsOf = (rows: Rows, plans: readonly Plan[], out: Outgoing): Column[] =>
  plans.map((plan, index) =>
    out.column(
      rows.map((row) => row[index]),
      plan,
    ),
  );

function endsOf(rows: Rows, out: Outgoing): Column {
  let end = 0;
  return out.column(
    rows.map(({ length }) => (end += length)),
    'int',
  );
}

function joined(rows: Rows): unknown[] {
  const items: unknown[] = [];
  for (const row of rows) for (let at = 0; at < row.length; at++) items.push(row[at]);
  return items;
}

function writeArrays(rows: Rows, plan: Plan, out: Outgoing): Bulk | undefined {
  const lengths = new Set(rows.map((row) => row.length));
  const [chosen = 'any', other] = new Set([...lengths].map((each) => planForArray(plan, each)));
  if (other) return undefined;
  if (kindOf(chosen) === 'fixed')
    return chosen.length > 1
      ? { kind: 'table', type: 'tuple', columns: columnsOf(rows, chosen.slice(1) as Plan[], out) }
      : undefined;
  const type = kindOf(chosen) === 'tuple' ? 'tuple' : 'list';
  return { kind: 'rows', type, ends: endsOf(rows, out), values: out.column(joined(rows), partOf(chosen, 1)) };
}

function writeObjects(objects: readonly object[], plan: Plan, out: Outgoing): Bulk | undefined {
  const [chosen, keys, rows] = [planForObject(plan), objects.map(Object.keys), objects.map(Object.values)];
  // A key whose value is `undefined` has to be left out.
  if (rows.some((row) => row.includes(undefined))) return undefined;
  const [first = []] = keys;
  const isLikeFirst = (own: string[]): boolean =>
    own.length === first.length && own.every((key, at) => key === first[at]);
  if (first.length < rows.length && keys.every(isLikeFirst))
    return {
      kind: 'table',
      type: 'dict',
      keys: first,
      columns: columnsOf(
        rows,
        first.map((key) => planForKey(chosen, key)),
        out,
      ),
    };
  if (kindOf(chosen) === 'record') return undefined;
  return {
    kind: 'rows',
    type: 'dict',
    ends: endsOf(rows, out),
    keys: keys.flat(),
    values: out.column(joined(rows), partOf(chosen, 2)),
  };
}

/** The column for these containers, or `undefined` if they have to go one by one. */
export function writeRows(items: readonly unknown[], plan: Plan, out: Outgoing): Bulk | undefined {
  const areArrays = areAll(items, Array.isArray);
  if (!areArrays && !areAll(items, isFilledObject)) return undefined;
  // A list that holds itself many times would grow at each level that is flattened, until the memory ran out.
  if (new Set(items).size < items.length) return undefined;
  return areArrays ? writeArrays(items as Rows, plan, out) : writeObjects(items as object[], plan, out);
}

export function readBulk(bulk: Bulk, from: Incoming): unknown[] {
  if (bulk.kind === 'numbers') {
    // A copy starts at an offset that suits any size of number.
    const { buffer } = from.attachment(bulk.attachment).slice();
    return Array.from(bulk.format === 'd' ? new Float64Array(buffer) : new Int32Array(buffer));
  }
  if (bulk.kind === 'table') {
    const columns = bulk.columns.map((each) => from.column(each));
    const rows = (columns[0] as unknown[]).map((_, index) => columns.map((column) => column[index]));
    return bulk.keys ? rows.map((row) => recordOf(bulk.keys as string[], row)) : rows;
  }
  const [ends, keys, values] = [
    from.column(bulk.ends) as number[],
    bulk.keys && from.column(bulk.keys),
    from.column(bulk.values),
  ];
  return ends.map((end, index) => {
    const partOf = (all: unknown[]): unknown[] => all.slice(index && ends[index - 1], end);
    return keys ? recordOf(partOf(keys), partOf(values)) : partOf(values);
  });
}
