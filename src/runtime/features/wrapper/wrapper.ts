import { requireFunction } from '../../base/functions.js';
import { asDecorator } from './decorator.js';
import type { Around } from './invocation.js';
import { planOf } from './plan.js';
import { wrap } from './wrap.js';

/* @__NO_SIDE_EFFECTS__ */
export function wrapper(...given: unknown[]): unknown {
  const [options, around] = given.length > 1 ? given : [{}, given[0]];
  const plan = planOf(options);
  requireFunction('the wrapper', around);
  return asDecorator((fn) => wrap(fn, plan, around as Around));
}
