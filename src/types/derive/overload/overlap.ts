import type { Primitive } from '../../base/logic.js';
import type { NamedProperties, RequiredKeys } from '../../base/objects.js';

/**
 * `true` if some value may have both types, else `never`. It errs towards `true`, except that
 * a key that `Given` does not mention counts as absent.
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

type KeysApart<Given, Wanted, Key, Depth extends 0[]> = Key extends keyof Given & keyof Wanted
  ? [Overlap<Given[Key], Wanted[Key], Depth>] extends [never]
    ? Key
    : never
  : never;

type FixedIndexes<List> = Extract<RequiredKeys<List>, `${number}`>;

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

/** Two arrays of unknown length always overlap, in the empty one. */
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
