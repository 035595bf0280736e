// The parameter type that accepts a valid direct call, and gives its arguments their contextual types.
//
// The union of all valid lists, `Arguments`, accepts the right calls but is a poor contextual type. Each position would
// have the type of a `kw()` beside its own, and for an index past the end of a short list the compiler uses all the
// elements of that list. So the union is wrapped in `NoInfer`, which the compiler skips when it looks for an argument's
// contextual type. The context comes instead from one tuple beside it. Each element has the parameter's type and a
// "hint", which tells a `kw()` in that position which keywords are left (`call/hints.ts`).
//
// For `url, /, method?`, that tuple is `[Hinted<Url, Hint0>, Hinted<Method, Hint1>, Hint2]`.

import type { Arguments, ListsOf } from '../call/arguments.js';
import type { Hinted } from '../call/hints.js';
import type { ListPlan } from '../call/plan.js';
import type { AnyCallee, RulesHint } from '../call/rules.js';
import type { ParsedAs } from '../signature/parse.js';
import type { AnySignature } from '../signature/traits.js';

/**
 * The valid list that has no `kw()`. A union of signatures has no single tuple of hints, so for a union this is every
 * list that all members take, and serves as the contextual type too.
 */
export type PlainList<Sig extends AnySignature, Whole extends AnySignature = Sig> = Sig extends unknown
  ? [Whole] extends [Sig]
    ? ListsOf<Sig, 'strict'>['plain']
    : Arguments<Whole>
  : never;

/**
 * What a hint knows about the function that is called, whose type is `Self`. `isStrict` says whether `kw()` may report
 * errors in its object. It is false in two cases:
 *
 * - `Self` has later overloads that take more, as `Fn<A, R> & Fn<B, R>` has. A `kw()` is resolved only once, under the
 *   first overload that is tried, so it would refuse keywords that are meant for a later one.
 * - A parameter has a name that objects inherit, such as `toString`. `kw()` would take the inherited method for a wrong
 *   value.
 *
 * This is an interface so that `isStrict` is evaluated only when a `kw()` reads it. It depends on the parameters of
 * `Self`, so evaluating it as part of those parameters would be circular.
 */
interface Callee<Sig extends AnySignature, Self> {
  readonly plan: ListPlan<Sig, ParsedAs<Sig['text']>, 'strict'>;
  readonly filled: ListsOf<Sig, 'strict'>['filled'];
  readonly isStrict: this['plan']['inherits'] extends never ? EndsIn<Self, Arguments<Sig>> : false;
}

/** Whether the last overload of `Self` takes nothing but `Lists`. */
type EndsIn<Self, Lists> = Self extends (...args: infer Last) => unknown
  ? Last[] extends Lists[]
    ? true
    : false
  : false;

type EachHinted<List extends unknown[], Of extends AnyCallee> = {
  [Index in keyof List]: Hinted<List[Index], RulesHint<Of, Index>>;
};

type DirectHints<Sig extends AnySignature, Self, Whole = Sig> = Sig extends unknown
  ? [Whole] extends [Sig]
    ? EachHinted<ListsOf<Sig, 'strict'>['longest'], Callee<Sig, Self>>
    : never
  : never;

/** The arguments of a direct call of `Self`. */
export type DirectArguments<Sig extends AnySignature, Self> = DirectHints<Sig, Self> | NoInfer<Arguments<Sig>>;
