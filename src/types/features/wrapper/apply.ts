// Applies one wrapper to a function: the checks of `options.ts` and `fit.ts`, and then the result from `wrapped.ts`.

import type { AnyFunction, Or, ResultOf } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { Unmatched } from '../../compiler/inference.js';
import type { IsVariable, Surely } from '../../compiler/variables.js';
import type { AnySignature } from '../../signature/traits.js';
import type { MustWait, UnlessKnown } from '../../signature/waiting.js';
import type { Decorating, ParameterFault, NeededResult, ReceiverFault } from './fit.js';
import type { Substitute } from './invocation.js';
import type { OptionsFault } from './options.js';
import type { WithReceiver, KeepsResult, WithMembers, Wrapped } from './wrapped.js';

/** The type arguments of a `Wrapper`. */
export type Recipe = [
  outer: unknown,
  inner: unknown,
  adds: AnySignature,
  supplies: AnySignature,
  uses: AnySignature,
  receiver: unknown,
  members: unknown,
];

/** What the application of a wrapper has to do. As members of an interface, they are worked out once for each wrapper. */
interface Steps<By extends Recipe> {
  readonly fault: OptionsFault<By[2], By[3], By[4], By[6]>;
  readonly checks:
    | (By[2]['~text'] | By[3]['~text'] | By[4]['~text'] extends '' ? never : 'parameters')
    | (unknown extends By[5] ? never : 'receiver')
    | ([this['fault']] extends [never] ? never : 'options');
  readonly hasExtras: [unknown, keyof By[6]] extends [By[5], never] ? false : true;
  /** Whether every function fits, and keeps its very type. */
  readonly keepsType: [this['checks'], this['hasExtras'], KeepsResult<By[0]>] extends [never, false, true]
    ? true
    : false;
}

type EachFault<Of, Place, By extends Recipe, Check> = Check extends 'parameters'
  ? ParameterFault<Of, By[2], By[3], By[4], Place>
  : ReceiverFault<By[5], Place>;

/** Why the wrapper cannot be applied to the function `Of`, or `never`. For `Place`, see `ParameterFault`. */
export type Misfit<Of, Place, By extends Recipe> = 'options' extends Steps<By>['checks']
  ? Steps<By>['fault']
  : EachFault<Of, Place, By, Steps<By>['checks']>;

/** What the wrapper makes of the function `Of`. A decorator has had its class checked, so it need not demand a `this`. */
export type Decorated<Of, Place, By extends Recipe> = Steps<By>['hasExtras'] extends false
  ? Wrapped<Of, By[0], By[1], By[2], By[3]>
  : WithMembers<
      Wrapped<Place extends Decorating ? Of : WithReceiver<Of, By[5]>, By[0], By[1], By[2], By[3]>,
      keyof By[6] extends never ? unknown : Substitute<By[6], ResultOf<Of>>
    >;

/** The fault of a function that does not return what a wrapper `Needs`. */
export type ResultFault<Of, Needs> = unknown extends Needs
  ? never
  : [Of] extends [(...args: never) => Needs]
    ? never
    : Say.WrongResult;

/** A function that takes no call. The compiler checks `this` first, and so prints the message. */
type Uncallable<Message> = (this: Message, ...args: never[] & Unmatched) => never;

/** Until `Fault` is decided, this is just some function, which generic code can give to another wrapper but not call. */
type OnceChecked<Of, By extends Recipe, Fault, Key extends string = 'fault'> = [Fault] extends [unknown]
  ? MustWait<Fault, Key> extends true
    ? AnyFunction
    : Surely<[Fault] extends [never] ? false : true, Key> extends true
      ? Uncallable<Fault>
      : Decorated<Of, unknown, By>
  : never;

// The indexed access keeps the compiler from matching this, branch for branch, with the conditional type of another
// wrapper's parameter.
/**
 * What a wrapper makes of a function inside generic code: see `signature/waiting.ts`. Once the type parameters are
 * known, this is the wrapped function, or one that refuses every call with the reason why the wrapper does not fit.
 */
export type WaitingFunction<Of, By extends Recipe, Needs = unknown> = [
  OnceChecked<Of, By, Misfit<Of, unknown, By> | ResultFault<Of, Needs>>,
][OnceChecked<Of, By, Misfit<Of, unknown, By> | ResultFault<Of, Needs>> extends unknown ? 0 : never];

/** The result of applying a wrapper. If it or the check depends on a type parameter of the caller, it waits for that. */
type Applying<Of, Place, By extends Recipe, Key extends string> =
  IsVariable<Misfit<Of, Place, By> | Decorated<Of, Place, By>, Key> extends true
    ? true extends MustWait<Misfit<Of, Place, By>, Key> | IsVariable<Decorated<Of, Place, By>, Key>
      ? WaitingFunction<Of, By>
      : Decorated<Of, Place, By>
    : Decorated<Of, Place, By>;

/** What a decorator under `experimentalDecorators` gets first: the prototype, or the class for a static method. */
type Holder<By extends Recipe> = By[5] & object;

// To compare two wrappers, the compiler puts `any` for `Place`. The tests on `unknown` then keep it out of the checks,
// which it would follow until they got too deep. `Wrapper` has properties for that comparison.
/** The call signature of a `Wrapper`. */
export interface Applicable<By extends Recipe> {
  // One signature serves a plain call, a standard decorator and a legacy one, and `Place` tells them apart. With
  // overloads, the compiler would not carry the type parameters through a generic function that composes wrappers.
  <
    Of extends (...args: never) => NeededResult<By[1]>,
    Place extends { readonly kind: 'method' } | string | symbol = { readonly kind: 'method' },
    Key extends string = 'key',
  >(
    fn: unknown extends Place
      ? Of
      : Place extends object
        ? Steps<By>['checks'] extends never
          ? Of
          : UnlessKnown<Misfit<Of, Place, By>, Of>
        : Holder<By>,
    context?: Place,
    // Under `experimentalDecorators`, `fn` is the prototype and the method is here. The bare `Of` in the first half
    // outranks what the compiler infers from `fn`, and the second half checks the method.
    descriptor?: { readonly value?: Of } & {
      readonly value?: unknown extends Place ? Of : Or<Misfit<Of, Place, By>, Of>;
    },
  ): unknown extends Place
    ? Of
    : Place extends object
      ? Steps<By>['keepsType'] extends true
        ? Of
        : Applying<Of, Place, By, Key>
      : { value?: Decorated<Of, Place, By> };
}
