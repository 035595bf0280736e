// The last overload of a generic function, for a call that its generic signature has refused. There are three cases,
// shown for `first` with the text `items, fallback?` and `items: T[]`:
//
// - `first(users, 1, 2)` has the wrong shape, and gets Python's message from the binder.
// - `first(users, value)`, with a `value` of type `unknown`, may be valid all the same. It is checked against the
//   generic signature again, in the types: see `Reconsidered`.
// - `first(5)` has a wrong type, which the compiler explains best. This overload then asks for one argument more than
//   the call has. The compiler skips an overload of the wrong arity, and so prints the generic signature's error.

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
import type { WithRestKeys } from './rest-keys.js';
import type { OwnSignature, SettledNames } from './signature.js';

/**
 * Whether the generic signature may have inferred the result of `kw()` as one of its `*args: A`. That happens to one
 * that was stored in a variable. Such a `Keywords` has the key `~unknown`, which the `GenericKeywords` of a `kw()`
 * written in place lacks.
 */
type MayBeSwallowed<Call, Given> =
  LayoutOf<OwnSignature<Call>['text']>['varPositional'] extends SettledNames<Call>
    ? false
    : Given extends [...unknown[], infer Last]
      ? '~unknown' extends keyof Last
        ? true
        : false
      : false;

/**
 * Whether the generic signature may have refused a valid call. It refuses a positional of type `unknown`, which could
 * be a `kw()`. It also knows only the function's own text, so it refuses a call that gives a keyword that a wrapper
 * adds, or omits one that `partial` has fixed. Keywords are not the cause if `kw()` has checked them (`gate.ts`), since
 * its result then fits any call.
 */
type MayBeValid<Call, Given> =
  IsNever<UnknownsAmong<Given>> extends false
    ? true
    : IsNever<MarkersAmong<Given, '~checked'>> extends false
      ? false
      : IsNever<CallFault<WithRestKeys<OwnSignature<Call>, Call, Given>, Given, {}, 'absent'>> extends false
        ? true
        : MayBeSwallowed<Call, Given>;

/**
 * The parameters for a call that was found valid. If the values also fit the constraints of the type parameters, they
 * are checked against those, so that the excess property check finds a typo.
 */
type Accepting<Sig extends AnySignature, Given> =
  IsNever<CallFault<Sig, Given>> extends true ? Exact<Sig, Given> : Given;

/**
 * Picks among the three cases above. `Call` is the generic signature, and `Whole` is `Given` before a union is split.
 */
type Judged<
  Sig extends AnySignature,
  Call,
  Given,
  Whole,
  Fault = CallFault<WithRestKeys<Sig, Call, Whole>, Whole, {}, 'absent'>,
> =
  IsNever<Fault> extends false
    ? IsSettled<Sig, Whole> extends true
      ? Blaming<Sig, Given, Fault>
      : Verdict<Fault, never>
    : Surely<MayBeValid<Call, Given>, Sig['text']> extends true
      ? Verdict<Reconsidered<Sig, Call, Cases<Given, {}>>, Accepting<Sig, Given>>
      : Given extends infer List extends unknown[]
        ? [...List, never]
        : never;

// The compiler postpones a `kw()` argument: see `PutOff`. Without `Unexpected`, it would meanwhile infer `Given` from
// the mapped types in `Judged`, and the `kw()` would count as a positional.
/** The arguments of a call that the generic signature `Call` has refused. */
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
