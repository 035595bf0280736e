// Decides conditions on Python's version and platform, as a type checker does.

import type { Target } from './parser.js';
import type { Conditional, Expression, Statement } from './syntax.js';

/** As Python compares tuples: by the first difference, and else the longer is the greater. */
export function compareVersions(first: readonly number[], second: readonly number[]): number {
  const index = first.findIndex((part, at) => at < second.length && part !== second[at]);
  return index < 0 ? first.length - second.length : (first[index] as number) - (second[index] as number);
}

export const dotted = (of: Expression): string =>
  of.kind === 'name' ? of.name : of.kind === 'attribute' ? `${dotted(of.of)}.${of.name}` : '';

const ORDERS: Record<string, (order: number) => boolean> = {
  Eq: (order) => order === 0,
  NotEq: (order) => order !== 0,
  Lt: (order) => order < 0,
  LtE: (order) => order <= 0,
  Gt: (order) => order > 0,
  GtE: (order) => order >= 0,
};

function orderOf(left: Expression, right: Expression, { platform, version }: Target): number | undefined {
  if (right.kind === 'text') {
    const own = { 'sys.platform': platform, 'os.name': 'posix' }[dotted(left) as 'os.name'];
    return typeof own === 'string' ? Number(own !== right.value) : undefined;
  }
  const numbers = (right.kind === 'tuple' ? right.items : [right]).map((each) =>
    each.kind === 'constant' ? Number(each.value) : NaN,
  );
  if (numbers.some(Number.isNaN)) return undefined;
  if (dotted(left) === 'sys.version_info') return compareVersions(version, numbers);
  if (left.kind !== 'subscript' || dotted(left.of) !== 'sys.version_info') return undefined;
  const [index] = left.items;
  const parts = index?.kind === 'constant' ? version.slice(Number(index.value)) : version;
  return compareVersions(parts.slice(0, numbers.length), numbers);
}

/** Whether a condition holds, or `undefined` if only running it could tell. */
function holds(test: Expression, target: Target, isChecking: boolean): boolean | undefined {
  if (/(^|\.)TYPE_CHECKING$/.test(dotted(test))) return isChecking;
  if (test.kind === 'constant') return !!test.value;
  if (test.kind === 'not') {
    const inner = holds(test.of, target, isChecking);
    return inner === undefined ? undefined : !inner;
  }
  if (test.kind === 'all' || test.kind === 'any') {
    const [each, decisive] = [test.items.map((item) => holds(item, target, isChecking)), test.kind === 'any'];
    return each.includes(decisive) ? decisive : each.includes(undefined) ? undefined : !decisive;
  }
  if (test.kind === 'call' && dotted(test.of) === 'sys.platform.startswith' && test.items[0]?.kind === 'text')
    return target.platform.startsWith(test.items[0].value);
  if (test.kind !== 'compare') return undefined;
  if (dotted(test.left) === '__name__' && test.right.kind === 'text' && test.right.value === '__main__')
    return test.operator !== 'Eq';
  const order = orderOf(test.left, test.right, target);
  return order === undefined ? undefined : ORDERS[test.operator]?.(order);
}

/** The bodies of which one will run. `isChecking` is the value of `TYPE_CHECKING`. */
export function possibleBodies(
  { branches, otherwise }: Conditional,
  target: Target,
  isChecking: boolean,
): (readonly Statement[])[] {
  const bodies: (readonly Statement[])[] = [];
  for (const { test, body } of branches) {
    const verdict = holds(test, target, isChecking);
    if (verdict !== false) bodies.push(body);
    if (verdict) return bodies;
  }
  return [...bodies, otherwise];
}
