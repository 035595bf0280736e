// `composeWrappers()`, and what a stack of wrappers makes of a function.

import type { AnyFunction, Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { AnySignature } from '../../signature/traits.js';
import type { MustWait, UnlessKnown } from '../../signature/waiting.js';
import type { Misfit, Decorated, Recipe, ResultFault, WaitingFunction } from './apply.js';
import type { NeededResult } from './fit.js';
import type { Wrapper } from './wrapper.js';

type RecipeOf<Each> =
  Each extends Wrapper<infer Outer, infer Inner, infer Adds, infer Supplies, infer Uses, infer This, infer Members>
    ? [Outer, Inner, Adds, Supplies, Uses, This, Members]
    : undefined;

/**
 * The function `Of` with the wrappers in `Stack` applied, the last one first. If one does not fit, this is its message,
 * a string that the later steps pass through. For `Place`, see `ParameterFault`.
 */
export type Stacked<Of, Stack, Place = unknown> = [Of] extends [string]
  ? Of
  : Stack extends readonly [...infer Outside, infer Last]
    ? Stacked<Applied<Of, Last, Place>, Outside, Place>
    : Stack extends readonly []
      ? Of
      : Say.UnknownStack;

type Applied<Of, Each, Place> = Each extends { readonly '~stack': infer Stack }
  ? Stacked<Of, Stack, Place>
  : RecipeOf<Each> extends infer By extends Recipe
    ? Or<Or<ResultFault<Of, NeededResult<By[1]>>, Misfit<Of, Place, By>>, Decorated<Of, Place, By>>
    : Say.NotAWrapper;

/** `Stacked` inside generic code. Each step waits by itself. */
type WaitingStack<Of, Stack> = Stack extends readonly [...infer Outside, infer Last]
  ? WaitingStack<WaitingStep<Of, Last>, Outside>
  : Stack extends readonly []
    ? Of
    : Say.UnknownStack;

type WaitingStep<Of, Each> = Each extends { readonly '~stack': infer Stack }
  ? WaitingStack<Of, Stack>
  : RecipeOf<Each> extends infer By extends Recipe
    ? WaitingFunction<Of, By, NeededResult<By[1]>>
    : Say.NotAWrapper;

type StackFault<Of, Stack, Place> = NoInfer<Extract<Stacked<Of, Stack, Place>, string>>;

/** For each wrapper in a stack, the function that takes the `this` which it needs. */
type Demands<Each> = Each extends readonly (infer Item)[]
  ? Demands<Item>
  : Each extends { readonly '~stack': infer Stack }
    ? Demands<Stack>
    : Each extends { readonly '~extras'?: [infer Needs, unknown] }
      ? Needs
      : never;

/** The `this` that all the wrappers in a stack need. */
type DemandOf<Stack> = [Demands<Stack>] extends [(receiver: infer This) => void] ? This : unknown;

/** What `composeWrappers()` returns. It is applied as a `Wrapper` is. */
export interface ComposedWrapper<Stack> {
  <
    Of extends AnyFunction,
    Place extends { readonly kind: 'method' } | string | symbol = { readonly kind: 'method' },
    Key extends string = 'key',
  >(
    fn: Place extends object ? UnlessKnown<StackFault<Of, Stack, Place>, Of> : DemandOf<Stack> & object,
    context?: Place,
    // Under `experimentalDecorators`, `fn` is the prototype and the method is here. The bare `Of` in the first half
    // outranks what the compiler infers from `fn`, and the second half checks the method.
    descriptor?: { readonly value?: Of } & { readonly value?: Or<StackFault<Of, Stack, Place>, Of> },
  ): Place extends object
    ? MustWait<StackFault<Of, Stack, Place>, Key> extends true
      ? WaitingStack<Of, Stack>
      : Exclude<Stacked<Of, Stack, Place>, string>
    : { value?: Exclude<Stacked<Of, Stack, Place>, string> };
  readonly '~stack': Stack;
}

/** `Each` if `wrapper()` or `composeWrappers()` made it, else a message. */
type OnlyWrapper<Each> = IsWrapper<Each> extends true ? Each : Say.NotAWrapper;

type IsWrapper<Each> = Each extends { readonly '~stack': unknown }
  ? true
  : Each extends Wrapper<infer Outer, infer Inner, infer Adds, infer Supplies, infer Uses, infer This, infer Members>
    ? Wrapper<Outer, Inner, Adds, Supplies, Uses, This, Members> extends Each
      ? AnySignature extends Adds
        ? false
        : true
      : false
    : false;

/**
 * Several wrappers as one, with their types. The first is the outermost, as in a stack of decorators.
 *
 * @example
 * const logged = wrapper((call) => call.proceed());
 * const listed = wrapper((call) => [call.proceed()]);
 * const endpoint = composeWrappers(logged, listed);
 */
export declare function composeWrappers<First, Later extends unknown[]>(
  first: OnlyWrapper<First>,
  ...later: { [Index in keyof Later]: OnlyWrapper<Later[Index]> }
): ComposedWrapper<[First, ...Later]>;
