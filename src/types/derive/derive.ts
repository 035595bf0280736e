// Builds a signature from another one, and reads what one feature has to carry over from another's function.

import type { EntriesOf, Flat, FromEntries, Without } from '../base/objects.js';
import type { Fn, SignedFunction } from '../function/fn.js';
import type { Layout, LayoutText } from '../signature/layout.js';
import type { TypedSignature } from '../signature/signature.js';
import type { AnySignature } from '../signature/traits.js';

/** A layout with some of its parts replaced. */
export type Changed<Of extends Layout, Changes> = {
  [Part in keyof Layout]: Part extends keyof Changes ? Changes[Part] : Of[Part];
};

/**
 * The parameter types `Types`, with the properties of `More` added or replaced. The property of a parameter that is
 * gone can stay, since the text decides which parameters exist. `Types` is rebuilt only if a property is replaced. Left
 * alone, its properties keep their JSDoc, and twenty derivations nest no deeper than one.
 */
export type WithTypes<Types, More> = [keyof More] extends [never]
  ? Types
  : [keyof More & keyof Types] extends [never]
    ? Types & More
    : Flat<Without<Types, keyof More>> & More;

/** The entries of a record that belong to these names, as a union of `[name, type]` pairs. */
export type EntriesFor<Record, Names> = EntriesOf<Record, Names & keyof Record>;

/**
 * A fresh copy of a union of names. A union remembers the type alias that made it, and the compiler would write that
 * internal alias into a user's declaration file, which cannot import it.
 */
export type Unaliased<Names> = `${Names & string}`;

type RecordTrait<Key, Entries> = [Entries] extends [never] ? never : [Key, FromEntries<Entries>];

// A type such as `Fn<Computed<X>, Result>` remembers all that its arguments were computed from, so a stack of
// derivations would grow until the compiler gave up. `SignatureFrom` and `FnFrom` pass the finished arguments through a
// conditional type, and their results remember nothing.
type SignatureFrom<Text, Types, Traits> = Text extends string ? TypedSignature<Text, Types, Traits> : never;
export type FnFrom<Sig, Result, This> = [Sig] extends [AnySignature] ? Fn<Sig, Result, This> : never;

/** The traits that no wrapper changes. */
export type LastingTraits = 'unsure' | 'labels' | 'alternatives' | 'waiting';

/** The entries of the traits that a derived signature keeps as they are. Traits are what the text cannot say. */
export type KeptTraits<Sig extends AnySignature, Names = LastingTraits | 'supplied'> = EntriesFor<
  Sig['~traits'],
  Names
>;

/**
 * The signature with the layout `Of` and the parameter types `Types`. The other parameters become its traits, and each
 * is `never` if there is nothing to say:
 * - `Defaults` and `Outputs`: `[name, type]` for each parameter that has a default, or a schema.
 * - `Taken`: the names that an earlier argument has used, so that they are "multiple values" as keywords.
 * - `Others`: `[trait, value]` for each further trait.
 */
export type Derive<Of, Types, Defaults, Outputs, Taken, Others = never> = Of extends Layout
  ? SignatureFrom<
      LayoutText<Of>,
      Types,
      FromEntries<
        | RecordTrait<'defaults', Defaults>
        | RecordTrait<'outputs', Outputs>
        | ([Taken] extends [never] ? never : ['taken', Unaliased<Taken>])
        | Others
      >
    >
  : never;

/** `Name`, with as many `_` after it as make it unused. */
export type Unused<Name extends string, Used> = Name extends Used ? Unused<`${Name}_`, Used> : Name;

/** An old name and its new one. */
export type Rename = [string, string];

/** `[Names, Renames]` of a function. Both are empty if it has no old forms. */
export type OldFormsOf<Of> = '~old' extends keyof Of
  ? NonNullable<Of['~old']> extends infer Old extends [string[], Rename[]]
    ? Old
    : never
  : [[], []];

/** `[Fns, Passed, Fixed]` of an `Overloaded`. */
export type OverloadParts<Of> = Extract<
  NonNullable<Of['~overloads' & keyof Of]>,
  [readonly SignedFunction[], unknown[], unknown]
>;
