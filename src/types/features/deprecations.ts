// The types of `deprecatePositional` and `renameKeyword`. The function keeps its current signature `Sig`, and gains
// overloads for the old forms of call. `Names` are the keyword-only parameters that still work by position, and
// `Renames` are `[old, new]` pairs of names.
//
// For `shape, *, color?`, with `['color']` for `Names` and `[['colour', 'color']]` for `Renames`:
//
//   Widen     makes `Names` positional      `shape, color?`
//   Variants  adds a signature per mix      `shape, color?` and `shape, colour?`
//
// `Evolved` then has three groups of overloads, which the compiler tries in this order:
//
//   TypingOldForms  gives callbacks and `kw()` their contextual types, in an old form too
//   Fn              takes a call in the current form
//   OldForms        takes a call that fits a variant, as deprecated, and explains any other call

import type { Verdict } from '../base/errors.js';
import type { Drop } from '../base/lists.js';
import type { Anything, IsUnion, Or, ResultOf, ThisOf } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat } from '../base/objects.js';
import type { CallFault, Case, Cases, DealOf } from '../binder/binder.js';
import type { MultipleFault } from '../binder/faults.js';
import type { Exact } from '../binder/values.js';
import type { Unmatched } from '../compiler/inference.js';
import type { IsPending, IsPendingAt, NoList, RestParameter, Typing } from '../compiler/ladder.js';
import type { Changed, Derive, EntriesFor, KeptTraits, OldFormsOf, Rename, WithTypes } from '../derive/derive.js';
import type { Admit, Fn, SignedFunction } from '../function/fn.js';
import type { ArgumentHints, Hints } from '../kw/hints.js';
import type { CertainKeys, KeysOf } from '../kw/marker.js';
import type { Arguments, Common, Lists } from '../lists/arguments.js';
import type { AllNames, Layout, LayoutOf, Nameable } from '../signature/layout.js';
import type { AnySignature, Defaults, Input, Outputs, Taken, Unsure, Varying } from '../signature/traits.js';
import type { RestType } from '../signature/views.js';

/** The signature in which the keyword-only parameters `Names` follow the positional ones, and work by position too. */
type Widen<
  Sig extends AnySignature,
  Names extends string[],
  Of extends Layout = LayoutOf<Sig['~text']>,
> = Names extends []
  ? Sig
  : Derive<
      Changed<Of, { positional: [...Of['positional'], ...Names]; keywordOnly: Drop<Of['keywordOnly'], Names[number]> }>,
      Sig['~types'],
      never,
      never,
      Taken<Sig>,
      KeptTraits<Sig, 'alternatives' | 'waiting' | 'supplied'>
    >;

type Swap<Names, New, Old> = { [Index in keyof Names]: Names[Index] extends New ? Old : Names[Index] };

/**
 * The signature as it was when the parameter `New` was called `Old`. `New` counts as taken, so both cannot be given.
 */
type Formerly<Sig, Old extends string, New> = Sig extends AnySignature
  ? LayoutOf<Sig['~text']> extends infer Of extends Layout
    ? New extends Nameable<Of>
      ? Derive<
          Changed<
            Of,
            {
              positional: Swap<Of['positional'], New, Old>;
              keywordOnly: Swap<Of['keywordOnly'], New, Old>;
              optional: Of['optional'] | (New extends Of['optional'] ? Old : never);
            }
          >,
          WithTypes<Sig['~types'], Record<Old, Input<Sig, New>>>,
          never,
          never,
          Exclude<Taken<Sig>, Old> | New,
          KeptTraits<Sig, 'alternatives' | 'waiting' | 'supplied'>
        >
      : never
    : never
  : never;

/** A union with a signature for each mix of old and new names. Each rename doubles it. */
type Variants<Sig, Renames> = Renames extends [[infer Old extends string, infer New], ...infer Later]
  ? Variants<Sig | Formerly<Sig, Old, New>, Later>
  : Extract<Sig, AnySignature>;

type EveryForm<Sig extends AnySignature, Names extends string[], Renames> = Sig extends unknown
  ? string extends Sig['~text']
    ? Sig
    : Variants<Widen<Sig, Names>, Renames>
  : never;

type NewName<Key, Each extends Rename> = Or<Extract<Each, [Key, string]>[1], Key>;

/** The parameters that the keywords `Keys` give under two of their names, such as `colour` and `color`. */
type Doubled<Keys, Each extends Rename, All extends Rename = Each> = Each extends unknown
  ? Each[0] extends Keys
    ? Each[1] & NewNames<Exclude<Keys, Each[0]>, All>
    : never
  : never;

type NewNames<Keys, Each extends Rename> = Keys extends unknown ? NewName<Keys, Each> : never;

/**
 * The `CallError` for a call, or `never`. As the runtime does, it replaces old names by new ones and then binds, to the
 * widened signature only if there are surplus positionals.
 */
type OldFormFault<Sig extends AnySignature, Names extends string[], Each extends Rename, Call> =
  Call extends Case<infer Args extends unknown[], infer Kwargs>
    ? Or<
        MultipleFault<Doubled<KeysOf<Kwargs>, Each>>,
        CallFault<
          DealOf<Sig, Args>['left'] extends [] ? Sig : Widen<Sig, Names>,
          Args,
          { [Key in keyof Kwargs as NewName<Key, Each> & PropertyKey]: Kwargs[Key] }
        >
      >
    : Call;

/**
 * The old names as pattern keys, such as `colour${string}`. A pattern gives a value its contextual type, but the editor
 * does not offer it as a completion.
 */
type OldNames<Sig extends AnySignature, Each extends Rename> = Flat<{
  [Pair in Each as `${Pair[0]}${string}`]: Input<Sig, Pair[1]>;
}>;

type Contexts<Sig extends AnySignature, Names extends string[], Renames extends Rename[]> = Hints<
  EveryForm<Sig, Names, []>,
  never,
  OldNames<Sig, Renames[number]>
>;

/** The rest parameter of each overload that infers the argument list `Given`: see `compiler/ladder.ts`. */
interface OldFormChecks<Sig extends AnySignature, Names extends string[], Renames extends Rename[], Given> {
  /**
   * Gives a callback in an old form its parameter types. The overloads of `Fn` know no old forms, and would leave those
   * as `any` if they came first. Once `Given` is inferred, this takes only the current form.
   */
  early: IsPendingAt<Given, 'early'> extends true
    ? Typing<Partial<Contexts<Sig, Names, Renames>>, 'early'>
    : Arguments<Sig>;
  /**
   * The first pass of `open`. Once `Given` is inferred it takes no call, so that an old form goes on to a
   * deprecated overload.
   */
  pending: IsPending<Given> extends true ? Typing<Contexts<Sig, Names, Renames>, 'open'> : NoList;
  /** The second pass, which takes an old form that has a value of type `unknown` or of a generic type: see `Admit`. */
  open: true extends IsUnion<Sig> | IsUnion<Given> ? NoList : Admit<EveryForm<Sig, Names, Renames>, Given>;
  /** Has the binder's message for a refused call. */
  last: Verdict<
    OldFormFault<Sig, Names, Renames[number], Cases<Given, {}>>,
    Given extends Arguments<Sig> ? Exact<Sig, Given> : Arguments<Sig>
  >;
}

/** The arguments of a function that has old forms. */
export type EvolvedArguments<
  Sig extends AnySignature,
  Names extends string[],
  Renames extends Rename[],
  Given,
  At extends keyof OldFormChecks<Sig, Names, Renames, Given>,
  Whole = Given,
> = Given extends unknown
  ? RestParameter<
      Given,
      At extends 'early' | 'pending' ? NoList : OldLists<Sig, Names, Renames>,
      OldFormChecks<Sig, Names, Renames, Whole>,
      At
    >
  : never;

/** The argument lists of every form. For a union of signatures, only the lists that all members take. */
type OldLists<Sig extends AnySignature, Names extends string[], Renames> = Common<
  Sig extends unknown ? (lists: Lists<EveryForm<Sig, Names, Renames>>) => void : never
>;

interface TypingOldForms<Sig extends AnySignature, Result, This, Names extends string[], Renames extends Rename[]> {
  <Given extends object = { pending: true }>(
    this: This,
    ...args:
      | EvolvedArguments<Sig, Names, Renames, Given, 'early'>
      | ArgumentHints<EveryForm<Sig, Names, []>, Given, never, OldNames<Sig, Renames[number]>>
  ): Result;
  <Given extends object = { pending: true }>(
    this: This,
    ...args:
      | EvolvedArguments<Sig, Names, Renames, Given, 'pending'>
      | ArgumentHints<EveryForm<Sig, Names, []>, Given, never, OldNames<Sig, Renames[number]>>
  ): Result;
}

/**
 * Takes what `This` takes, but is identical for no two `Owner`s. In a union of functions, the compiler would otherwise
 * merge two overloads whose lists merely start alike: see `AllLists`.
 */
type ThisAlone<This, Owner> =
  (unknown extends This ? Anything | void : This) | (Unmatched & { readonly '~owner': Owner });

interface OldForms<Sig extends AnySignature, Result, This, Names extends string[], Renames extends Rename[]> {
  /** @deprecated This call gives a parameter by position or by an old name. Give it by its current keyword. */
  (this: ThisAlone<This, [Sig, Names, Renames]>, ...args: OldLists<Sig, Names, Renames>): Result;
  /** @deprecated This call gives a parameter by position or by an old name. Give it by its current keyword. */
  <Given extends object>(this: This, ...args: EvolvedArguments<Sig, Names, Renames, Given, 'open'>): Result;
  <Given extends object>(this: This, ...args: EvolvedArguments<Sig, Names, Renames, Given, 'last'>): Result;
}

/** A function that also takes old forms of call: the parameters `Names` by position, and the old names in `Renames`. */
export interface Evolved<Sig extends AnySignature, Result, This, Names extends string[], Renames extends Rename[]>
  extends
    TypingOldForms<Sig, Result, This, Names, Renames>,
    Fn<Sig, Result, This>,
    OldForms<Sig, Result, This, Names, Renames> {
  readonly '~old'?: [Names, Renames];
}

interface Options {
  /** Gets each warning, once. By default it goes to `console.warn`. */
  warn?: (message: string) => void;
}

type Repeats<Names, Seen = never, Found = never> = Names extends readonly [infer Name, ...infer Later]
  ? Repeats<Later, Seen | Name, Found | (Name & Seen)>
  : Found & string;

type PositionalFault<
  Sig extends AnySignature,
  Old extends string[],
  Names extends readonly string[],
> = Sig extends unknown
  ? string extends Sig['~text']
    ? never
    : | Say.TakenByVarPositional<LayoutOf<Sig['~text']>['varPositional']>
      | Say.UnionPosition<Varying<Sig> & Names[number]>
      | Say.NotKeywordOnly<
          | Exclude<Names[number], Exclude<LayoutOf<Sig['~text']>['keywordOnly'][number], Unsure<Sig>>>
          | Repeats<[...Old, ...Names]>
        >
      | (true extends IsUnion<Names> | { [Index in keyof Names]: IsUnion<Names[Index]> }[number]
          ? Say.UnionOfNames
          : never)
  : never;

/** The function's type if the parameters `Names` can go on working by position, else a message that says why not. */
type CheckedPositional<Of extends SignedFunction, Names extends readonly string[]> = Or<
  PositionalFault<Of['signature'], OldFormsOf<Of>[0], Names>,
  Of
>;

type WithPositional<Of extends SignedFunction, Names extends readonly string[]> = Of extends unknown
  ? Evolved<Of['signature'], ResultOf<Of>, ThisOf<Of>, [...OldFormsOf<Of>[0], ...Names], OldFormsOf<Of>[1]>
  : never;

type RenameFault<Sig extends AnySignature, Used, Old extends string, New extends string> = Sig extends unknown
  ? string extends Sig['~text']
    ? never
    : | Say.NotNameable<Exclude<New, Nameable<LayoutOf<Sig['~text']>>>>
      | Say.UnionRename<Varying<Sig> & New>
      | Say.NameClash<Old & (AllNames<LayoutOf<Sig['~text']>> | Taken<Sig> | CertainKeys<RestType<Sig>> | Used)>
      | (true extends IsUnion<Old> | IsUnion<New> ? Say.UnionOfNames : never)
  : never;

/** The function's type if the name `Old` is free and `New` is one of its keywords, else a message that says why not. */
type CheckedRename<Of extends SignedFunction, Old extends string, New extends string> = Or<
  RenameFault<Of['signature'], OldFormsOf<Of>[1][number][0], Old, New>,
  Of
>;

/**
 * Marks the old name as taken in a signature with a `**rest`. A function derived from this one, such as a partial, has
 * no old forms, and its `**rest` would otherwise swallow the old name.
 */
type Reserve<Sig extends AnySignature, Old> = Sig extends { '~text': `${string}**${string}` }
  ? Derive<
      LayoutOf<Sig['~text']>,
      Sig['~types'],
      EntriesFor<Defaults<Sig>, string>,
      EntriesFor<Outputs<Sig>, string>,
      Taken<Sig> | Old,
      KeptTraits<Sig>
    >
  : Sig;

type WithRename<Of extends SignedFunction, Old extends string, New extends string> = Of extends unknown
  ? Evolved<
      Reserve<Of['signature'], Old>,
      ResultOf<Of>,
      ThisOf<Of>,
      OldFormsOf<Of>[0],
      [...OldFormsOf<Of>[1], [Old, New]]
    >
  : never;

/**
 * Keeps keyword-only parameters working by position, in the order of `names`, with a warning.
 *
 * @example
 * const fit = deprecatePositional(def('data, *, alpha?', ({ alpha }) => alpha), ['alpha']);
 */
export declare function deprecatePositional<Of extends SignedFunction, const Names extends readonly string[]>(
  fn: CheckedPositional<Of, Names>,
  names: Names,
  options?: Options,
): WithPositional<Of, Names>;

/**
 * Keeps the old name of a parameter working, with a warning.
 *
 * @example
 * const paint = renameKeyword(def('color', ({ color }) => color), 'colour', 'color');
 */
export declare function renameKeyword<Of extends SignedFunction, Old extends string, New extends string>(
  fn: CheckedRename<Of, Old, New>,
  oldName: Old,
  newName: New,
  options?: Options,
): WithRename<Of, Old, New>;
