// A signature whose types are a union. It is split in two, so that only the check of keywords has to know of unions.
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

/** One type with the keys of all members. A mapped type finds the JSDoc of a key there. */
type AllKeys<Union> = (Union extends unknown ? (keys: { [Key in keyof Union]?: unknown }) => void : never) extends (
  keys: infer All,
) => void
  ? All
  : never;

type WithValuesOf<Union, Keys> = { [Key in keyof Keys as Key & Unshared<Union>]: ValueIn<Union, Key> };

/** One object type that takes whatever some member takes. */
export type Flattened<Union> = Flat<Pick<Union, keyof Union> & WithValuesOf<Union, AllKeys<Union>>>;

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

/** Text that is known only at run time checks nothing, so its types stay as they are. */
type IsSplit<Text extends string, Types> = IsUnion<Types> extends true ? (string extends Text ? false : true) : false;

/** The types of a signature, for the types that its author gave. */
export type TypesFor<Text extends string, Types> = IsSplit<Text, Types> extends true ? Flattened<Types> : Types;

/** Its traits. */
export type TraitsFor<Text extends string, Types, Traits = {}> =
  IsSplit<Text, Types> extends true
    ? Flat<Traits & { alternatives: Alternative<Types, Differing<LayoutOf<Text>, Types>, LayoutOf<Text>['optional']> }>
    : Traits;
