// A call's values, checked by plain assignability once its shape is known. Unlike a conditional type, that accepts a
// value of a generic type, and refuses a typo in an object literal.
//
// For `url, retry?, *, mode?` and the call `('/a', { max: 1 }, kw({ mode: 'r' }))`:
//   `Wanted` is `[string, Retry | undefined, Marker<{ mode: Mode | undefined }>]`, for the parameter's type;
//   `Unchecked` is `[never, never, Marker<{ mode: never }>]`, for the binder.

import type { IsAny, IsUnion } from '../base/logic.js';
import type { Get, IndexSignatures, NamedProperties, ValueOf } from '../base/objects.js';
import type { LayoutOf, Nameable } from '../signature/layout.js';
import type { AnySignature } from '../signature/traits.js';
import type { Accepted, RestType, Surplus } from '../signature/views.js';
import type { Marker, MarkersAmong } from './keywords.js';
import type { HoleKeys, HolesAmong, Placeholder } from './placeholder.js';

type EachAccepted<Sig extends AnySignature, Names> = { [Index in keyof Names]: Accepted<Sig, Names[Index]> };

/** The type that each position takes. */
type Positions<Sig extends AnySignature> = [
  ...Extract<EachAccepted<Sig, LayoutOf<Sig['text']>['positional']>, unknown[]>,
  ...Surplus<Sig>,
];

/** An element behind a spread has no known position, and stays as it is. */
type Placed<List extends readonly unknown[], Index, Value> = Index extends `${infer Place extends number}`
  ? List[Place]
  : Value;

/** `Given` with the type of its position for each element, but those at the indexes `Kept`. */
export type WantedList<List extends readonly unknown[], Given, Kept = HolesAmong<Given>> = {
  [Index in keyof Given]: Index extends Kept ? Given[Index] : Placed<List, Index, Given[Index]>;
};

type KeywordType<Sig extends AnySignature, Key> =
  Key extends Nameable<LayoutOf<Sig['text']>>
    ? Accepted<Sig, Key>
    : Key extends symbol
      ? unknown
      : Get<NamedProperties<RestType<Sig>>, Key, ValueOf<IndexSignatures<RestType<Sig>>>>;

export type WantedKeywords<Sig extends AnySignature, Kwargs> = Sig extends unknown
  ? string extends Sig['text']
    ? Kwargs
    : { [Key in keyof Kwargs]: KeywordType<Sig, Key> }
  : never;

type WantedMarker<Sig extends AnySignature, Value> =
  Value extends Marker<infer Kwargs> ? { readonly '~values': WantedKeywords<Sig, Kwargs> } : unknown;

type WithMarker<Sig extends AnySignature, List, Markers> = {
  [Index in keyof List]: Index extends Markers ? WantedMarker<Sig, List[Index]> : List[Index];
};

/** The list that a call of this shape must fit. `Each` keeps the compiler from inferring `Given` back from it. */
export type Wanted<Sig extends AnySignature, Given> = Sig extends unknown
  ? string extends Sig['text']
    ? Given
    : Given extends infer Each
      ? WithMarker<Sig, WantedList<Positions<Sig>, Each, HolesAmong<Each> | MarkersAmong<Each>>, MarkersAmong<Each>>
      : never
  : never;

type AnyAmong<Given> = { [Index in keyof Given]-?: IsAny<Given[Index]> extends true ? Index : never }[number &
  keyof Given];

/** For a call that is known to be valid: the list that refuses only its typos. */
export type Exact<Sig extends AnySignature, Given, Kept = never> = Sig extends unknown
  ? string extends Sig['text']
    ? Given
    : Given extends infer Each
      ? WantedList<Positions<Sig>, Each, MarkersAmong<Each> | AnyAmong<Each> | Kept>
      : never
  : never;

/** A union, or elements behind a rest, make the type of a position depend on the other values. */
export type IsTangled<List> = true extends
  | IsUnion<List>
  | (List extends readonly [...unknown[], unknown] ? (number extends List['length'] ? true : false) : false)
  ? true
  : false;

export type Blank<Kwargs> = true extends IsUnion<Kwargs> | IsAny<Kwargs>
  ? Kwargs
  : { [Key in keyof Kwargs]: Key extends HoleKeys<Kwargs> ? Placeholder : never };

type BlankMarker<Value> =
  IsUnion<Value> extends true ? Value : Value extends Marker<infer Kwargs> ? Marker<Blank<Kwargs>> : never;

export type BlankList<Given, Markers = MarkersAmong<Given>, Holes = HolesAmong<Given>> = {
  [Index in keyof Given]: Index extends Holes | number
    ? Given[Index]
    : Index extends Markers
      ? BlankMarker<Given[Index]>
      : never;
};

/** `Given`, with `never` for each positional, so that the binder judges only the shape and the keywords. */
export type KeywordsAlone<Given> = BlankList<Given, never, MarkersAmong<Given> | HolesAmong<Given>>;

/** Whether `Wanted` is all that the values must fit. If it is a union, they could fit the wrong member. */
export type IsSettled<Sig extends AnySignature, Given> = true extends
  IsUnion<Sig> | IsUnion<Given> | IsAny<Given> | IsTangled<Surplus<Sig>>
  ? false
  : true;

/** `Given`, with `never` for each value that `Wanted` checks. The binder checks the others, and the keywords of a union. */
export type Unchecked<Sig extends AnySignature, Given> =
  IsSettled<Sig, Given> extends true
    ? 'alternatives' extends keyof Sig['~traits']
      ? KeywordsAlone<Given>
      : BlankList<Given>
    : Given;
