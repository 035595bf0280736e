// Builds a signature from another one, for partials, wrappers and the rest.

import type { EntriesOf, Flat, FromEntries, Without } from '../base/objects.js';
import type { Fn } from '../function/def.js';
import type { Layout } from '../signature/layout.js';
import type { LayoutText } from '../signature/print.js';
import type { TypedSignature } from '../signature/signature.js';
import type { AnySignature } from '../signature/traits.js';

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
    : Flat<Without<Types, keyof More>> & More;

/** The entries of a record that belong to these names. */
export type EntriesFor<Record, Names> = EntriesOf<Record, Names & keyof Record>;

/** The same names. A union remembers the alias that made it, and a user's declaration file could not import that. */
export type Unaliased<Names> = `${Names & string}`;

type RecordTrait<Key, Entries> = [Entries] extends [never] ? never : [Key, FromEntries<Entries>];

// A type written out with computed arguments remembers all that they were computed from, so a stack of derivations
// would grow until the compiler gave up. These two take finished arguments, and their results remember nothing.
type SignatureFrom<Text, Types, Traits> = Text extends string ? TypedSignature<Text, Types, Traits> : never;
export type FnFrom<Sig, Result, This> = [Sig] extends [AnySignature] ? Fn<Sig, Result, This> : never;

/** The traits that a derived signature keeps as they are. */
export type KeptTraits<Sig extends AnySignature, Names = 'unsure' | 'labels' | 'alternatives'> = EntriesFor<
  Sig['~traits'],
  Names
>;

/** `Defaults`, `Outputs` and the `Others` of the traits are unions of entries. */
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

/** A signature that is checked at run time only. */
export type Loose = TypedSignature<string, Record<string, unknown>>;
