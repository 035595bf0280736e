// `overload()` of generic functions.

import type { IsNever } from '../../base/logic.js';
import type { SignedFunction } from '../../function/def.js';
import type { GenericCallOf } from '../../function/generic/function.js';
import type { Layout, LayoutOf } from '../../signature/layout.js';

/** Whether every call of `Later` has more positionals than `Earlier` takes. */
type NeedsMore<Earlier extends Layout, Later extends Layout> = [
  IsNever<Earlier['varPositional']>,
  `${Earlier['positional']['length']}`,
  Later['positionalOnly'][Earlier['positional']['length']] & Later['optional'],
] extends [true, keyof Later['positionalOnly'], never]
  ? true
  : false;

type FirstLayout<Fns> = Fns extends readonly [infer Of extends SignedFunction, ...unknown[]]
  ? LayoutOf<Of['signature']['text']>
  : never;

/**
 * The generic call signatures of the functions, intersected in `Calls`. The compiler tries them before `Overloaded`, so
 * a call keeps its type parameters. That is sound only if the number of positionals alone picks the function, as it
 * does for Python's `max`. Otherwise one function's signature could accept a call that runs another function. In that
 * case, or if some function is not generic, this is `unknown` and adds nothing.
 */
export type GenericOverloads<Fns, Calls = unknown> = Fns extends readonly [infer Of, ...infer Later]
  ? [GenericCallOf<Of>] extends [never]
    ? unknown
    : Later extends []
      ? Calls & GenericCallOf<Of>
      : NeedsMore<FirstLayout<Fns>, FirstLayout<Later>> extends true
        ? GenericOverloads<Later, Calls & GenericCallOf<Of>>
        : unknown
  : unknown;
