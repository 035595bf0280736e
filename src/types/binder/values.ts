// Splits the check of a call in two: the binder checks its shape, and plain assignability checks its values. Unlike the
// binder's conditional types, assignability accepts a value of a generic type, and refuses a typo in an object literal.
//
// For `url, retry?, *, mode?` and the call `('/a', { max: 1 }, kw({ mode: 'r' }))`:
//
//   Wanted     [string, Retry | undefined, Marker<{ mode: Mode | undefined }>]  the type of the rest parameter
//   Unchecked  [never, never, Marker<{ mode: never }>]                          what the binder is shown

import type { LastIndex } from '../base/lists.js';
import type { IsAny, IsUnion } from '../base/logic.js';
import type { Get, IndexSignatures, NamedProperties, ValueOf } from '../base/objects.js';
import type { IsSpreadMarker, Marker, MarkersAmong } from '../kw/marker.js';
import type { Unmistakable } from '../lists/forgotten.js';
import type { LayoutOf, Nameable } from '../signature/layout.js';
import type { AnySignature } from '../signature/traits.js';
import type { Accepted, RestType, Surplus } from '../signature/views.js';
import type { HoleKeys, HolesAmong, Placeholder } from './placeholder.js';

/** The type of a positional for the parameter `Name`. If it `IsLast`, it may be a forgotten `kw()`. */
type AcceptedAt<Sig extends AnySignature, Name, IsLast> = IsLast extends true
  ? Name extends LayoutOf<Sig['~text']>['optional']
    ? Unmistakable<Accepted<Sig, Name>, Sig, Name>
    : Accepted<Sig, Name>
  : Accepted<Sig, Name>;

type EachAccepted<Sig extends AnySignature, Names, Last> = {
  [Index in keyof Names]: AcceptedAt<Sig, Names[Index], Index extends Last ? true : false>;
};

/** The type that each position takes, in a call whose last argument has the index `Last`. */
type Positions<Sig extends AnySignature, Last> = [
  ...Extract<EachAccepted<Sig, LayoutOf<Sig['~text']>['positional'], Last>, unknown[]>,
  ...Surplus<Sig>,
];

/**
 * The type that `List` has at `Index`. An argument after a spread has no known index, and keeps its own type, `Value`.
 */
type Placed<List extends readonly unknown[], Index, Value> = Index extends `${infer Place extends number}`
  ? List[Place]
  : Value;

/**
 * `Given`, with each element replaced by the type that `List` has there. Those at the indexes `Kept` stay as they are.
 */
export type WantedList<List extends readonly unknown[], Given, Kept = HolesAmong<Given>> = {
  [Index in keyof Given]: Index extends Kept ? Given[Index] : Placed<List, Index, Given[Index]>;
};

type KeywordType<Sig extends AnySignature, Key> =
  Key extends Nameable<LayoutOf<Sig['~text']>>
    ? Accepted<Sig, Key>
    : Key extends symbol
      ? unknown
      : Get<NamedProperties<RestType<Sig>>, Key, ValueOf<IndexSignatures<RestType<Sig>>>>;

export type WantedKeywords<Sig extends AnySignature, Kwargs> = Sig extends unknown
  ? string extends Sig['~text']
    ? Kwargs
    : { [Key in keyof Kwargs]: KeywordType<Sig, Key> }
  : never;

type WantedMarker<Sig extends AnySignature, Value> =
  Value extends Marker<infer Kwargs> ? { readonly '~values': WantedKeywords<Sig, Kwargs> } : unknown;

type WithMarker<Sig extends AnySignature, List, Markers> = {
  [Index in keyof List]: Index extends Markers ? WantedMarker<Sig, List[Index]> : List[Index];
};

/** The list that a call of this shape must fit. Mapping over the copy `Each` keeps `Given` from being inferred here. */
export type Wanted<Sig extends AnySignature, Given> = Sig extends unknown
  ? string extends Sig['~text']
    ? Given
    : Given extends infer Each
      ? WithMarker<
          Sig,
          WantedList<Positions<Sig, LastIndex<Each>>, Each, HolesAmong<Each> | MarkersAmong<Each>>,
          MarkersAmong<Each>
        >
      : never
  : never;

type AnyAmong<Given> = { [Index in keyof Given]-?: IsAny<Given[Index]> extends true ? Index : never }[number &
  keyof Given];

/**
 * The parameters for a call that is known to be valid. The positionals get their declared types, only so that the
 * excess property check finds a typo in an object literal.
 */
export type Exact<Sig extends AnySignature, Given, Kept = never> = Sig extends unknown
  ? string extends Sig['~text']
    ? Given
    : Given extends infer Each
      ? WantedList<Positions<Sig, LastIndex<Each>>, Each, MarkersAmong<Each> | AnyAmong<Each> | Kept>
      : never
  : never;

/** Whether the type of a position depends on the other arguments, as in a union of tuples or in `[...A[], B]`. */
export type IsTangled<List> = true extends
  | IsUnion<List>
  | (List extends readonly [...unknown[], unknown] ? (number extends List['length'] ? true : false) : false)
  ? true
  : false;

/** The keywords with `never` for each value but a placeholder. A union or `any` stays as it is. */
export type Blank<Kwargs> = true extends IsUnion<Kwargs> | IsAny<Kwargs>
  ? Kwargs
  : { [Key in keyof Kwargs]: Key extends HoleKeys<Kwargs> ? Placeholder : never };

type BlankMarker<Value> = true extends IsUnion<Value> | IsSpreadMarker<Value>
  ? Value
  : Value extends Marker<infer Kwargs>
    ? Marker<Blank<Kwargs>>
    : never;

/** `Given` with `never` for each value, and for each keyword in the `Markers`. The `Holes` and a spread array stay. */
export type BlankList<Given, Markers = MarkersAmong<Given>, Holes = HolesAmong<Given>> = {
  [Index in keyof Given]: Index extends Holes | number
    ? Given[Index]
    : Index extends Markers
      ? BlankMarker<Given[Index]>
      : never;
};

/** `Given`, with `never` for each positional, so that the binder judges only the shape and the keywords. */
export type KeywordsAlone<Given> = BlankList<Given, never, MarkersAmong<Given> | HolesAmong<Given>>;

/**
 * Whether `Wanted` is a complete check of the values. It is not if it is a union, as they could fit the wrong member.
 */
export type WantedSuffices<Sig extends AnySignature, Given> = true extends
  IsUnion<Sig> | IsUnion<Given> | IsAny<Given> | IsTangled<Surplus<Sig>>
  ? false
  : true;

/**
 * `Given`, with `never` for each value that `Wanted` checks, so that the binder checks only the others. If the
 * signature's types are a union, the keywords stay, since the binder needs their values to pick a member.
 */
export type Unchecked<Sig extends AnySignature, Given> =
  WantedSuffices<Sig, Given> extends true
    ? 'alternatives' extends keyof Sig['~traits']
      ? KeywordsAlone<Given>
      : BlankList<Given>
    : Given;
