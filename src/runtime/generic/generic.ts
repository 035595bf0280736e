import type { Or } from '../../types/base/logic.js';
import type { Unexpected } from '../../types/compiler/inference.js';
import type { GenericFault, GenericSignature, GenericThis } from '../../types/generic/generic.js';
import type { GenericParameters } from '../../types/generic/parameters.js';
import type { AnySignature } from '../../types/signature/traits.js';
import { requireFunction } from '../base/functions.js';

/**
 * Keeps the type parameters of a body in `def`, or of a function in `adopt`. Write it in place, beside a literal text.
 *
 * @example
 * const first = def('items, *, fallback', generic(<T>({ items, fallback }: { items: T[]; fallback: T }) => items[0] ?? fallback));
 * first(['a'], kw({ fallback: '' })).length;
 */
export function generic<
  Params extends unknown[] = never,
  Result = unknown,
  This = unknown,
  Text extends string = string,
  For = 'def',
  Sig extends AnySignature = GenericSignature<Text, For, Params>,
  Args extends unknown[] = GenericParameters<Sig>,
>(
  this: NoInfer<Or<GenericFault<Text, For, Params>, unknown>>,
  body: (this: This, ...params: Params) => Result,
): (this: GenericThis<Text, For, This, Sig>, ...args: Unexpected<Args, Text>) => Unexpected<Result, Text>;
/* @__NO_SIDE_EFFECTS__ */
export function generic(body: unknown): unknown {
  requireFunction("generic()'s argument", body);
  return body;
}
