// A signature whose types are a union. The union is split into one flat object type and a list of alternatives, so that
// only the check of keywords has to deal with unions.
//
// For `*, kind, path?, tag?` and `{ kind: 'disk'; path: string; tag?: string } | { kind: 'memory'; tag?: string }`:
//
//   the signature's types     { kind: 'disk' | 'memory'; path?: string; tag?: string }
//   the trait `alternatives`  { kind: 'disk'; path: string } | { kind: 'memory'; path?: never }
//
// Each alternative has a property for every parameter in which the members differ, and for no other.

import type { Defined, IsUnion } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat, KeysIn, ValueIn } from '../base/objects.js';
import type { AllNames, Layout, LayoutOf } from './layout.js';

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

/** Whether `Types` is a union to split. With a text known only at run time nothing is checked, so nothing is split. */
type IsSplit<Text extends string, Types> = IsUnion<Types> extends true ? (string extends Text ? false : true) : false;

/** The types that a signature stores, given those that its author wrote: a union is flattened. */
export type TypesFor<Text extends string, Types> = IsSplit<Text, Types> extends true ? Flattened<Types> : Types;

/** The traits that a signature stores: `Traits`, plus `alternatives` if its author wrote a union. */
export type TraitsFor<Text extends string, Types, Traits = {}> =
  IsSplit<Text, Types> extends true
    ? Flat<Traits & { alternatives: Alternative<Types, Differing<LayoutOf<Text>, Types>, LayoutOf<Text>['optional']> }>
    : Traits;
