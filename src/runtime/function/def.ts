import type * as Say from '../../types/base/messages.js';
import type { CheckedSignature, DefinedFunction } from '../../types/function/def.js';
import type { Fn } from '../../types/function/fn.js';
import type { GenericFunction } from '../../types/generic/function.js';
import type { GenericBody } from '../../types/generic/generic.js';
import type { Untyped } from '../../types/signature/check.js';
import type { AnySignature } from '../../types/signature/traits.js';
import type { Bound } from '../../types/signature/views.js';
import { invalid, labelOf, toError } from '../base/errors.js';
import { requireFunction } from '../base/functions.js';
import { optionsOf } from '../base/options.js';
import { signature, tableOf } from '../signature/signature.js';
import { caller } from './caller.js';
import { publish, type Body } from './core.js';

/**
 * A function with a signature. The body gets the bound record, and `this`.
 *
 * @example
 * const scale = def('x, /, *, by?', ({ x, by = 2 }: { x: number; by?: number }) => x * by);
 * scale(3, kw({ by: 10 }));
 */
export function def<Text extends string, Types = Record<string, unknown>, Result = unknown, This = unknown>(
  // A body with no annotation leaves `Types` at its default, and goes on to a later overload.
  this: string extends keyof Types ? never : unknown,
  text: CheckedSignature<Text, Types>,
  body: (this: This, bound: Types) => Result,
  options?: { name?: string },
): DefinedFunction<Text, Types, Result, This>;
/** A function with a schema that is marked as asynchronous. Only `tryCall` can run it. */
export function def<Sig extends AnySignature & { '~traits': { async: object } }, Result>(
  sig: Sig,
  body: (this: void, bound: Bound<Sig>) => Result,
  options?: { name?: string },
): Fn<Sig, Result, Say.NeedsTryCall<keyof Sig['~traits']['async'] & string>>;
/** A function with this signature. The body gets the bound record, and `this`. */
export function def<Sig extends AnySignature, Result, This = unknown>(
  sig: Sig,
  body: (this: This, bound: Bound<Sig>) => Result,
  options?: { name?: string },
): Fn<Sig, Result, This>;
/** A function whose body has type parameters: `def(text, generic(body))`. */
export function def<Text extends string, Body = never>(
  text: Text,
  body: GenericBody<Text, Body>,
  options?: { name?: string },
): GenericFunction<Body>;
/** A function with a signature. A body with no annotation gets values of type `unknown`. */
export function def<
  Spec extends string | AnySignature,
  Types = Spec extends string ? Untyped<Spec> : unknown,
  Result = unknown,
  This = unknown,
>(
  text: CheckedSignature<Spec, Types>,
  // The intersection makes the compiler read a generic body with constraints in place of its type parameters.
  body: ((this: This, bound: Types) => Result) & { readonly length: number },
  options?: { name?: string },
): DefinedFunction<Spec, Types, Result, This>;
/* @__NO_SIDE_EFFECTS__ */
export function def(spec: unknown, body: (bound: never) => unknown, options: unknown = {}): unknown {
  const sig = typeof spec === 'string' ? signature(spec) : spec;
  const table = tableOf(sig);
  requireFunction('the body', body);
  const { name = body.name } = optionsOf(options, 'name');
  if (typeof name !== 'string') throw toError(invalid('the name', 'a string', name));
  return publish(caller(table, body as Body, labelOf(name, sig)), sig, { table, body: body as Body }, name);
}
