import { requireFunction } from '../../base/functions.js';
import { isDescriptor } from './decorator.js';

type Decorator = (fn: unknown, key?: unknown, descriptor?: unknown) => unknown;

/* @__NO_SIDE_EFFECTS__ */
export function composeWrappers(first?: unknown, ...later: unknown[]): unknown {
  const wrappers = [first, ...later] as Decorator[];
  for (const each of wrappers) requireFunction('the wrapper', each);
  return (fn: unknown, key?: unknown, descriptor?: unknown) =>
    isDescriptor(descriptor)
      ? wrappers.reduceRight<unknown>((inner, each) => each(fn, key, inner), descriptor)
      : wrappers.reduceRight((inner, each) => each(inner), fn);
}
