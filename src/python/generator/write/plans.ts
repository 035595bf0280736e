// From a `Type` to the plan by which the bridge converts its values.

import type { Entry, Field, Plan } from '../../plan.js';
import { keysOf } from '../model/classes.js';
import type { ClassDefinition } from '../model/names.js';
import { partsOf, type InstanceType, type Type } from '../model/types.js';
import { hasTextKeys, itemsOf, opposite, shapeOf, tableOf, type Direction } from './shapes.js';

/** The records that are being planned. One that is met again is recursive, and its values decide for themselves. */
type Inside = readonly ClassDefinition[];

function instancePlan(type: InstanceType, direction: Direction, inside: Inside): Plan {
  const [shape, [first, second]] = [shapeOf(type.of, direction), itemsOf(type)];
  const of = (each: Type): Plan => planOf(each, direction, inside);
  switch (shape) {
    case 'str':
      return direction === 'out' ? shape : 'any';
    case 'bool':
    case 'protocol':
      return 'any';
    case 'int':
    case 'float':
    case 'bytes':
    case 'bytearray':
      return shape;
    case 'collection':
      return ['iterable', of(first)];
    case 'asyncIterable':
    case 'asyncIterator':
      return ['async', of(first)];
    case 'dict':
      return [hasTextKeys(first) ? 'dict' : 'map', of(first), of(second)];
    case 'record': {
      if (inside.includes(type.of)) return 'any';
      const fields = keysOf(type).map((key): Field => [key.name, planOf(key.type, direction, [...inside, type.of])]);
      return ['record', ...fields.filter(([, plan]) => plan !== 'any')];
    }
    case 'handle':
      return direction === 'in' ? 'any' : ['handle', tableOf(type.of)];
    default:
      return [shape, of(first)];
  }
}

/** The plan with `any` beside each `int` within it. */
const allowingFractions = (plan: Plan): Plan =>
  plan === 'int'
    ? ['union', 'int', 'any']
    : typeof plan === 'string' || plan[0] === 'record'
      ? plan
      : plan[0] === 'union'
        ? [
            'union',
            ...(plan.slice(1) as Plan[]).map((each) => (each === 'int' ? each : allowingFractions(each))),
            ...(plan.includes('int') ? ['any' as const] : []),
          ]
        : ([plan[0], ...(plan.slice(1) as Plan[]).map(allowingFractions)] as unknown as Plan);

/** Whether this member of a union may take a container that holds a fraction. */
function holdsFractions(type: Type): boolean {
  const isOpen = (part: Type): boolean =>
    part.kind === 'unknown' ||
    part.kind === 'variable' ||
    (part.kind === 'instance' && /^(float|protocol)$/.test(shapeOf(part.of, 'in')));
  return 'args' in type ? partsOf(type).slice(1).some(isOpen) : isOpen(type);
}

function unionPlan(members: readonly Type[], direction: Direction, inside: Inside): Plan {
  // These cross alike under every plan. As `any`, they would let a fraction pass for an `int | None`.
  const isNeutral = (type: Type): boolean =>
    type.kind === 'none' ||
    (type.kind === 'literal' && typeof type.value !== 'number') ||
    (type.kind === 'instance' && direction === 'in' && /^(str|bool|handle)$/.test(shapeOf(type.of, direction)));
  const plans = members.filter((each) => !isNeutral(each)).map((each) => planOf(each, direction, inside));
  // An array goes to the first member that takes arrays, so that one must not refuse what a later one takes.
  const isLenient = direction === 'in' && members.some(holdsFractions);
  const flat = plans
    .flatMap((each) => (each[0] === 'union' ? (each.slice(1) as Plan[]) : [each]))
    .map((each) => (isLenient && each !== 'int' ? allowingFractions(each) : each));
  const distinct = [...new Map(flat.map((each) => [JSON.stringify(each), each])).values()];
  const hasPlainValue = members.some((each) => isNeutral(each) && each.kind !== 'none');
  return distinct.length > 1 || (distinct[0] && direction === 'out' && hasPlainValue)
    ? ['union', ...distinct]
    : (distinct[0] ?? 'any');
}

export function planOf(type: Type, direction: Direction, inside: Inside = []): Plan {
  switch (type.kind) {
    case 'instance':
      return instancePlan(type, direction, inside);
    case 'union':
      return unionPlan(type.args, direction, inside);
    case 'literal':
      return typeof type.value === 'number' ? 'int' : 'any';
    case 'tuple':
      return ['fixed', ...type.args.map((each) => planOf(each, direction, inside))];
    case 'callable': {
      const [result, ...parameters] = type.args as [Type, ...Type[]];
      return [
        'function',
        planOf(result, direction, inside),
        ...parameters.map((each) => planOf(each, opposite(direction), inside)),
      ];
    }
    default:
      return 'any';
  }
}

export function fieldEntry(name: string, type: Type, taken: Type = type): Entry {
  const [read, written] = [planOf(type, 'out'), planOf(taken, 'in')];
  return JSON.stringify(read) === JSON.stringify(written) ? [name, 'field', read] : [name, 'field', read, written];
}
