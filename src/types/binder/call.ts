// `Call`, and step 7 of the binder: the record of a call that has no fault.
//
// For `a, b?, c?, *args, d?`, where `d` has a default, and the positionals `[1, 'x' | undefined, undefined, true]`:
//
//   a     is given for certain                       a: 1
//   b     may be `undefined`, which is "not given"   b?: 'x'
//   c     is `undefined`                             no key
//   args  gets what is left                          args: [true]
//   d     is not given, but has a default            d: its declared type

import type { Defined, IsAny, IsNever } from '../base/logic.js';
import type { Flat, Get } from '../base/objects.js';
import type { CertainKeys, MarkersAmong } from '../kw/marker.js';
import type { Arguments } from '../lists/arguments.js';
import type { Layout, LayoutOf, Nameable } from '../signature/layout.js';
import type { AnySignature, Defaults, Output, Outputs } from '../signature/traits.js';
import type { Bound, WithDefault } from '../signature/views.js';
import type { CallFault, Case, Cases, DealOf, Dealt, Entries, IndexKeys, Leftover } from './binder.js';

/**
 * Binds a call in the types: the bound record, with the arguments' own types, or a `CallError`.
 *
 * @example
 * type Ok = Call<Signature<'a, *, b'>, [1], { b: 2 }>; // { a: 1; b: 2 }
 */
export type Call<Sig extends AnySignature, Args extends readonly unknown[], Kwargs = {}> =
  IsNever<CallFault<Sig, Args, Kwargs>> extends true ? CallRecord<Sig, Args, Kwargs> : CallFault<Sig, Args, Kwargs>;

/**
 * The type of a value in the record: the argument's own, or the output type of the parameter's schema if it has one.
 */
type Kept<Sig extends AnySignature, Name, Value> = Get<Outputs<Sig>, Name, Value>;

/** The optional parameters in `Entry` whose value may be `undefined`, which counts as not given. */
type MaybeUndefined<Entry, Optional> = Entry extends [infer Name, infer Value]
  ? Name extends Optional
    ? undefined extends Value
      ? Name
      : never
    : never
  : never;

/** The parameters among `Name` whose schema may give `undefined`. */
type Blankable<Sig extends AnySignature, Name> = Name extends keyof Outputs<Sig>
  ? undefined extends Outputs<Sig>[Name]
    ? Name
    : never
  : never;

/** The parameters among `Name` whose value is certainly `undefined`. */
type OnlyUndefined<Values, Name> = Name extends keyof Values
  ? [IsAny<Values[Name]>, Values[Name]] extends [false, undefined]
    ? Name
    : never
  : never;

/**
 * Builds the record from the positionals `Given` and the keywords `Kwargs`. The parameters with defaults are local
 * variables. `Entry` is the union of `[name, value]` that the call gives, and `Values` the same as an object. `Sure`
 * are the names that certainly have a value, and `Possible` those that may.
 */
type Build<
  Sig extends AnySignature,
  Of extends Layout,
  Given extends Dealt,
  Kwargs,
  Entry extends [string, unknown] = Entries<Of, Given, Kwargs>,
  Values = { [Each in Entry as Each[0]]: Each[1] },
  Sure = Exclude<
    Given['certain'] | (CertainKeys<Kwargs> & Nameable<Of>),
    MaybeUndefined<Entry, Of['optional']> | Blankable<Sig, Of['optional']>
  >,
  Possible =
    | Exclude<Entry[0], OnlyUndefined<Values, MaybeUndefined<Entry, Of['optional']>>>
    | (Exclude<Nameable<Of>, Entry[0]> & IndexKeys<Kwargs>),
> = Flat<
  {
    [Name in (Sure | (keyof Defaults<Sig> & Of['optional'])) & string]: Name extends Sure
      ? Kept<Sig, Name, Get<Values, Name>>
      : WithDefault<Sig, Name>;
  } & {
    [Name in Exclude<Possible, Sure | keyof Defaults<Sig>> & string]?: Defined<
      Kept<Sig, Name, Get<Values, Name, Output<Sig, Name>>>
    >;
  } & { [Name in Of['varPositional']]: Kept<Sig, Name, Given['left']> } & {
    [Name in Of['varKeyword']]: Kept<Sig, Name, Mutable<Leftover<Of, Kwargs>>>;
  }
>;

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] } & {};

type CaseRecord<Sig extends AnySignature, Each> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsAny<Kwargs> extends true
      ? Bound<Sig>
      : Build<Sig, LayoutOf<Sig['~text']>, DealOf<Sig, Args>, Kwargs>
    : never;

/** The record of a call that has no fault. */
export type CallRecord<Sig extends AnySignature, Args, Kwargs = {}> = Sig extends unknown
  ? string extends Sig['~text']
    ? Bound<Sig>
    : IsAny<Args> extends true
      ? Bound<Sig>
      : IsEveryList<Sig, Args> extends true
        ? Bound<Sig>
        : CaseRecord<Sig, Cases<Args, Kwargs>>
  : never;

/**
 * Whether `Args` is all of `Arguments<Sig>`, as in a constructor that binds its `...args`. The record is then just
 * `Bound<Sig>`: a union with a record for each list would be of no use.
 */
type IsEveryList<Sig extends AnySignature, Args> =
  IsNever<MarkersAmong<Args>> extends true ? false : IsNever<Exclude<Arguments<Sig>, Args>>;
