// Finds the keys of a generic `**rest`, so that a refused call is not blamed on a keyword that is fine.
//
// The binder sees a signature with the constraints for its type parameters. For `record: T` and `changes: Partial<T>`,
// `changes` then has no keys at all, and in `replace(user, kw({ id: 2, nmae: 'Ada' }))` it would call `id` unexpected.
// So each such key is put to the generic signature on its own, with the value `never`. `id` passes, and `nmae` does not.

import type { IsNever } from '../../base/logic.js';
import type { Without } from '../../base/objects.js';
import type { Case, Cases } from '../../call/binder.js';
import type { Layout, LayoutOf, Nameable } from '../../signature/layout.js';
import type { AnySignature } from '../../signature/traits.js';
import type { RestType } from '../../signature/views.js';
import type { IsTaken, ListFor } from './reconsider.js';
import type { OwnSignature, SettledNames } from './signature.js';

type TakesKeys<Call, Args, Keys, Own extends Layout, Key extends string> = IsTaken<
  Call,
  ListFor<Args, Record<Keys & PropertyKey, never>, Own>,
  unknown,
  Key
>;

/**
 * The `Doubtful` keys that the generic signature does not refuse by name. If it refuses the call with only the `Known`
 * keys, the mistake is elsewhere, and every key is cleared.
 */
type Cleared<Call, Args, Known, Doubtful, Own extends Layout> = Doubtful extends string | number
  ? TakesKeys<Call, Args, Known | Doubtful, Own, `${Doubtful}`> extends true
    ? Doubtful
    : TakesKeys<Call, Args, Known, Own, `${Doubtful}`> extends true
      ? never
      : Doubtful
  : never;

type ClearedIn<Call, Each, Own extends Layout, Known = Nameable<Own> | keyof RestType<OwnSignature<Call>>> =
  Each extends Case<infer Args, infer Kwargs>
    ? Cleared<Call, Args, keyof Kwargs & Known, Exclude<keyof Kwargs, Known>, Own>
    : never;

type WithKeys<Sig extends AnySignature, Name, Keys> =
  IsNever<Keys> extends true
    ? Sig
    : Pick<Sig, Exclude<keyof AnySignature, '~types'>> & {
        readonly '~types': Without<Sig['~types'], Name> &
          Record<Name & string, RestType<Sig> & Partial<Record<Keys & PropertyKey, unknown>>>;
      };

/** `Sig`, with a `**rest` that also has those keys of the call `Given` that depend on its type arguments. */
export type WithRestKeys<
  Sig extends AnySignature,
  Call,
  Given,
  Own extends Layout = LayoutOf<OwnSignature<Call>['text']>,
> =
  IsNever<Own['varKeyword']> extends true
    ? Sig
    : Own['varKeyword'] extends SettledNames<Call>
      ? Sig
      : WithKeys<Sig, Own['varKeyword'], ClearedIn<Call, Cases<Given, {}>, Own>>;
