// Tools for tuples.

/** The names that are in `Wanted`, in order. */
export type Keep<Names, Wanted, Kept extends string[] = []> = Names extends [infer Name extends string, ...infer Rest]
  ? Keep<Rest, Wanted, Name extends Wanted ? [...Kept, Name] : Kept>
  : Kept;

/** The names that are not in `Unwanted`, in order. */
export type Drop<Names extends string[], Unwanted> = [Unwanted] extends [never]
  ? Names
  : Keep<Names, Exclude<Names[number], Unwanted>>;

export type Join<Parts, Separator extends string = ', ', Text extends string = ''> = Parts extends [
  infer Part extends string,
  ...infer Rest,
]
  ? Join<Rest, Separator, Text extends '' ? Part : `${Text}${Separator}${Part}`>
  : Text;

export type First<List> = List extends readonly unknown[]
  ? '0' extends keyof List
    ? Required<List>[0]
    : List[number]
  : never;

/** The list without its first element. An array such as `string[]` stays as it is. */
export type Tail<List> = List extends readonly [unknown?, ...infer Rest]
  ? '0' extends keyof List
    ? Rest
    : List
  : never;

/**
 * Expands optional elements into a union: `[A, B?]` gives `[A] | [A, B | undefined]`. A tuple cannot have a required
 * element after an optional one, so this comes before appending to a list. `Done` has the elements read so far, and
 * `Found` the shorter lists.
 */
export type Lengths<List, Done extends unknown[] = [], Found = never> = List extends readonly [
  infer Head,
  ...infer Rest,
]
  ? Lengths<Rest, [...Done, Head], Found>
  : '0' extends keyof List
    ? List extends readonly [unknown?, ...infer Rest]
      ? Lengths<Rest, [...Done, List[0]], Found | Done>
      : never
    : List extends readonly unknown[]
      ? Found | [...Done, ...List]
      : never;

/** Every prefix of a list: `[1, 2]` gives `[] | [1] | [1, 2]`. */
export type Started<List, Done extends unknown[] = [], Found = never> = List extends readonly [
  infer Head,
  ...infer Rest,
]
  ? Started<Rest, [...Done, Head], Found | Done>
  : List extends readonly unknown[]
    ? Found | [...Done, ...List]
    : never;

/**
 * `List` with `Value` for each element. After a spread of unknown length, any of the values may land in any position.
 */
export type Spread<List extends unknown[], Value> = { [Index in keyof List]: Value };

/** `[label: First<Params>]`, with the label of the first element if it has one. */
export type FirstElement<Params> = '0' extends keyof Params
  ? Required<Params> extends [...infer Head extends [unknown], ...unknown[]]
    ? Head extends [First<Params>]
      ? [First<Params>] extends Head
        ? Head
        : [First<Params>]
      : [First<Params>]
    : never
  : [First<Params>];

export type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

/** The indexes of the names that are in `Wanted`. */
export type IndexesOf<Names, Wanted> = { [Index in keyof Names]: Names[Index] extends Wanted ? Index : never }[number &
  keyof Names];

export type LastIndex<List> = List extends readonly [...infer Init, unknown] ? `${Init['length']}` : never;
