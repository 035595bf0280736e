// A forgotten `kw()` in the place of an optional record. For `url, query?, *, timeout?`, the object in
// `get('/a', { timeout: 5 })` would go to `query`, and the call would run without a timeout. So where such a positional
// ends a call, the name of each later parameter has a message for its type.

import type * as Say from '../base/messages.js';
import type { NamedProperties } from '../base/objects.js';
import type { Surely } from '../compiler/variables.js';
import type { Layout, LayoutOf, Nameable } from '../signature/layout.js';
import type { AnySignature } from '../signature/traits.js';
import type { RestType } from '../signature/views.js';

/** Whether a type is for objects with any keys. `unknown` is for any value, and so says nothing of what was meant. */
type IsRecord<Type> = unknown extends Type
  ? false
  : Type extends object
    ? string extends keyof Type
      ? true
      : [object, keyof Type] extends [Type, never]
        ? true
        : false
    : false;

/** The positional parameters after `Name`. */
type NamesAfter<Names, Name> = Names extends [infer Each, ...infer Later]
  ? Each extends Name
    ? Later[number]
    : NamesAfter<Later, Name>
  : never;

/** The keywords that could follow a positional for `Name`. */
type LaterKeywords<Sig extends AnySignature, Name, Of extends Layout = LayoutOf<Sig['~text']>> =
  | ((NamesAfter<Of['positional'], Name> | Of['keywordOnly'][number]) & Nameable<Of>)
  | keyof NamedProperties<RestType<Sig>>;

type WithoutKeywords<Type, Keys, Name extends string> = [Keys] extends [never]
  ? Type
  : Type & { readonly [Key in Keys & string]?: Say.MistakenKeyword<Key, Name> };

type EachWary<Type, Sig extends AnySignature, Name extends string> = Type extends unknown
  ? IsRecord<Type> extends true
    ? WithoutKeywords<Type, Exclude<LaterKeywords<Sig, Name>, keyof NamedProperties<Type>>, Name>
    : Type
  : never;

/**
 * `Type`, as that of a last argument which goes to the optional parameter `Name`. As long as it is a type parameter,
 * this takes the values of that type.
 */
export type Unmistakable<Type, Sig extends AnySignature, Name extends string> = [Type] extends [unknown]
  ? MayBeRecord<Type, Name extends unknown ? 'type' : never> extends true
    ? EachWary<Type, Sig, Name>
    : Type
  : never;

/** This depends on the type alone, so the compiler works it out once for all the parameters of that type. */
type MayBeRecord<Type, Key extends string> = Surely<true extends IsRecord<Type> ? true : false, Key>;
