// The parameters under which a direct call is typed and accepted.
//
// The union of all valid lists accepts the right calls, but is a poor context. Each position would hold a marker beside
// its type, and past the end of a short list the compiler takes all the elements of that list. So that union is wrapped
// in `NoInfer`, which it passes over when it looks for an argument's context. One list of hints stands beside it.
//
// For `url, /, method?`, the hints are `[Hinted<Url, Hint0>, Hinted<Method, Hint1>, Hint2]`.

import type { Arguments, ListsOf } from '../call/arguments.js';
import type { Hinted } from '../call/hints.js';
import type { ListPlan } from '../call/plan.js';
import type { AnyCallee, RulesHint } from '../call/rules.js';
import type { ParsedAs } from '../signature/parse.js';
import type { AnySignature } from '../signature/traits.js';

/**
 * The list without a marker. A union of signatures has no single set of hints, so all the lists that it takes serve as
 * its context.
 */
export type PlainList<Sig extends AnySignature, Whole extends AnySignature = Sig> = Sig extends unknown
  ? [Whole] extends [Sig]
    ? ListsOf<Sig, 'strict'>['plain']
    : Arguments<Whole>
  : never;

/**
 * A `kw()` is resolved once, under the first overload that is tried. So it must not refuse its object if the value that
 * is called, `Self`, has later overloads that take more, as `Fn<A, R> & Fn<B, R>` has. Nor must it under a name that
 * objects inherit, where it would take the inherited value for a wrong one. This is an interface so that the question
 * waits for a `kw()`: asked while the parameters are worked out, it would depend on them.
 */
interface Callee<Sig extends AnySignature, Self> {
  readonly plan: ListPlan<Sig, ParsedAs<Sig['text']>, 'strict'>;
  readonly filled: ListsOf<Sig, 'strict'>['filled'];
  readonly isStrict: this['plan']['inherits'] extends never ? EndsIn<Self, Arguments<Sig>> : false;
}

/** Whether the last overload takes no more than these lists. */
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
