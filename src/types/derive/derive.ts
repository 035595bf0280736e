// Builds a signature from another one, for partials, wrappers and the rest.

import type { Fn } from '../function/def.js';
import type { Drop, EntriesOf, FromEntries, Join, Without } from '../base/helpers.js';
import type { Layout } from '../signature/layout.js';
import type { AnySignature, TypedSignature } from '../signature/signature.js';

type Marked<Names extends string[], Optional> = {
  [Index in keyof Names]: Names[Index] extends Optional ? `${Names[Index]}?` : Names[Index];
};

/** The canonical text of a layout. */
type TextOf<Of extends Layout> = Join<
  [
    ...(Of['positionalOnly'] extends [] ? [] : [...Marked<Of['positionalOnly'], Of['optional']>, '/']),
    ...Marked<Drop<Of['positional'], Of['positionalOnly'][number]>, Of['optional']>,
    ...([Of['varPositional']] extends [never]
      ? Of['keywordOnly'] extends []
        ? []
        : ['*']
      : [`*${Of['varPositional']}`]),
    ...Marked<Of['keywordOnly'], Of['optional']>,
    ...([Of['varKeyword']] extends [never] ? [] : [`**${Of['varKeyword']}`]),
  ]
>;

/** A layout with some of its parts replaced. */
export type Changed<Of extends Layout, Changes> = {
  [Part in keyof Layout]: Part extends keyof Changes ? Changes[Part] : Of[Part];
};

/**
 * The types with some properties added or replaced. Those of parameters that are gone can stay, since the text decides.
 * Left as they are, they keep their JSDoc, and twenty derivations are no deeper than one.
 */
export type WithTypes<Types, More> = [keyof More] extends [never]
  ? Types
  : [keyof More & keyof Types] extends [never]
    ? Types & More
    : Without<Types, keyof More> & More;

/** The entries of a record that belong to these names. */
export type EntriesFor<Record, Names> = EntriesOf<Record, Names & keyof Record>;

type RecordTrait<Key, Entries> = [Entries] extends [never] ? never : [Key, FromEntries<Entries>];

// A type written out with computed arguments remembers all that they were computed from, so a stack of derivations
// would grow until the compiler gave up. These two take finished arguments, and their results remember nothing.
type SignatureFrom<Text, Types, Traits> = Text extends string ? TypedSignature<Text, Types, Traits> : never;
export type FnFrom<Sig, Result, This> = [Sig] extends [AnySignature] ? Fn<Sig, Result, This> : never;

/** `Defaults` and `Outputs` are unions of entries. */
export type Derive<Of, Types, Defaults, Outputs, Taken, Unsure = never> = Of extends Layout
  ? SignatureFrom<
      TextOf<Of>,
      Types,
      FromEntries<
        | RecordTrait<'defaults', Defaults>
        | RecordTrait<'outputs', Outputs>
        | ([Taken] extends [never] ? never : ['taken', Taken])
        | ([Unsure] extends [never] ? never : ['unsure', Unsure])
      >
    >
  : never;

/** `Name`, with as many `_` after it as make it unused. */
export type Unused<Name extends string, Used> = Name extends Used ? Unused<`${Name}_`, Used> : Name;

/** A signature that is checked at run time only. */
export type Loose = TypedSignature<string, Record<string, unknown>>;

/** A function of this library. */
export type SignedFunction = ((...args: never) => unknown) & { readonly signature: AnySignature };

export type ResultOf<Of> = Of extends (...args: never) => infer Result ? Result : never;

/** Without the constraint, a readonly rest parameter would match nothing. */
export type ParamsOf<Of> = Of extends (...args: infer Params extends readonly unknown[]) => unknown
  ? Params extends unknown[]
    ? Params
    : [...Params]
  : never;

/** Of a union, the receiver that all members take. */
export type ThisOf<Of> = [Of] extends [(this: infer This, ...args: never) => unknown] ? This : unknown;

export type PlainFunction<Params, Result, This> = [Params] extends [unknown[]]
  ? unknown extends This
    ? (...args: Params) => Result
    : (this: This, ...args: Params) => Result
  : never;

/** Whether a function is more than its last overload with the constraints for its type parameters. */
export type IsGeneric<Of> = PlainFunction<ParamsOf<Of>, ResultOf<Of>, ThisOf<Of>> extends Of ? false : true;
