// Whether the signature `After` accepts every call that `Before` accepts, without trying every subset of the keywords.
//
// Leaving keywords out can only cause "missing argument", and adding keywords can only cause the other errors. So for
// each number of positionals, two calls decide: the one with the fewest keywords and the one with the most. For
// `Before` = `a, b?`, these calls are bound to `After`:
//
//   positionals  fewest keywords  most keywords
//   none         a                a, b
//   a            none             b
//   a, b         none             none
//
// If `After` is `a, /, b?`, the first row fails, because `a` is no longer a keyword.

import type { Defined, IsNever } from '../base/logic.js';
import type { IndexSignatures, NamedProperties, ValueOf, Without } from '../base/objects.js';
import type { CallFault, IndexKeys, Step } from '../binder/binder.js';
import type { AlternativeFault } from '../binder/faults.js';
import type { KeysOf } from '../kw/marker.js';
import type { Layout, LayoutOf, Nameable } from '../signature/layout.js';
import type { TypedSignature } from '../signature/signature.js';
import type { AnySignature, Input, Taken } from '../signature/traits.js';
import type { KeywordsOf, RestType, SignatureOf, Signed, Surplus } from '../signature/views.js';

type TypeOf<Sig extends AnySignature, Name> = Name extends LayoutOf<Sig['~text']>['optional']
  ? Defined<Input<Sig, Name>>
  : Input<Sig, Name>;

type Giving<Sig extends AnySignature, Names> = { [Name in Names & string]: TypeOf<Sig, Name> };

/**
 * The keys that `Before` would collect in its `**rest`, but that `After` knows by name. From `**rest` to
 * `*, x?, **rest`, that is `x`: a value that was fine for `**rest` must now fit the parameter.
 */
type Contested<After extends AnySignature, Before extends AnySignature> = Exclude<
  (Nameable<LayoutOf<After['~text']>> | Taken<After> | KeysOf<RestType<After>>) & IndexKeys<RestType<Before>>,
  Nameable<LayoutOf<Before['~text']>> | Taken<Before> | KeysOf<RestType<Before>>
>;

/**
 * The errors of `After` for the positionals `Args`, where `Open` are the names that a keyword can still fill. The three
 * calls have the fewest keywords, the most keywords, and the arbitrary keys that a `**rest` allows.
 */
type FaultsAt<After extends AnySignature, Before extends AnySignature, Args, Open, Rest = RestType<Before>> =
  | CallFault<After, Args, Giving<Before, Exclude<Open, LayoutOf<Before['~text']>['optional']>> & NamedProperties<Rest>>
  | CallFault<
      After,
      Args,
      Giving<Before, Open> & NamedProperties<Rest> & Record<Contested<After, Before>, ValueOf<IndexSignatures<Rest>>>,
      'types'
    >
  | CallFault<After, [], IndexSignatures<Rest>, 'types'>;

/**
 * Adds one positional a step. `Of` is the layout of `Before`, and `Names` are its positional parameters that `Args` has
 * not filled yet. `Open` is as in `FaultsAt`, and `Found` collects the errors. A count that leaves a required
 * positional-only parameter unfilled is skipped, since `Before` has no such call.
 */
type FaultsByCount<
  After extends AnySignature,
  Before extends AnySignature,
  Of extends Layout,
  Names,
  Args extends unknown[],
  Open,
  Found = never,
> = Names extends [infer Name, ...infer Later]
  ? FaultsByCount<
      After,
      Before,
      Of,
      Later,
      [...Args, TypeOf<Before, Name>],
      Exclude<Open, Name>,
      | Found
      | (Name extends Exclude<Of['positionalOnly'][number], Of['optional']>
          ? never
          : FaultsAt<After, Before, Args, Open>)
    >
  : Found | FaultsAt<After, Before, [...Args, ...Surplus<Before>], Open>;

type Faults<After extends AnySignature, Before> = Before extends AnySignature
  ? After extends unknown
    ? FaultsByCount<
        After,
        Before,
        LayoutOf<Before['~text']>,
        LayoutOf<Before['~text']>['positional'],
        [],
        Nameable<LayoutOf<Before['~text']>>
      >
    : never
  : never;

type WithoutAlternatives<Sig extends AnySignature> = Sig extends { readonly '~traits': { alternatives: unknown } }
  ? TypedSignature<Sig['~text'], Sig['~types'], Without<Sig['~traits'], 'alternatives'>>
  : Sig;

type EachFits<After extends AnySignature, Kwargs> = Kwargs extends unknown
  ? AlternativeFault<After, Kwargs, Step>
  : never;

/**
 * If the types of `After` are a union, the fewest and the most keywords do not decide. So that is checked separately:
 * each set of keywords that `Before` takes must fit a member of the union.
 */
type UnionFaults<After extends AnySignature, Before> = Before extends AnySignature
  ? After extends unknown
    ? EachFits<
        After,
        KeywordsOf<Before> & Partial<Record<Contested<After, Before>, ValueOf<IndexSignatures<RestType<Before>>>>>
      >
    : never
  : never;

type Decide<After extends AnySignature, Before extends AnySignature> = string extends After['text'] | Before['text']
  ? boolean
  : IsNever<Faults<WithoutAlternatives<After>, Before> | UnionFaults<After, Before>>;

/** Whether `After` accepts every call that `Before` accepts, by shape and by parameter types. */
export type CanReplace<After extends Signed, Before extends Signed> = Decide<SignatureOf<After>, SignatureOf<Before>>;

/** A call that a new signature refuses, or understands differently. */
export interface BreakingChange {
  /** `refused`: the call no longer binds. `changed`: it binds, but to other parameters or defaults. */
  readonly kind: 'refused' | 'changed';
  readonly reason: string;
  /** A call that shows it. Each value is the name of the parameter that it was meant for. */
  readonly call: { readonly args: readonly string[]; readonly kwargs: Readonly<Record<string, string>> };
}

/** Whether `after` accepts every call that `before` accepts. It sees shapes, not types or schemas. */
export declare function canReplace(after: Signed, before: Signed): boolean;

/** The calls that `after` refuses or understands differently, each with its reason. */
export declare function breakingChanges(before: Signed, after: Signed): BreakingChange[];
