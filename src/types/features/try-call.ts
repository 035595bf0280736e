// The overloads of `tryCall`. A body must never get a value that does not fit its type, and the binder checks no types.
// So either a schema checks each parameter that has a type, or the compiler checks the arguments.

import type { BindError, Verdict } from '../base/errors.js';
import type { IsAny, IsNever, Or, ParamsOf, ResultOf, ThisOf } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Case, Cases, Step } from '../binder/binder.js';
import type { Literals } from '../compiler/inference.js';
import type { IsPending } from '../compiler/ladder.js';
import type { IsVariable, Surely } from '../compiler/variables.js';
import type { KwargsOf, PairArguments, PairCases, PairFault, UncheckedPair } from '../function/bind.js';
import type { Fn, SignedFunction } from '../function/fn.js';
import type { Keywords } from '../kw/marker.js';
import type { Arguments } from '../lists/arguments.js';
import type { LayoutOf, Nameable } from '../signature/layout.js';
import type { AnySignature } from '../signature/traits.js';
import type { LackingSchema, Unguarded } from '../signature/unchecked.js';

/** A function with a signature, or what `overload()` returns. */
type Runnable = ((...args: never) => unknown) &
  ({ readonly signature: AnySignature } | { readonly '~overloads': unknown });

/** Stands for no message. Against `never`, TypeScript 5.4 would print a message as just `string`. */
type AllChecked = 'all checked';

/**
 * Any function that `tryCall` can run on unchecked input. It has a schema for each parameter that has a type.
 *
 * @example
 * const methods: Record<string, AnyFn> = { ping: def('', () => 'pong') };
 */
export type AnyFn = { '~unchecked'?(): AllChecked } & Runnable;

/**
 * The message for a function that cannot be called without a `this`, since `tryCall` passes none. A function with an
 * asynchronous schema has a message string for its `this` type, only to stop direct calls, so it is accepted.
 */
type ThisFault<Of> = undefined extends ThisOf<Of> ? never : ThisOf<Of> extends string ? never : Say.NeedsThis;

/** The message for each parameter that unchecked input must not reach. */
type SchemaFault<Of> = Of extends unknown
  ? '~unchecked' extends keyof Of
    ? Exclude<ResultOf<Of['~unchecked']>, AllChecked>
    : Say.NeedsSchema<LackingSchema<Of['signature' & keyof Of]>>
  : never;

/** `Type` with `unknown` for each `any` in its arrays, plain objects and markers, so that those fit no type. */
type WithoutAny<Type, Depth extends 0[] = []> =
  IsAny<Type> extends true
    ? unknown
    : Depth['length'] extends 8
      ? Type
      : Type extends Keywords<infer Values>
        ? Keywords<WithoutAny<Values, Depth>>
        : Type extends readonly unknown[] | Record<string, unknown>
          ? { [Key in keyof Type]: WithoutAny<Type[Key], [...Depth, 0]> }
          : Type;

/**
 * Whether the keywords may hold a key that their type does not list. An `object` may hold any. So may a record, but its
 * values are checked for `**rest`, so that matters only if a keyword could fill some `Exposed` parameter.
 */
type HidesKeys<Each, Exposed> =
  Each extends Case<unknown, infer Kwargs>
    ? IsAny<Kwargs> extends true
      ? true
      : keyof Kwargs extends never
        ? Kwargs extends Record<string, never>
          ? false
          : true
        : string extends keyof Kwargs
          ? IsNever<Exposed> extends true
            ? false
            : true
          : false
    : true;

type EachHidesKeys<Each, Exposed> =
  Each extends Case<infer Args, infer Kwargs>
    ? IsAny<Args> extends true
      ? true
      : HidesKeys<Cases<Args, KwargsOf<Kwargs>>, Exposed>
    : true;

/** Whether the pair `[args, kwargs?]` has a type that says which arguments it holds. */
type IsTyped<Given, Exposed = string> =
  IsNever<PairCases<Given>> extends true ? false : true extends EachHidesKeys<PairCases<Given>, Exposed> ? false : true;

/** The binder's error for a pair, or `never`. The parameters that have a schema may get anything. */
type PairError<Sig extends AnySignature, Given> = PairFault<Unguarded<Sig>, PairCases<Given>, Step>;

/** Whether a pair may hold what its type does not show. */
type IsUnchecked<Sig extends AnySignature, Given> = [
  IsTyped<Given, LackingSchema<Sig> & Nameable<LayoutOf<Sig['~text']>>>,
  PairError<Sig, WithoutAny<Given>>,
] extends [true, never]
  ? false
  : true;

/**
 * `Of`, if the pair `Given` is typed and has the right shape. `PairArguments` checks the values, as it does for `bind`.
 * A value whose type is a type parameter leaves `IsUnchecked` undecided, and is typed.
 */
type TakingPair<Of extends SignedFunction, Given, Sig extends AnySignature = Of['signature']> =
  IsPending<Given> extends true
    ? Of
    : Surely<IsUnchecked<Sig, Given>, Sig['~text']> extends true
      ? never
      : IsNever<PairError<Sig, UncheckedPair<Unguarded<Sig>, Given>> | ThisFault<Of>> extends true
        ? Of
        : never;

type AsArguments<Args, Kwargs> = Args extends readonly unknown[]
  ? Kwargs extends undefined
    ? [...Args]
    : [...Args, Keywords<Kwargs>]
  : Args;

/** The binder's message for a list of known length whose shape is wrong, such as one with a misspelt keyword. */
type ShapeMessage<Of, Args, Kwargs> = Of extends SignedFunction
  ? [IsTyped<[Args, Kwargs]>, number extends Args['length' & keyof Args] ? false : true] extends [true, true]
    ? Verdict<Exclude<PairError<Of['signature'], [Args, Kwargs]>, { code: 'wrong-type' }>, never>
    : never
  : never;

/**
 * Why a call that the earlier overloads have passed by is refused, or `never`. They read only `.signature`, which does
 * not say all that an overloaded or a deprecated function takes, so its typed arguments are checked here.
 */
type LastFault<Of, Args, Kwargs> = ('~overloads' | '~old') & keyof Of extends never
  ? IsNever<SchemaFault<Of>> extends true
    ? never
    : Or<ShapeMessage<Of, Args, Kwargs>, SchemaFault<Of>>
  : [IsTyped<[Args, Kwargs]>, WithoutAny<AsArguments<Args, Kwargs>>] extends [true, ParamsOf<Of>]
    ? never
    : SchemaFault<Of>;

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
/** Inside a function that is generic in the signature: runs a call whose arguments it has taken for that signature. */
export declare function tryCall<
  Sig extends AnySignature,
  Result,
  Args extends Readonly<Arguments<Sig>>,
  Key extends string = 'key',
>(
  fn: [IsVariable<Sig, Key>, Surely<IsAny<Args>, Key>] extends [true, false] ? Fn<Sig, Result> : never,
  args: Args,
  kwargs?: undefined,
): Promise<{ ok: true; value: Awaited<Result> } | { ok: false; error: BindError }>;
export declare function tryCall<Of extends Runnable, Args extends Literals, Kwargs extends Literals = undefined>(
  fn: Or<ThisFault<Of> | LastFault<Of, Args, Kwargs>, Of>,
  args: Args,
  kwargs?: Kwargs,
): Promise<{ ok: true; value: Awaited<ResultOf<Of>> } | { ok: false; error: BindError }>;
