// The rest parameter behind `DeclaredArguments`, for a method or function that has one signature and no overloads.
//
// It has the lists and hints of a direct call: see `direct.ts`. But there is no later overload to run the binder and
// explain a bad call. So `kw()` itself reports a missing keyword, and the position after the last parameter has the
// message for too many positionals as its type.

import type { Anything, IsNever } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { ListsOf } from '../call/arguments.js';
import type { Plural, RequiredPositional, Takes } from '../call/faults.js';
import type { Hinted } from '../call/hints.js';
import type { ListPlan } from '../call/plan.js';
import type { RulesHint } from '../call/rules.js';
import type { Layout, LayoutOf } from '../signature/layout.js';
import type { ParsedAs } from '../signature/parse.js';
import type { AnySignature } from '../signature/traits.js';

interface SoleCallee<Sig extends AnySignature> {
  readonly plan: ListPlan<Sig, ParsedAs<Sig['text']>, 'sole'>;
  readonly filled: ListsOf<Sig, 'strict'>['filled'];
  readonly isStrict: this['plan']['inherits'] extends never ? true : false;
}

/**
 * What the author declared: `own` is the signature that the body binds, `wrappers` are those on the method, and `outer`
 * is the signature that callers see as a result.
 */
export interface Declaration<Own = AnySignature, Wrappers = unknown, Outer = AnySignature> {
  readonly own: Own;
  readonly wrappers: Wrappers;
  readonly outer: Outer;
}

interface DeclaredHint<Sig extends AnySignature, Index, Own, Wrappers> extends RulesHint<SoleCallee<Sig>, Index> {
  readonly '~declaration': Declaration<Own, Wrappers, Sig>;
}

type NoMore<
  Text extends string,
  Count extends string | number = Takes<
    RequiredPositional<LayoutOf<Text>>['length'],
    LayoutOf<Text>['positional']['length']
  >,
> = Say.TooManyPositional<Count, Plural<Count>, 'more', 'were'>;

type SurplusPlace<Of extends Layout> = [Of['varPositional']] extends [never] ? `${Of['positional']['length']}` : never;

type EachDeclared<List, Sig extends AnySignature, Own, Wrappers> = {
  [Index in keyof List]: Index extends SurplusPlace<LayoutOf<Sig['text']>>
    ? NoMore<Sig['text']> & DeclaredHint<Sig, Index, Own, Wrappers>
    : Hinted<List[Index], DeclaredHint<Sig, Index, Own, Wrappers>>;
};

/** The hints for the callers' signature `Sig`. They also carry the `Declaration`, which `bind` and decorators read. */
export type DeclaredHints<Sig extends AnySignature, Own, Wrappers, Whole = Sig> = Sig extends unknown
  ? [Whole] extends [Sig]
    ? EachDeclared<ListsOf<Sig, 'strict'>['longest'], Sig, Own, Wrappers>
    : never
  : never;

/**
 * The `Declaration` in a hint, or `never`. It is found by inference, as in `Answer`, because a plain `extends` would be
 * deferred for an element of a generic type.
 */
type Carried<Element, Key extends string> =
  Record<Key, Element> extends Record<Key, { readonly '~declaration': infer Found } | Anything>
    ? unknown extends Found
      ? never
      : Found
    : never;

/** The `Declaration` that these lists carry, or `never` if they come from no `DeclaredArguments`. */
export type DeclarationIn<Lists> = Lists extends readonly [...unknown[], infer Last]
  ? Extract<Carried<Last, `${Lists['length']}`>, Declaration>
  : never;

/** Whether the lists are those of a function whose body binds `Sig`. */
export type Declares<Lists, Sig, Own = DeclarationIn<Lists>['own']> =
  IsNever<Own> extends true ? false : Own[] extends Sig[] ? (Sig[] extends Own[] ? true : false) : false;
