// What the author of a declared function has declared, and how other types read that off its parameters.

import type { Anything } from '../base/logic.js';
import type { AnySignature } from './traits.js';

/**
 * What the author declared: `own` is the signature that the body binds, `wrappers` are those on the method, and `outer`
 * is the signature that callers see as a result.
 */
export interface Declaration<Own = AnySignature, Wrappers = unknown, Outer = AnySignature> {
  readonly own: Own;
  readonly wrappers: Wrappers;
  readonly outer: Outer;
}

/**
 * The `Declaration` in a hint, or `never`. It is found by inference, as in `DecideNow`, because a plain `extends` would
 * be deferred for an element of a generic type.
 */
type Carried<Element, Key extends string> =
  Record<Key, Element> extends Record<Key, { readonly '~declaration': infer Found } | Anything>
    ? unknown extends Found
      ? never
      : Found
    : never;

// The member that explains a refusal is passed over, since it is no tuple and inferring from it is slow.
/** The `Declaration` that these lists carry, or `never` if they come from no `DeclaredArguments`. */
export type DeclarationIn<Lists> = Lists extends { readonly '~refused': never }
  ? never
  : Lists extends readonly [...unknown[], infer Last]
    ? Extract<Carried<Last, `${Lists['length']}`>, Declaration>
    : never;
