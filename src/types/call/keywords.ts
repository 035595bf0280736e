import type { Anything, IsAny } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { EntriesOf, Flat, KeywordValues, NamedProperties, RequiredKeys } from '../base/objects.js';
import type { Answer } from '../base/quirks.js';

/**
 * The marker that `kw()` returns. Its properties are for the compiler only: each is a view of `Values` that lets
 * plain assignability check one rule, so that a valid call runs no binder. `NoInfer` saves check time.
 */
export interface Keywords<Values = object> {
  readonly [Symbol.toStringTag]: 'Keywords';
  readonly '~values': Values;
  /** Every key that may be there: an unexpected one is refused in variables and spreads too. */
  readonly '~names': NoInfer<Values extends unknown ? keyof Values : never>;
  /** Key and value pairs: `**rest` checks only the values that no parameter takes. */
  readonly '~entries': NoInfer<Values extends unknown ? GivenEntries<Values, keyof Values> : never>;
  /** What a type parameter is inferred as when its position holds the marker. See `Positional`. */
  readonly '~unknown'?: unknown;
  /** The keys behind a prefix, where an inherited `toString` cannot pass for one. */
  readonly '~present': { [Key in keyof Values as `:${Key & (string | number)}`]: true };
}

/** An optional key is no entry where it is absent, and an index signature hides the named keys from `keyof`. */
type GivenEntries<Values, Key extends keyof Values> = Key extends unknown
  ? string extends Key
    ? [Key, Values[Key]] | EntriesOf<NamedProperties<Values>>
    : undefined extends Values[Key]
      ? EntriesOf<Values, Key>
      : [Key, Values[Key]]
  : never;

/**
 * The marker of an object that may be `any`. Views of `any` would hold every name and fit no call, while those of
 * `never` fit every call. The binder reads `~checked`, and lets such keywords pass.
 */
export type MarkerOf<Values, Key extends string> =
  Answer<IsAny<Values> extends true ? { is: true } : { is: false }, Key> extends true
    ? Keywords<never> & { readonly '~checked': Values }
    : Keywords<Values>;

export interface Marker<Values = unknown> {
  readonly '~values': Values;
}

/** Any value but a `kw()` marker. It does not mention `~values`, from which a `kw()` in its place would infer. */
export type NotKeywords =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | void
  | (object & { readonly '~names'?: never; readonly '~present'?: never })
  // An object literal would fail the excess property check on the member above.
  | { readonly [key: string]: unknown; readonly '~names'?: never; readonly '~present'?: never };

/** The type of a positional argument: if the parameter's type would let a marker in, it is shut out. */
export type MarkerProof<Type> = Keywords extends Type
  ? unknown extends Type
    ? NotKeywords
    : Type & NotKeywords
  : Type;

/**
 * The type of a position in a generic function. It waits for the type parameter, and then shuts a marker out, also one
 * that was inferred for it. If that is a type parameter of the caller, it stays as it is.
 */
export type Positional<Type, Key extends string = 'type'> = [Type] extends [unknown]
  ? DecidePosition<Type, Key>
  : never;

/**
 * The declaration files of an earlier release also infer from this. A marker must then not be inferred for `T`.
 * `Keywords<never>` takes that inference, and the last member offers `unknown` in its place, at a lower priority.
 */
type DecidePosition<Type, Key extends string> =
  unknown extends Answer<Keywords extends Type ? { is: true } : { is: false }, Key>
    ? Type | Keywords<never> | { readonly '~unknown'?: Type; readonly '~names': [never] }
    : [Type, IsAny<Type>] extends [Marker, false]
      ? never
      : MarkerProof<Type>;

/**
 * The indexes of the elements that may be markers. It asks by inference, because `extends` would be put off for a
 * value of a generic type, and a refused call would lose its message. A value that was inferred from its context may
 * have picked up a hint, which looks like a marker but has `~rules`.
 */
export type MarkersAmong<Args, Brand extends string = '~values'> = Branded<Args, Brand>[number & keyof Args];

export type Branded<Args, Brand extends string> = {
  [Index in keyof Args]-?: Record<Index, Args[Index]> extends Record<Index, Record<Brand, infer Values> | Anything>
    ? unknown extends Values
      ? never
      : Record<Index, Args[Index]> extends Record<Index, Record<'~rules', infer Rules> | Anything>
        ? unknown extends Rules
          ? Index
          : never
        : never
    : never;
};

/** As a constraint, makes the compiler keep literal types where nothing else asks for them. */
export type LiteralValues = KeywordValues & {
  readonly [key: string]: '' | 0 | 0n | boolean | [] | {} | null | undefined;
};

export type KeysOf<Values> = Values extends unknown ? `${keyof NamedProperties<Values> & (string | number)}` : never;

/** The keys that are there in every case. */
export type CertainKeys<Values> = `${RequiredKeys<Values> & (string | number)}`;

/** The error for each key that stands in two of these objects, or `never`. */
export type RepeatFault<Parts, Seen = never, Repeats extends string = never> = Parts extends [infer Head, ...infer Rest]
  ? RepeatFault<Rest, Seen | KeysOf<Head>, Repeats | (KeysOf<Head> & Seen)>
  : Say.RepeatedKeyword<Repeats | (Parts extends [] ? never : KeysOf<Parts[number & keyof Parts]>)>;

/** The keywords of several objects together. */
export type Merge<Parts, All = unknown> = Parts extends [infer Head, ...infer Rest]
  ? Merge<Rest, All & Head>
  : Parts extends []
    ? Answer<IsAny<All> extends true ? { is: true } : { is: false }, `${Parts['length']}`> extends true
      ? All
      : Flat<All>
    : Flat<All & Parts[number & keyof Parts]>;
