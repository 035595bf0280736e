// Checks a wrapper's options by themselves, before there is a function. `Adds`, `Supplies` and `Uses` are the signatures
// given as those options. Each check gives a message, or `never`.

import type { AnyFunction, IsUnion, Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { NamedProperties, RequiredKeys } from '../../base/objects.js';
import type { AllNames, Layout, LayoutOf } from '../../signature/layout.js';
import type { TypedSignature } from '../../signature/signature.js';
import type { AnySignature, Defaults, Outputs } from '../../signature/traits.js';
import type { LateFault } from '../../signature/waiting.js';

export type NamesIn<Sig extends AnySignature> = AllNames<LayoutOf<Sig['~text']>>;

export type OptionalIn<Sig extends AnySignature> = LayoutOf<Sig['~text']>['optional'];

/**
 * The record of an option, as the wrapper's code sees it. If the names are type parameters, no `Record` can be worked
 * out there, so the code gets the types as it wrote them. `WrittenFault` then holds those to the text.
 */
export type AsWritten<Sig extends AnySignature, Record> = '~written' extends keyof Sig
  ? Sig extends { readonly '~written'?: [infer Types] }
    ? Types
    : never
  : Record;

type Disagreeing<Optional, Required, Name> = Name extends Optional
  ? Name & Required
  : Name extends Required
    ? never
    : Name;

type WrittenFault<Sig extends AnySignature> = string extends Sig['~text']
  ? never
  : '~written' extends keyof Sig
    ? Say.OptionalInOne<Disagreeing<OptionalIn<Sig>, RequiredKeys<Sig['~types']>, NamesIn<Sig>> & string>
    : never;

type SignatureFault<Sig extends AnySignature> =
  IsUnion<Sig> extends true
    ? Say.UnionOfOptions
    : 'alternatives' extends keyof Sig['~traits']
      ? Or<LateFault<Sig>, Say.UnionIn<"a wrapper's option">>
      : 'waiting' extends keyof Sig['~traits']
        ? Or<LateFault<Sig>, WrittenFault<Sig>>
        : never;

/** A wrapper adds only parameters whose place is clear: positional-only ones in front, and keyword-only ones. */
export type AddsFault<Adds extends AnySignature, Of extends Layout = LayoutOf<Adds['~text']>> = Or<
  SignatureFault<Adds>,
  Say.NotAddable<Exclude<AllNames<Of>, Of['keywordOnly'][number] | Of['positionalOnly'][number]>>
>;

/**
 * The check of `supplies` or `uses`. Only their names and types count, so a default or a schema is refused. So is a
 * name that is both used and in `Supplies`.
 */
export type NamesFault<Sig extends AnySignature, Supplies extends AnySignature = TypedSignature<'', {}>> = Or<
  SignatureFault<Sig>,
  | ([keyof Defaults<Sig> | keyof Outputs<Sig>] extends [never] ? never : Say.NamesAndTypesOnly)
  | Say.SuppliedAndUsed<NamesIn<Sig> & NamesIn<Supplies>>
>;

type Reserved = 'signature' | 'name' | 'length' | 'prototype' | 'call' | 'apply' | 'bind';

export type MembersFault<Members> = Members extends AnyFunction
  ? Say.MustBe<'the members', 'an object'>
  : Say.ReservedMember<keyof NamedProperties<Members> & Reserved>;

/** All the checks. One that had to wait in `wrapper()` is made again with these, when the wrapper is applied. */
export type OptionsFault<
  Adds extends AnySignature,
  Supplies extends AnySignature,
  Uses extends AnySignature,
  Members,
> = Or<Or<AddsFault<Adds>, NamesFault<Supplies>>, Or<NamesFault<Uses, Supplies>, MembersFault<Members>>>;
