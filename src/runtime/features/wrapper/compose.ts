import type { ComposedWrapper, OnlyWrapper } from '../../../types/features/wrapper/wrapper.js';
import { requireFunction } from '../../base/functions.js';
import { isLegacyDecoration } from './decorator.js';

type Decorator = (fn: unknown, key?: unknown, descriptor?: unknown) => unknown;

/**
 * Several wrappers as one, with their types. The first is the outermost, as in a stack of decorators.
 *
 * @example
 * const logged = wrapper((call) => call.proceed());
 * const listed = wrapper((call) => [call.proceed()]);
 * const endpoint = composeWrappers(logged, listed);
 */
export function composeWrappers<First, Later extends unknown[]>(
  first: OnlyWrapper<First>,
  ...later: { [Index in keyof Later]: OnlyWrapper<Later[Index]> }
): ComposedWrapper<[First, ...Later]>;
/* @__NO_SIDE_EFFECTS__ */
export function composeWrappers(first?: unknown, ...later: unknown[]): unknown {
  const wrappers = [first, ...later] as Decorator[];
  for (const each of wrappers) requireFunction('the wrapper', each);
  return (fn: unknown, key?: unknown, descriptor?: unknown) =>
    isLegacyDecoration(key, descriptor)
      ? wrappers.reduceRight<unknown>((inner, each) => each(fn, key, inner), descriptor)
      : wrappers.reduceRight((inner, each) => each(inner), fn);
}
