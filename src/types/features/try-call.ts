// The overloads of `tryCall`. A body must never get a value that does not fit its type, and the binder checks no types. So
// either a schema checks each parameter that has a type, or the compiler checks the arguments.

import type { BindError } from '../base/errors.js';
import type { IsAny, IsNever, Or, ParamsOf, ResultOf, ThisOf } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { ValueOf } from '../base/objects.js';
import type { Case, Cases, Step } from '../binder/binder.js';
import type { Literals } from '../compiler/inference.js';
import type { IsPending } from '../compiler/ladder.js';
import type { KwargsOf, PairArguments, PairCases, PairFault } from '../function/bind.js';
import type { SignedFunction } from '../function/fn.js';
import type { Keywords } from '../kw/marker.js';
import type { AnySignature } from '../signature/traits.js';
import type { LackingSchema, Unguarded } from '../signature/unchecked.js';

/** A function with a signature, or what `overload()` returns. */
type Runnable = ((...args: never) => unknown) &
  ({ readonly signature: AnySignature } | { readonly '~overloads': unknown });

/**
 * Any function that `tryCall` can run on unchecked input. It has a schema for each parameter that has a type.
 *
 * @example
 * const methods: Record<string, AnyFn> = { ping: def('', () => 'pong') };
 */
export type AnyFn = { '~unchecked'?(): never } & Runnable;

/**
 * The message for a function that cannot be called without a `this`, since `tryCall` passes none. A function with an
 * asynchronous schema has a message string for its `this` type, only to stop direct calls, so it is accepted.
 */
type ThisFault<Of> = undefined extends ThisOf<Of> ? never : ThisOf<Of> extends string ? never : Say.NeedsThis;

/** The message for each parameter that unchecked input must not reach. */
type SchemaFault<Of> = Of extends unknown
  ? '~unchecked' extends keyof Of
    ? ResultOf<Of['~unchecked']>
    : Say.NeedsSchema<LackingSchema<Of['signature' & keyof Of]>>
  : never;

/**
 * Whether the compiler sees each value of a call, and each key. It does not under `any`, nor in a record or an `object`,
 * which may hold any keyword.
 */
type IsSeen<Each> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? true extends IsAny<Args[number] | Kwargs | ValueOf<Kwargs>> | (string extends keyof Kwargs ? true : false)
      ? false
      : keyof Kwargs extends never
        ? Kwargs extends Record<string, never>
          ? true
          : false
        : true
    : false;

type EachSeen<Each> =
  Each extends Case<infer Args extends readonly unknown[], infer Kwargs>
    ? IsAny<Args> extends true
      ? false
      : IsSeen<Cases<Args, KwargsOf<Kwargs>>>
    : false;

/** Whether the pair `[args, kwargs?]` has types that say all that it holds. */
type IsTyped<Given> = IsNever<PairCases<Given>> extends true ? false : EachSeen<PairCases<Given>>;

/** `Of`, if the typed pair `Given` binds to its signature. The parameters that have a schema may get anything. */
type TakingPair<Of extends SignedFunction, Given> =
  IsPending<Given> extends true
    ? Of
    : [IsTyped<Given>, PairFault<Unguarded<Of['signature']>, PairCases<Given>, Step> | ThisFault<Of>] extends [
          true,
          never,
        ]
      ? Of
      : never;

type AsArguments<Args, Kwargs> = Args extends readonly unknown[]
  ? Kwargs extends undefined
    ? [...Args]
    : [...Args, Keywords<Kwargs>]
  : Args;

/** Whether a direct call takes these arguments, for a function whose `.signature` does not say all that it takes. */
type TakesDirectly<Of, Args, Kwargs> = ('~overloads' | '~old') & keyof Of extends never
  ? false
  : [IsTyped<[Args, Kwargs]>, AsArguments<Args, Kwargs>] extends [true, ParamsOf<Of>]
    ? true
    : false;

/**
 * Runs a function on unchecked input, awaiting its schemas and its result. Only a refusal of this call is `ok: false`;
 * what the function throws rejects. Each parameter that has a type needs a schema, unless the arguments' types fit.
 *
 * @example
 * const echo = def('x', ({ x }) => x);
 * const result = await tryCall(echo, JSON.parse('[2]'));
 * console.log(result.ok ? result.value : result.error.code);
 */
export declare function tryCall<Of extends AnyFn>(
  fn: Or<ThisFault<Of> | SchemaFault<Of>, Of>,
  args: unknown,
  kwargs?: unknown,
): Promise<{ ok: true; value: Awaited<ResultOf<Of>> } | { ok: false; error: BindError }>;
export declare function tryCall<Of extends SignedFunction, const Given = { pending: true }>(
  fn: TakingPair<Of, Given>,
  ...call: PairArguments<Unguarded<Of['signature']>, Given, 'early'>
): Promise<{ ok: true; value: Awaited<ResultOf<Of>> } | { ok: false; error: BindError }>;
// Padding: see `NoList`.
export declare function tryCall(padding: never, ...more: never[]): never;
export declare function tryCall<Of extends Runnable, Args extends Literals, Kwargs extends Literals = undefined>(
  fn: Or<ThisFault<Of> | (TakesDirectly<Of, Args, Kwargs> extends true ? never : SchemaFault<Of>), Of>,
  args: Args,
  kwargs?: Kwargs,
): Promise<{ ok: true; value: Awaited<ResultOf<Of>> } | { ok: false; error: BindError }>;
