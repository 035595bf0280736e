// The hints behind `DeclaredArguments`.

import type { Keep } from '../base/lists.js';
import type { IsNever } from '../base/logic.js';
import type { Get, Without } from '../base/objects.js';
import type { MissingFault } from '../binder/faults.js';
import type { AnyHint, Hinted } from '../kw/hints.js';
import type { ListsOf } from '../lists/arguments.js';
import type { Declaration, DeclarationIn } from '../signature/declaration.js';
import type { Layout, LayoutOf } from '../signature/layout.js';
import type { AnySignature } from '../signature/traits.js';
import type { Callee, RulesHint } from './callee.js';

/** The required positional-only parameters from the position `Index` on. */
type StillNeeded<
  Of extends Layout,
  Index,
  Names = Of['positionalOnly'],
  Passed extends 0[] = [],
> = `${Passed['length']}` extends Index
  ? Keep<Names, Exclude<Of['positionalOnly'][number], Of['optional']>>
  : Names extends [unknown, ...infer Later]
    ? StillNeeded<Of, Index, Later, [...Passed, 0]>
    : [];

/**
 * The rules `Of`, where the positionals `Needed` are still to come. No object fits those, so the `kw()` reports itself,
 * even in the place of an `unknown`. Its result is `never`, so that the call adds no second error.
 */
type Demanding<Of, Needed extends unknown[]> = Needed extends []
  ? Of
  : Without<Of, 'open' | 'marker'> & {
      readonly open: Get<Of, 'open'> & Record<MissingFault<Needed, 'positional'>['message'], never>;
      readonly marker: never;
    };

type HintAt<Sig extends AnySignature, Index> = RulesHint<Callee<Sig, 'reportsMissing'>, Index>;

interface DeclaredHint<Sig extends AnySignature, Index, Own, Wrappers> extends AnyHint {
  readonly '~values': HintAt<Sig, Index>['~values'];
  readonly '~rules': Sig['~text'] extends `${string}/${string}`
    ? Demanding<HintAt<Sig, Index>['~rules'], StillNeeded<LayoutOf<Sig['~text']>, Index>>
    : HintAt<Sig, Index>['~rules'];
  readonly '~declaration': Declaration<Own, Wrappers, Sig>;
}

type EachDeclared<List, Sig extends AnySignature, Own, Wrappers> = {
  [Index in keyof List]: Hinted<List[Index], DeclaredHint<Sig, Index, Own, Wrappers>>;
};

/** The hints for the callers' signature `Sig`. They also carry the `Declaration`, which `bind` and decorators read. */
export type DeclaredHints<Sig extends AnySignature, Own, Wrappers, Whole = Sig> = Sig extends unknown
  ? [Whole] extends [Sig]
    ? EachDeclared<ListsOf<Sig, 'declared'>['longest'], Sig, Own, Wrappers>
    : never
  : never;

/** Whether the lists are those of a function whose body binds `Sig`. */
export type Declares<Lists, Sig, Own = DeclarationIn<Lists>['own']> =
  IsNever<Own> extends true ? false : Own[] extends Sig[] ? (Sig[] extends Own[] ? true : false) : false;
