// The signature that is left once some arguments are fixed.

import type { Drop, First, Keep, Started, Tail } from '../../base/lists.js';
import type { Defined, IsNever, IsUnion } from '../../base/logic.js';
import type { Flat, FromEntries, Get, NamedProperties, RequiredKeys, Without } from '../../base/objects.js';
import type { Case, Leftover } from '../../call/binder.js';
import type { CertainKeys, KeysOf } from '../../call/keywords.js';
import type { Blanked, HolesAmong } from '../../call/placeholder.js';
import type { AllNames, Layout, LayoutOf, Nameable } from '../../signature/layout.js';
import type { AnySignature, Defaults, Input, Output, Outputs, Taken, Unsure } from '../../signature/traits.js';
import type { Surplus } from '../../signature/views.js';
import type { Derive, EntriesFor, KeptTraits, Unaliased, Unused, WithTypes } from '../derive.js';
import type { AlternativesLeft } from './alternatives.js';

/** Splits the positional names into those that a fixed argument reaches, the holes among them, and the later ones. */
type Consume<Names, Args, Holes, Used extends string[] = [], Kept extends string[] = []> = [Names, Args] extends [
  [infer Name extends string, ...infer Later],
  [unknown, ...infer Rest],
]
  ? Consume<Later, Rest, Holes, [...Used, Name], `${Used['length']}` extends Holes ? [...Kept, Name] : Kept>
  : { used: Used[number]; holes: Kept; later: Names; surplus: Args };

/** Each hole in `*args` becomes a parameter, named after its index there. */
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

/** Of a union of lists, those that may start with these values. */
export type Continued<Lists, Args> = IsUnion<Lists> extends true ? Starting<Lists, Blanked<Args>> : Lists;

type Starting<List, Args> = List extends unknown ? (Args extends Started<List> ? List : never) : never;

/** The names before the first one that is in `Keys`. */
type Before<Names, Keys, Kept extends string[] = []> = Names extends [infer Name extends string, ...infer Later]
  ? Name extends Keys
    ? Kept
    : Before<Later, Keys, [...Kept, Name]>
  : Kept;

/** A fixed key of `**rest` need not be given again. */
type Relaxed<Rest, Keys> = Flat<Without<Rest, Keys> & globalThis.Partial<Pick<Rest, Keys & keyof Rest>>>;

type FixedDefault<Sig extends AnySignature, Name, Kwargs> = Name extends keyof Kwargs
  ? Name extends LayoutOf<Sig['text']>['optional']
    ? Name extends keyof Defaults<Sig>
      ? never
      : undefined extends Kwargs[Name]
        ? never
        : [Name, Defined<Output<Sig, Name>>]
    : [Name, Output<Sig, Name>]
  : never;

interface Consumed {
  used: string;
  holes: string[];
  later: string[];
  surplus: unknown[];
}

interface Spilt {
  names: string[];
  types: [string, unknown];
  items: unknown;
}

/**
 * 1. The fixed positionals go, and their holes stay as required positional-only parameters.
 * 2. From the first parameter that a keyword fixes, the positional ones turn keyword-only, and `*args` goes.
 * 3. A parameter that a keyword fixes turns optional, with that default.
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
  | KeptTraits<Sig, 'labels'>
  | AlternativesLeft<Sig, Kwargs>
  | UnsureTrait<Exclude<Unsure<Sig> | Telling<Of, Front['later'][number], KeysOf<Kwargs>>, Fixed>>
>;

/** The keywords whose presence decides what is required, or what a position can fill. */
type Telling<Of extends Layout, Positional, Keys> = Keys &
  Nameable<Of> &
  (Positional | Exclude<Nameable<Of>, Of['optional']>);

type UnsureTrait<Names> = [Names] extends [never] ? never : ['unsure', Unaliased<Names>];

/** An array that takes the same however many items are fixed. */
type IsUniform<List extends readonly unknown[]> =
  IsUnion<List> extends true ? false : '0' extends keyof List ? false : true;

type RequiredHole<Sig extends AnySignature, Name> = Name extends string ? [Name, Defined<Input<Sig, Name>>] : never;

type HoleOutputs<Name, Items> = Name extends string ? (Items extends (infer Item)[] ? [Name, Item] : never) : never;

export type CaseSignature<Sig extends AnySignature, Each, Of extends Layout = LayoutOf<Sig['text']>> =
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
