// Finds the part of a plan that is for a JavaScript value.

import type { Field, Plan } from '../../plan.js';

export const kindOf = (plan: Plan): string => (typeof plan === 'string' ? plan : plan[0]);

/** The plan at this place in another, or `any`. */
export const partOf = (plan: Plan, index: number): Plan =>
  typeof plan === 'string' ? 'any' : ((plan[index] as Plan) ?? 'any');

/** The member of a union that has the first of these kinds, or the plan itself if it has one of them. */
export function pick(plan: Plan, kinds: readonly string[], suits: (member: Plan) => boolean = () => true): Plan {
  if (plan === 'any') return plan;
  const members = kindOf(plan) === 'union' ? (plan.slice(1) as Plan[]) : [plan];
  for (const kind of kinds) for (const member of members) if (kindOf(member) === kind && suits(member)) return member;
  return 'any';
}

export const planForNumber = (plan: Plan, isWhole: boolean): Plan =>
  typeof plan === 'string' && (plan === 'int' || plan === 'float')
    ? plan
    : pick(plan, isWhole ? ['int', 'any', 'float'] : ['float', 'any', 'int']);

export const planForArray = (plan: Plan, length: number): Plan =>
  pick(plan, ['list', 'iterable', 'fixed', 'tuple'], (each) => kindOf(each) !== 'fixed' || each.length === length + 1);

export const planForObject = (plan: Plan): Plan => pick(plan, ['record', 'dict', 'map']);

/** The plan for the value under a key, within what `planForObject` gave. */
export const planForKey = (chosen: Plan, key: string): Plan =>
  kindOf(chosen) === 'record'
    ? ((chosen.slice(1) as Field[]).find(([name]) => name === key)?.[1] ?? 'any')
    : partOf(chosen, 2);

/** A key of a dictionary and an item of a set must be hashable, so there an array is a tuple. */
export const hashable = (plan: Plan): Plan =>
  plan === 'any' ? ['union', 'any', ['tuple', 'any'], ['frozenset', 'any']] : plan;
