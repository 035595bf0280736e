// The type of a function with a signature.
//
// Take `add`, with the text `a, b` and two numbers. A call stops at the first overload of `Fn` that fits:
//
// 1. The first takes no call. It is there for signature help.
// 2. `add(1, 2)` and `add(1, kw({ b: 2 }))` fit the second by plain assignability, with no binder (`DirectArguments`).
// 3. The third takes nothing more. Through it, a union of functions is called.
// 4. The last but one infers the arguments as `Given`. It takes a valid call that the second refuses because a value of
//    type `unknown` could be a marker.
// 5. `add(1, 2, 3)` reaches the last. That runs the binder and gets the parameter list `[1, 2, 'takes 2 positional
//    arguments but 3 were given']`, so the compiler prints the message on the `3`.

import type { Verdict } from '../base/errors.js';
import type { First, Lengths, Started, Tail } from '../base/lists.js';
import type { IsNever, IsUnion, ParamsOf, ResultOf, ThisOf } from '../base/logic.js';
import type { CallFault } from '../binder/binder.js';
import type { Blamed } from '../binder/blame.js';
import type { Exact } from '../binder/values.js';
import type { AnyValue } from '../compiler/inference.js';
import type { IsPending, NoList, RestParameter } from '../compiler/ladder.js';
import type { DecideNow } from '../compiler/variables.js';
import type { Hinted } from '../kw/hints.js';
import type { MarkersAmong } from '../kw/marker.js';
import type { Arguments, Lists, ListsOf } from '../lists/arguments.js';
import type { AnySignature } from '../signature/traits.js';
import type { SchemaCheck } from '../signature/unchecked.js';
import type { AnyCallee, Callee, NoLaterOverloads, RulesHint } from './callee.js';

/**
 * The valid list that has no `kw()`. A union of signatures has no single tuple of hints, so for a union this is every
 * list that all members take, and serves as the contextual type too.
 */
export type PlainList<Sig extends AnySignature, Whole extends AnySignature = Sig> = Sig extends unknown
  ? [Whole] extends [Sig]
    ? ListsOf<Sig, 'guarded'>['plain']
    : Arguments<Whole>
  : never;

type EachHinted<List extends unknown[], Of extends AnyCallee> = {
  [Index in keyof List]: Hinted<List[Index], RulesHint<Of, Index>>;
};

type DirectHints<Sig extends AnySignature, Self, Whole = Sig> = Sig extends unknown
  ? [Whole] extends [Sig]
    ? EachHinted<ListsOf<Sig, 'guarded'>['longest'], Callee<Sig, never, Self>>
    : never
  : never;

// The union of all valid lists, `Arguments`, accepts the right calls but is a poor contextual type. Each position would
// have the type of a `kw()` beside its own, and for an index past the end of a short list the compiler uses all the
// elements of that list. So the union is wrapped in `NoInfer`, which the compiler skips when it looks for an argument's
// contextual type. The context comes instead from one tuple beside it, with each parameter's type and a hint.
// For `url, /, method?`, that tuple is `[Hinted<Url, Hint0>, Hinted<Method, Hint1>, Hint2]`.
/** The arguments of a direct call of `Self`. */
export type DirectArguments<Sig extends AnySignature, Self> = DirectHints<Sig, Self> | NoInfer<Arguments<Sig>>;

/**
 * No value has this type. A union of functions is callable through an overload that the compiler finds in every member,
 * and of a union of lists it compares only the first elements. As one more first element, this makes it compare the
 * whole lists. The other overloads of `Fn` are matched with its first one, and get its `this: never`.
 */
interface AllLists<Lists> {
  readonly '~names': [never];
  readonly '~lists': Lists;
}

/** The arguments of a call of a union of functions, all of which take every call that `Sig` takes. */
export type SharedArguments<Sig extends AnySignature> =
  DirectHints<Sig, NoLaterOverloads> | NoInfer<Arguments<Sig> | [AllLists<Arguments<Sig>>]>;

/** This is declared as a method, whose parameters are bivariant, so that a plain function need not take `AllLists`. */
type UnionOverload<Sig extends AnySignature, Result, This> = {
  call(this: This, ...args: SharedArguments<Sig>): Result;
}['call'];

/**
 * The valid lists, without the guard against markers. `Arguments` refuses a positional of type `unknown` or of a
 * generic type, since it could be a marker. Here the arguments `Given` are known, so it is enough to see that no marker
 * stands anywhere but last.
 */
export type Admit<Sig extends AnySignature, Given> =
  IsNever<MarkersAmong<Given>> extends true
    ? Lists<Sig, 'plain'>
    : Given extends [...infer Init, unknown]
      ? IsNever<MarkersAmong<Init>> extends true
        ? Lists<Sig, 'keyed'>
        : NoList
      : NoList;

/**
 * Whether `Given` is a valid list after all, and needs no binder. A valid call with an `any` argument can reach the
 * last overload, because `any` fails the others in the subtype round.
 */
type IsListed<Sig extends AnySignature, Given> = DecideNow<
  Given extends Arguments<Sig> ? { is: true } : { is: false },
  Sig['~text']
>;

/** The parameter lists of the last two overloads of `Fn`. */
interface CallChecks<Sig extends AnySignature, Given> {
  /**
   * Until an unannotated callback is typed, any list passes. So the callback gets its parameter types even in a bad
   * call, and `last` can report the real mistake.
   */
  open: IsPending<Given> extends true
    ? Lists<Sig, 'plain'> | AnyValue[]
    : true extends IsUnion<Sig>
      ? Arguments<Sig>
      : Admit<Sig, Given>;
  last: IsListed<Sig, Given> extends true ? Exact<Sig, Given> : Blamed<Sig, Given>;
}

/**
 * `CallChecks` for a call that spreads a union of tuples. The union is checked as a whole. Checked one by one, the
 * lists that `Admit` gives for a valid member would also let in another member's misplaced marker.
 */
interface UnionChecks<Sig extends AnySignature, Given> {
  open: Arguments<Sig>;
  last: Verdict<CallFault<Sig, Given>, Given>;
}

// The rest parameter of the last two overloads of `Fn`: see `RestParameter`.
/** The arguments of a call that needs a closer check than `Arguments` gives. */
export type CheckedArguments<
  Sig extends AnySignature,
  Given,
  At extends 'open' | 'last',
  Whole = Given,
> = Given extends unknown
  ? RestParameter<
      Given,
      At extends 'last' ? Arguments<Sig> : CallChecks<Sig, []>['open'],
      true extends IsUnion<Whole> ? UnionChecks<Sig, Whole> : CallChecks<Sig, Given>,
      At
    >
  : never;

/** What is left of each `List` that starts with the values `Fixed`. */
type Following<List, Fixed> = Fixed extends [infer Value, ...infer Later]
  ? List extends []
    ? never
    : Value[] extends First<List>[]
      ? Following<Tail<List>, Later>
      : never
  : List;

/**
 * The compiler's own `Function.prototype.bind` keeps just one member of a union of lists, and which one differs between
 * its versions. This keeps them all. It is a class so that a spread leaves it out. The first overload keeps the
 * signature of a function that needs a `this`. The second and the last are the compiler's own, `any` included, by which
 * a union with a plain function can be bound.
 */
declare class Bindable {
  bind<Self extends SignedFunction>(
    this: unknown extends ThisOf<Self> ? never : Self,
    receiver: ThisOf<Self>,
  ): Fn<Self['signature'], ResultOf<Self>>;
  bind<Self>(this: Self, receiver: ThisParameterType<Self>): OmitThisParameter<Self>;
  bind<Self, Fixed extends Started<Lengths<ParamsOf<Self>>>>(
    this: Self,
    receiver: ThisOf<Self>,
    ...fixed: Fixed
  ): (...args: Extract<Following<Lengths<ParamsOf<Self>>, Fixed>, unknown[]>) => ResultOf<Self>;
  // oxlint-disable-next-line typescript/no-explicit-any
  bind<This, Fixed extends any[], Rest extends any[], Result>(
    this: (this: This, ...args: [...Fixed, ...Rest]) => Result,
    receiver: This,
    ...fixed: Fixed
  ): (...args: Rest) => Result;
}

interface DirectOverloads<Sig extends AnySignature, Result, This> {
  // `this: never` keeps every call from this overload. It is first because signature help opens on the first overload,
  // where it shows each valid list with its labels.
  (this: never, ...args: Arguments<Sig>): Result;
  // Takes a valid call. `PlainList` adds no list that `DirectArguments` lacks, but makes the editor show the labels.
  (this: This, ...args: PlainList<Sig> | DirectArguments<Sig, this>): Result;
}

interface CheckingOverloads<Sig extends AnySignature, Result, This> {
  <Given extends object = { pending: true }>(this: This, ...args: CheckedArguments<Sig, Given, 'open'>): Result;
  // Gives the message for a bad call. It must be the last of at least four, so that only its error is printed.
  <Given extends object>(this: This, ...args: CheckedArguments<Sig, Given, 'last'>): Result;
}

/**
 * A function with a signature.
 *
 * @example
 * type Greet = Fn<Signature<'name', { name: string }>, string>;
 */
export interface Fn<Sig extends AnySignature, Result, This = unknown>
  extends
    DirectOverloads<Sig, Result, This>,
    UnionOverload<Sig, Result, This>,
    CheckingOverloads<Sig, Result, This>,
    Bindable,
    SchemaCheck<Sig> {
  readonly signature: Sig;
}

/** A function of this library. */
export type SignedFunction = ((...args: never) => unknown) & { readonly signature: AnySignature };
