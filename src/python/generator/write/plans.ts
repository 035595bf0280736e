// From a `Type` to the plan by which the bridge converts its values.

import type { Entry, Field, Plan } from '../../plan.js';
import { substituted } from '../model/callables.js';
import { argumentsOf, keysOf } from '../model/classes.js';
import { classMembers } from '../model/members.js';
import { fullName, type ClassDefinition } from '../model/names.js';
import { membersOf, type InstanceType, type Type } from '../model/types.js';
import {
  callableOf,
  demandsOf,
  hasTextKeys,
  isBuffer,
  itemsOf,
  opposite,
  shapeOf,
  tableOf,
  type Direction,
} from './shapes.js';

/** The records and protocols that are being planned. One that is met again is recursive, and its values decide. */
type Inside = readonly ClassDefinition[];

/** A JavaScript object that has these members meets the protocol itself, and Python then calls its methods. */
function protocolPlan(type: InstanceType, inside: Inside): Plan {
  if (isBuffer(type)) return 'buffer';
  const within = [...inside, type.of];
  const call = classMembers(type.of, 'instance').find(({ name }) => name === '__call__');
  const [only, other] = call?.kind === 'function' ? call.overloads : [];
  if (only && !other) return planOf(callableOf(substituted(only, argumentsOf(type))), 'in', within);
  const fields = demandsOf(type).map(([name, own]): Field => [name, planOf(own, 'in', within)]);
  return call || !fields.length ? 'any' : ['protocol', ...fields];
}

function instancePlan(type: InstanceType, direction: Direction, inside: Inside): Plan {
  const [shape, [first, second]] = [shapeOf(type.of, direction), itemsOf(type)];
  const of = (each: Type): Plan => planOf(each, direction, inside);
  switch (shape) {
    case 'str':
    case 'bool':
    case 'int':
    case 'float':
    case 'bytes':
    case 'bytearray':
      return shape;
    case 'protocol':
      // Within another protocol it is left open, or each plan would hold half of the library.
      return inside.some((each) => shapeOf(each, 'in') === 'protocol') ? 'any' : protocolPlan(type, inside);
    case 'list':
      return [fullName(type.of) === 'typing.Sequence' ? 'sequence' : 'list', of(first)];
    case 'collection':
      return ['iterable', of(first)];
    case 'asyncIterable':
    case 'asyncIterator':
      return ['async', of(first)];
    case 'dict':
      return [hasTextKeys(first) ? 'dict' : 'map', of(first), of(second)];
    case 'record': {
      if (inside.includes(type.of)) return 'any';
      const fields = keysOf(type).map(({ name, type: own, isOptional }): Field => {
        const plan = planOf(own, direction, [...inside, type.of]);
        return isOptional ? [name, plan, 'optional'] : [name, plan];
      });
      return ['record', ...fields];
    }
    case 'handle':
      return ['handle', tableOf(type.of)];
    default:
      return [shape, of(first)];
  }
}

function unionPlan(members: readonly Type[], direction: Direction, inside: Inside): Plan {
  const plans = members
    .filter(({ kind }) => kind !== 'none')
    .map((each) => planOf(each, direction, inside))
    .flatMap((each) => (each[0] === 'union' ? (each.slice(1) as Plan[]) : [each]));
  const literals = plans.flatMap((each) => (each[0] === 'literal' ? (each.slice(1) as string[]) : []));
  const all: Plan[] = [
    ...plans.filter((each) => each[0] !== 'literal'),
    ...(literals.length ? [['literal', ...new Set(literals)] as const] : []),
  ];
  const distinct = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
  return distinct.length > 1 ? ['union', ...distinct] : (distinct[0] ?? 'any');
}

export function planOf(type: Type, direction: Direction, inside: Inside = []): Plan {
  switch (type.kind) {
    case 'instance':
      return instancePlan(type, direction, inside);
    case 'union':
      return unionPlan(type.args, direction, inside);
    case 'literal':
      return ['literal', type.value];
    case 'variable': {
      // A plain object may meet a protocol that is the variable's bound.
      const protocols =
        direction === 'in' && type.bound
          ? membersOf(type.bound).filter((each) => each.kind === 'instance' && shapeOf(each.of, 'in') === 'protocol')
          : [];
      const plans = protocols.map((each) => planOf(each, direction, inside)).filter((each) => each[0] === 'protocol');
      return plans.length ? ['union', 'variable', ...plans] : 'variable';
    }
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
