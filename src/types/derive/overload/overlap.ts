import type { Primitive } from '../../base/logic.js';
import type { NamedProperties, RequiredKeys } from '../../base/objects.js';

/**
 * `true` if some value may have both types, else `never`. `string | number` overlaps `number`, and `{ kind: 'a' }` does
 * not overlap `{ kind: 'b' }`. In doubt, and past six levels of `Depth`, the answer is `true`. The exception is a key
 * that `Wanted` requires and `Given` does not mention, which counts as absent.
 */
export type Overlap<Given, Wanted, Depth extends 0[] = []> = Depth['length'] extends 6
  ? true
  : unknown extends Given | Wanted
    ? true
    : Given extends unknown
      ? Wanted extends unknown
        ? Given extends Wanted
          ? true
          : Wanted extends Given
            ? true
            : Given extends Primitive
              ? Wanted extends Primitive
                ? [Given & Wanted] extends [never]
                  ? never
                  : true
                : never
              : Wanted extends Primitive
                ? never
                : Structures<Given, Wanted, [...Depth, 0]>
        : never
      : never;

/** Those of the keys `Key` under which the two object types have no value in common. */
type KeysApart<Given, Wanted, Key, Depth extends 0[]> = Key extends keyof Given & keyof Wanted
  ? [Overlap<Given[Key], Wanted[Key], Depth>] extends [never]
    ? Key
    : never
  : never;

type FixedIndexes<List> = Extract<RequiredKeys<List>, `${number}`>;

/** Those of the indexes `Index` at which the two lists have no value in common. */
type ElementApart<
  List extends readonly unknown[],
  Other extends readonly unknown[],
  Index,
  Depth extends 0[],
> = Index extends keyof List
  ? [
      Overlap<
        List[Index],
        Index extends keyof Other ? Other[Index] : number extends Other['length'] ? Other[number] : never,
        Depth
      >,
    ] extends [never]
    ? Index
    : never
  : never;

/**
 * `Overlap` for two objects or arrays: they overlap unless some required key or element sets them apart. Two arrays of
 * unknown length always overlap, since the empty array has both types.
 */
type Structures<Given, Wanted, Depth extends 0[]> = [
  Given extends readonly unknown[]
    ? Wanted extends readonly unknown[]
      ? | ElementApart<Given, Wanted, FixedIndexes<Given>, Depth>
        | ElementApart<Wanted, Given, FixedIndexes<Wanted>, Depth>
      : RequiredKeys<Wanted>
    : | Exclude<RequiredKeys<Wanted>, keyof Given>
      | KeysApart<Given, Wanted, RequiredKeys<NamedProperties<Given>> | RequiredKeys<Wanted>, Depth>,
] extends [never]
  ? true
  : never;
