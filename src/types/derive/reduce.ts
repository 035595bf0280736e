// The signature that is left once some arguments are fixed. `fix.ts` checks beforehand that they can be.
//
// For `a, b, c, d, *args, e?` and `partial(fn, placeholder, 2, kw({ d: 4 }))`:
//
//   step     finds
//   Consume  the positionals reach `a` and `b`, `a` is a hole (it got `placeholder`), and `c` and `d` come later
//   Spill    no positional lands in `*args`, so there is no hole in it to name
//   Reduce   `c` stays positional, `d` turns keyword-only and optional, and `*args` goes
//
// The result is `a, /, c, *, d?, e?`. The names `a` and `b` are "taken": as keywords, they would be "multiple values".

import type { Drop, First, Keep, Started, Tail } from '../base/lists.js';
import type { Defined, IsNever, IsUnion } from '../base/logic.js';
import type { Flat, FromEntries, Get, NamedProperties, RequiredKeys, Without } from '../base/objects.js';
import type { Case, Leftover } from '../binder/binder.js';
import type { Blanked, HolesAmong } from '../binder/placeholder.js';
import type { CertainKeys, KeysOf } from '../kw/marker.js';
import type { AllNames, Layout, LayoutOf, Nameable } from '../signature/layout.js';
import type {
  Alternatives,
  AnySignature,
  Defaults,
  Input,
  Output,
  Outputs,
  Taken,
  Unsure,
  Varying,
} from '../signature/traits.js';
import type { Surplus } from '../signature/views.js';
import type { Derive, EntriesFor, KeptTraits, Unaliased, Unused, WithTypes } from './derive.js';

/**
 * Pairs the positional parameters `Names` with the fixed positionals `Args`, one a step. `Holes` are the indexes of the
 * placeholders, `Used` collects the names that are reached, and `Kept` the holes among them. The result is a
 * `Consumed`.
 */
type Consume<Names, Args, Holes, Used extends string[] = [], Kept extends string[] = []> = [Names, Args] extends [
  [infer Name extends string, ...infer Later],
  [unknown, ...infer Rest],
]
  ? Consume<Later, Rest, Holes, [...Used, Name], `${Used['length']}` extends Holes ? [...Kept, Name] : Kept>
  : { used: Used[number]; holes: Kept; later: Names; surplus: Args };

/**
 * Walks the fixed positionals `Args` that land in `*args`. Each hole among them becomes a parameter, named after its
 * index there: `(1, placeholder, 3)` on `*args` leaves `args_1, /, *args`. The result is a `Spilt`.
 * - `Star` is the name of `*args`, and `Items` its type, less the items that are passed.
 * - `Used` are the names that a new parameter must not have.
 * - `Passed` counts the steps. `Names` collects the new parameters, and `Types` has `[name, type]` for each.
 */
type Spill<
  Star extends string,
  Items,
  Args,
  Used,
  Passed extends 0[] = [],
  Names extends string[] = [],
  Types = never,
> = Args extends [unknown, ...infer Rest]
  ? Spill<
      Star,
      Tail<Items>,
      Rest,
      Used,
      [...Passed, 0],
      '0' extends HolesAmong<Args> ? [...Names, Unused<`${Star}_${Passed['length']}`, Used>] : Names,
      Types | ('0' extends HolesAmong<Args> ? [Unused<`${Star}_${Passed['length']}`, Used>, First<Items>] : never)
    >
  : { names: Names; types: Types; items: Items };

/**
 * If `*args` is typed by a union of lists, the members that may start with the values `Args`. For
 * `['a', number] | ['b', string]` and `['a']`, that is the first.
 */
export type Continued<Lists, Args> = IsUnion<Lists> extends true ? Starting<Lists, Blanked<Args>> : Lists;

type Starting<List, Args> = List extends unknown ? (Args extends Started<List> ? List : never) : never;

/** The names before the first one that is in `Keys`. */
type Before<Names, Keys, Kept extends string[] = []> = Names extends [infer Name extends string, ...infer Later]
  ? Name extends Keys
    ? Kept
    : Before<Later, Keys, [...Kept, Name]>
  : Kept;

/** The type of `**rest` with the keys `Keys` optional, since a fixed key need not be given again. */
type Relaxed<Rest, Keys> = Flat<Without<Rest, Keys> & globalThis.Partial<Pick<Rest, Keys & keyof Rest>>>;

/**
 * `[name, type]` for the default that a fixed keyword gives its parameter. An optional parameter gets no new entry if
 * it has a default already, or if the fixed value or its schema's output may be `undefined`.
 */
type FixedDefault<Sig extends AnySignature, Name, Kwargs> = Name extends keyof Kwargs
  ? Name extends LayoutOf<Sig['~text']>['optional']
    ? Name extends keyof Defaults<Sig>
      ? never
      : undefined extends Kwargs[Name] | Get<Outputs<Sig>, Name>
        ? never
        : [Name, Defined<Output<Sig, Name>>]
    : [Name, Output<Sig, Name>]
  : never;

interface Consumed {
  /** The parameters that the fixed positionals reach, holes included. */
  used: string;
  holes: string[];
  /** The positional parameters that they do not reach. */
  later: string[];
  /** The fixed positionals that land in `*args`. */
  surplus: unknown[];
}

interface Spilt {
  names: string[];
  types: [string, unknown];
  /** The type of `*args` for the items that may still follow. */
  items: unknown;
}

/**
 * Builds the new signature from `Sig` with the layout `Of`, the results of `Consume` and `Spill`, and the keywords.
 * 1. The fixed positionals go, and their holes stay as required positional-only parameters.
 * 2. From the first parameter that a keyword fixes, the positional ones turn keyword-only, and `*args` goes.
 * 3. A parameter that a keyword fixes turns optional, with that default.
 *
 * The parameters after `Kwargs` are local variables:
 * - `Stay` and `Moved`: the later positional parameters that stay positional, and those that turn keyword-only.
 * - `Holes`: all the holes, those in `*args` too.
 * - `Fixed`: the parameters that a keyword surely fixes. An optional key of `Kwargs` does not count.
 * - `RestKeys`: the required keys of `**rest` that are surely fixed.
 */
type Reduce<
  Sig extends AnySignature,
  Of extends Layout,
  Front extends Consumed,
  Extra extends Spilt,
  Kwargs,
  Stay extends string[] = Before<Front['later'], KeysOf<Kwargs> & Nameable<Of>>,
  Moved extends string[] = Drop<Front['later'], Stay[number]>,
  Holes extends string[] = [...Front['holes'], ...Extra['names']],
  Fixed = CertainKeys<Kwargs> & Nameable<Of>,
  RestKeys = CertainKeys<Leftover<Of, Kwargs>> & RequiredKeys<Input<Sig, Of['varKeyword']>>,
> = Derive<
  {
    positionalOnly: [...Holes, ...Keep<Stay, Of['positionalOnly'][number]>];
    positional: [...Holes, ...Stay];
    varPositional: Moved extends [] ? Of['varPositional'] : never;
    keywordOnly: [...Moved, ...Of['keywordOnly']];
    varKeyword: Of['varKeyword'];
    optional: Exclude<Of['optional'], Front['used']> | Fixed;
  },
  WithTypes<
    Sig['~types'],
    FromEntries<
      | Extra['types']
      | RequiredHole<Sig, Front['holes'][number] & Of['optional']>
      | (IsUniform<Surplus<Sig>> extends true ? never : [Of['varPositional'], Extra['items']])
      | (IsNever<RestKeys> extends true ? never : [Of['varKeyword'], Relaxed<Input<Sig, Of['varKeyword']>, RestKeys>])
    >
  >,
  EntriesFor<Defaults<Sig>, Exclude<Of['optional'], Front['used']>> | FixedDefault<Sig, Fixed, Kwargs>,
  | EntriesFor<Outputs<Sig>, Exclude<AllNames<Of>, Front['used']> | Front['holes'][number]>
  | HoleOutputs<Extra['names'][number], Get<Outputs<Sig>, Of['varPositional']>>,
  Taken<Sig> | (Front['used'] & Nameable<Of>),
  | KeptTraits<Sig, 'labels' | 'waiting' | 'supplied'>
  | AlternativesLeft<Sig, Kwargs>
  | UnsureTrait<Exclude<Unsure<Sig> | Telling<Of, Front['later'][number], KeysOf<Kwargs>>, Fixed>>
>;

/**
 * Those of the keywords `Keys` whose presence changes the signature, because they name a required parameter or one of
 * the `Positional` ones. If such a keyword may be absent, it goes into the trait `unsure`.
 */
type Telling<Of extends Layout, Positional, Keys> = Keys &
  Nameable<Of> &
  (Positional | Exclude<Nameable<Of>, Of['optional']>);

type UnsureTrait<Names> = [Names] extends [never] ? never : ['unsure', Unaliased<Names>];

/** Whether `*args` is a plain array such as `number[]`, whose type is the same however many items are fixed. */
type IsUniform<List extends readonly unknown[]> =
  IsUnion<List> extends true ? false : '0' extends keyof List ? false : true;

/** A hole makes an optional parameter required, so its type loses `undefined`. */
type RequiredHole<Sig extends AnySignature, Name> = Name extends string ? [Name, Defined<Input<Sig, Name>>] : never;

/** A hole in a `*args` that has a schema gets the output type of one item. */
type HoleOutputs<Name, Items> = Name extends string ? (Items extends (infer Item)[] ? [Name, Item] : never) : never;

/** Runs the three steps for `Each`, which has the fixed positionals and keywords. */
export type CaseSignature<Sig extends AnySignature, Each, Of extends Layout = LayoutOf<Sig['~text']>> =
  Each extends Case<infer Args, infer Kwargs>
    ? Consume<Of['positional'], Args, HolesAmong<Args>> extends infer Front extends Consumed
      ? Spill<
          Of['varPositional'],
          Continued<Input<Sig, Of['varPositional']>, Front['surplus']>,
          Front['surplus'],
          AllNames<Of>
        > extends infer Extra extends Spilt
        ? Reduce<Sig, Of, Front, Extra, NamedProperties<Kwargs>>
        : never
      : never
    : never;

// If a signature's types are a union, each member is an "alternative" that the keywords of a call may fit: see
// `signature/traits.ts`. The rest of this file works out those that are left once some keywords are fixed.
//
// A later call can give a fixed keyword another value, but cannot take it away. With `kind: 'disk'` fixed:
//
//   { kind: 'disk'; path: string }    becomes  { kind?: 'disk'; path: string }, since the fixed value fits
//   { kind: 'memory'; path?: never }  stays, since the call has to give its own `kind`
//
// With `path` fixed, the second alternative would need a `path` of type `never`, and is dropped.

/** The fixed keywords whose value does not fit the alternative `Each`. */
type Contradicted<Each, Kwargs, Name> = Name extends keyof Each & keyof Kwargs
  ? Required<Kwargs>[Name][] extends Each[Name][]
    ? never
    : Name
  : never;

/** The keywords that surely give their parameter a value, because they can be neither absent nor `undefined`. */
type SurelyFixed<Kwargs, Name> = Name extends RequiredKeys<Kwargs> & keyof Kwargs
  ? undefined extends Kwargs[Name]
    ? never
    : Name
  : never;

type Unfillable<Each, Name> = Name extends keyof Each ? ([Defined<Each[Name]>] extends [never] ? Name : never) : never;

/**
 * The alternative `Each`, with the keywords `Needed` required and the other keywords in `Met` optional. It is `never`
 * if no value could be given for a needed one.
 */
type Narrowed<Each, Needed, Met> = [Unfillable<Each, Needed>] extends [never]
  ? Flat<
      Without<Each, Needed | Met> &
        Required<Pick<Each, Needed & keyof Each>> &
        Partial<Pick<Each, Exclude<Met, Needed> & keyof Each>>
    >
  : never;

type EachLeft<Each, Kwargs, Names> = Each extends unknown
  ? Narrowed<Each, Contradicted<Each, Kwargs, Names>, SurelyFixed<Kwargs, Names>>
  : never;

/** The entry for the traits of the new signature, or `never` if there is no union. */
type AlternativesLeft<Sig extends AnySignature, Kwargs> = 'alternatives' extends keyof Sig['~traits']
  ? ['alternatives', EachLeft<Alternatives<Sig>, Kwargs, Varying<Sig>>]
  : never;
