// The members of every signature, and readers for its traits. Traits are what the text cannot say, such as defaults.

import type { Defined, IsUnion } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat, Get, KeysIn, RequiredKeys, ValueIn } from '../base/objects.js';
import type { HasOver128 } from '../compiler/overloads.js';
import type { AllNames, Layout, LayoutOf } from './layout.js';
import type { Parameter } from './parameter.js';

/** What every signature has. */
export interface AnySignature {
  /** The canonical text. */
  readonly text: string;
  readonly parameters: readonly Parameter[];
  readonly '~text': string;
  readonly '~types': unknown;
  readonly '~traits': unknown;
  /** The canonical text. */
  toString(): string;
}

export type Defaults<Sig extends AnySignature> = Get<Sig['~traits'], 'defaults', {}>;

/** For each parameter that has a schema, the type that the schema gives the body. */
export type Outputs<Sig extends AnySignature> = Get<Sig['~traits'], 'outputs', {}>;

/** The names that earlier arguments have used, as in `partial`. Passing one as a keyword is "multiple values". */
export type Taken<Sig extends AnySignature> = Get<Sig['~traits'], 'taken'> & string;

/** Those of them that a wrapper supplies. The caller has given no value for one, so it is an "unexpected keyword". */
export type Supplied<Sig extends AnySignature> = Get<Sig['~traits'], 'supplied'> & string;

/** The parameters that `partial` may or may not have fixed, where that changes the signature. */
export type Unsure<Sig extends AnySignature> = Get<Sig['~traits'], 'unsure'> & string;

/** If the types were given as a union, what its members ask of the keywords: see `TraitsFor`. */
export type Alternatives<Sig extends AnySignature> = Get<Sig['~traits'], 'alternatives', {}>;

/** The names of the parameters in which the members of that union of types differ. */
export type Varying<Sig extends AnySignature> = keyof Alternatives<Sig> & string;

/** The type that a caller gives for a parameter. */
export type Input<Sig extends AnySignature, Name> = Sig['~types'][Name & keyof Sig['~types']];

/** The type that the body gets for a parameter that was given. */
export type Output<Sig extends AnySignature, Name> = Get<Outputs<Sig>, Name, Input<Sig, Name>>;

/** For each parameter of a function given to `adopt`, a one-element tuple that carries its original label. */
export type OwnLabels<Sig extends AnySignature> = Get<Sig['~traits'], 'labels', {}>;

// A signature whose types are a union. The union is split into one flat object type and a list of alternatives, so that
// only the check of keywords has to deal with unions.
//
// For `*, kind, path?, tag?` and `{ kind: 'disk'; path: string; tag?: string } | { kind: 'memory'; tag?: string }`:
//
//   the signature's types     { kind: 'disk' | 'memory'; path?: string; tag?: string }
//   the trait `alternatives`  { kind: 'disk'; path: string } | { kind: 'memory'; path?: never }
//
// Each alternative has a property for every parameter in which the members differ, and for no other.

type Unshared<Union> = Exclude<KeysIn<Union>, keyof Union>;

/**
 * An intersection with the keys of all members. Mapping over it, and not over a union of names, keeps each key's JSDoc.
 */
type AllKeys<Union> = (Union extends unknown ? (keys: { [Key in keyof Union]?: unknown }) => void : never) extends (
  keys: infer All,
) => void
  ? All
  : never;

type WithValuesOf<Union, Keys> = { [Key in keyof Keys as Key & Unshared<Union>]: ValueIn<Union, Key> };

/** One object type that takes whatever some member takes. */
export type Flattened<Union> = Flat<Pick<Union, keyof Union> & WithValuesOf<Union, AllKeys<Union>>>;

/** `Name` if `Member` lacks that property, or takes less for it than the flattened type `Whole` does. */
type Lacking<Member, Whole, Name> = Name extends keyof Member & keyof Whole
  ? Pick<Whole, Name> extends Pick<Member, Name>
    ? never
    : Name
  : Name;

type DifferingIn<Member, Whole, Names> = Member extends unknown ? Lacking<Member, Whole, Names> : never;

/** The parameters in which the members differ. */
type Differing<Of extends Layout, Union> = DifferingIn<Union, Flattened<Union>, AllNames<Of> & KeysIn<Union>>;

type Alternative<Member, Names, Optional> = Member extends unknown
  ? Flat<
      Pick<Member, Names & Optional & keyof Member> &
        Required<Pick<Member, Exclude<Names, Optional> & keyof Member>> & {
          [Name in Exclude<Names, keyof Member> & string]?: never;
        }
    >
  : never;

/** The parameters among `Names` that some member does not take. */
type Excluded<Member, Names> = Member extends unknown
  ? Names extends unknown
    ? [Defined<ValueIn<Member, Names>>] extends [never]
      ? Names
      : never
    : never
  : never;

/** Why a signature cannot have this union, or `never`. */
export type UnionFault<Of extends Layout, Union, Names = Differing<Of, Union>> = [Union] extends [object]
  ? | Say.DiffersInPositional<Exclude<Names, Of['keywordOnly'][number]> & string>
    | Say.RequiredButExcluded<Excluded<Union, Exclude<Names & Of['keywordOnly'][number], Of['optional']>> & string>
  : Say.NotObjects;

/** Adds `Name` to the text of each `[text, keys]` that has it among its keys. */
type Tagged<Each extends [string, unknown], Name extends string> = Each extends unknown
  ? Name extends Each[1]
    ? [`${Each[0]} ${Name}`, Each[1]]
    : Each
  : never;

/**
 * Whether there are more than 128 sets of keys. It tells them apart by one more of the `Names` a step, and stops early.
 */
type HasTooManySets<Names, Each extends [string, unknown]> =
  HasOver128<Each[0]> extends true
    ? true
    : Names extends [infer Name extends string, ...infer Later]
      ? HasTooManySets<Later, Tagged<Each, Name>>
      : false;

/**
 * Whether a union has too many members to check a call in good time, which grows with their square. So does the time to
 * count them. The members' sets of required keys are therefore counted first, which finds a product of either-or pairs.
 */
export type IsTooWide<Text extends string, Union> =
  HasTooManySets<
    LayoutOf<Text>['keywordOnly'],
    Union extends unknown ? ['', RequiredKeys<Union, Union>] : never
  > extends true
    ? true
    : HasOver128<Union>;

/** Whether `Types` is a union to split. With a text known only at run time nothing is checked, so nothing is split. */
type IsSplit<Text extends string, Types> = IsUnion<Types> extends true ? (string extends Text ? false : true) : false;

/**
 * The types that a signature stores, given those that its author wrote: a union is flattened. One that is too wide has
 * been refused, and is dropped so that the build stays fast.
 */
export type TypesFor<Text extends string, Types> =
  IsSplit<Text, Types> extends true
    ? IsTooWide<Text, Types> extends true
      ? Partial<Record<AllNames<LayoutOf<Text>>, unknown>>
      : Flattened<Types>
    : Types;

/** The traits that a signature stores: `Traits`, plus `alternatives` if its author wrote a union. */
export type TraitsFor<Text extends string, Types, Traits = {}> =
  IsSplit<Text, Types> extends true
    ? IsTooWide<Text, Types> extends true
      ? Traits
      : Flat<
          Traits & { alternatives: Alternative<Types, Differing<LayoutOf<Text>, Types>, LayoutOf<Text>['optional']> }
        >
    : Traits;
