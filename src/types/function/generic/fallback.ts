// The last overload of a generic function, for a call that its generic signature has refused.
//
// - A call of the wrong shape gets Python's message.
// - A call that may be valid all the same is put to the generic signature again, as a type: see `Reconsidered`.
// - Any other call has a wrong type. The overload then needs one argument more than the call has. The compiler passes
//   over such an overload, and prints the error of the generic signature.

import type { Verdict } from '../../base/errors.js';
import type { IsNever } from '../../base/logic.js';
import type { IsPending, RestParameter } from '../../base/ladder.js';
import type { AnyValue, Unexpected } from '../../base/quirks.js';
import type { Surely } from '../../base/variables.js';
import type { Arguments } from '../../call/arguments.js';
import type { CallFault, Cases } from '../../call/binder.js';
import type { Blaming } from '../../call/blame.js';
import type { MarkersAmong } from '../../call/keywords.js';
import type { Exact, IsSettled } from '../../call/wanted.js';
import type { LayoutOf } from '../../signature/layout.js';
import type { AnySignature } from '../../signature/traits.js';
import type { Reconsidered, UnknownsAmong } from './reconsider.js';
import type { OwnSignature, SettledNames } from './signature.js';

/** A marker from a variable is inferred as one of the `*args: A`. One that is written in place has no `~unknown`. */
type MayBeSwallowed<Call, Given> =
  LayoutOf<OwnSignature<Call>['text']>['varPositional'] extends SettledNames<Call>
    ? false
    : Given extends [...unknown[], infer Last]
      ? '~unknown' extends keyof Last
        ? true
        : false
      : false;

/**
 * Whether the generic signature may have refused a valid call: for a positional of type `unknown`, which could be a
 * marker, or for a keyword that a wrapper adds or a partial has fixed. A marker that the gate has checked fits any call.
 */
type MayBeValid<Call, Given> =
  IsNever<UnknownsAmong<Given>> extends false
    ? true
    : IsNever<MarkersAmong<Given, '~checked'>> extends false
      ? false
      : IsNever<CallFault<OwnSignature<Call>, Given, {}, 'absent'>> extends false
        ? true
        : MayBeSwallowed<Call, Given>;

/** If the values fit the constraints, they are held to those, so that a typo shows. */
type Accepting<Sig extends AnySignature, Given> =
  IsNever<CallFault<Sig, Given>> extends true ? Exact<Sig, Given> : Given;

type Judged<Sig extends AnySignature, Call, Given, Whole, Fault = CallFault<Sig, Whole, {}, 'absent'>> =
  IsNever<Fault> extends false
    ? IsSettled<Sig, Whole> extends true
      ? Blaming<Sig, Given, Fault>
      : Verdict<Fault, never>
    : Surely<MayBeValid<Call, Given>, Sig['text']> extends true
      ? Verdict<Reconsidered<Sig, Call, Cases<Given, {}>>, Accepting<Sig, Given>>
      : Given extends infer List extends unknown[]
        ? [...List, never]
        : never;

/**
 * The arguments of a call that the generic signature `Call` has refused. Without `Unexpected`, `Given` would be inferred
 * from the mapped types in `Judged` while a `kw()` is still put off, and the marker would count as a positional.
 */
export type GenericArguments<Sig extends AnySignature, Given, Whole = Given, Call = never> = Given extends unknown
  ? RestParameter<
      Given,
      Arguments<Sig>,
      {
        check: IsPending<Given> extends true
          ? Arguments<Sig> | AnyValue[]
          : Unexpected<Judged<Sig, Call, Given, Whole>, Given>;
      },
      'check'
    >
  : never;
