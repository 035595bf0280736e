// The `kw()` that may end an argument list. A real marker is held to it by plain assignability.

import type { Anything } from '../base/logic.js';
import type { IndexSignatures, NamedProperties, ObjectMembers, ValueOf } from '../base/objects.js';
import type { Apart } from '../base/quirks.js';
import type { LayoutOf, Nameable } from '../signature/layout.js';
import type { ParsedAs } from '../signature/parse.js';
import type { AnySignature, Input, Taken } from '../signature/traits.js';
import type { RestType } from '../signature/views.js';
import type { Allowed } from './alternatives.js';

export type Inherited = keyof ObjectMembers | '__proto__';

/** `undefined` counts as not given, also under `exactOptionalPropertyTypes`. */
type NotGiven<Type> = Type extends undefined ? undefined : never;

/** Maps over a subset of the keys, which keeps their `?` and their JSDoc. */
export type OpenValues<Types, Names extends keyof Types> = { [Name in Names]: Types[Name] | NotGiven<Types[Name]> };

/** The index signature keeps the compiler from taking this for a mere supertype of `OpenValues`, and dropping that. */
type LeastValues<Types, Names> = {
  [Name in (Names & string) | symbol]: Name extends keyof Types ? Types[Name] : unknown;
};

type OpenEntries<Types, Name extends keyof Types> = Name extends unknown ? [Name, Types[Name]] : never;

type RequiredIn<Text extends string> = string extends Text ? string : ParsedAs<Text>['required'];

/**
 * The `kw()` that may end a call once positionals have filled the parameters `Filled`.
 *
 * The compiler tries every overload by subtype before it tries any by assignability, and an object that lacks an
 * optional property is no subtype. So the values are checked as entries, and need only have the required keys.
 */
export interface KeywordsAfter<Types, Filled, Text extends string = string> {
  readonly '~values':
    | LeastValues<Types, Exclude<keyof Types, Filled> & RequiredIn<Text>>
    | OpenValues<Types, Exclude<keyof Types, Filled>>;
  readonly '~names': Exclude<keyof Types, Filled> | symbol;
  /** Every real marker has them. Optional, so that the first release's `KeywordsAfter` fits this one. */
  readonly '~entries'?: NoInfer<OpenEntries<Types, Exclude<keyof Types, Filled>> | [symbol, unknown]>;
}

/** An object without its own `toString` still has the inherited one, which must not count as a wrong value. */
type MayGive<Types, Names extends keyof Types> = {
  [Name in Names]?: Types[Name] | undefined | (Name extends keyof ObjectMembers ? ObjectMembers[Name] : never);
};

type MustGive<Types, Names> = { [Name in Names & string]: Types[Name & keyof Types] };

type Open<Sig extends AnySignature, Filled> = Exclude<Nameable<LayoutOf<Sig['text']>>, Filled>;
type Needed<Sig extends AnySignature, Filled> = Exclude<Open<Sig, Filled>, LayoutOf<Sig['text']>['optional']>;

type NamedValues<Sig extends AnySignature, Filled, Whole> = MayGive<
  Sig['~types'],
  Open<Sig, Filled> & keyof Sig['~types']
> &
  (Whole extends true
    ? NamedProperties<RestType<Sig>> & MustGive<Sig['~types'], Needed<Sig, Filled>> & Allowed<Sig>
    : Partial<NamedProperties<RestType<Sig>>>);

type NamedEntries<Sig extends AnySignature, Names> = Names extends LayoutOf<Sig['text']>['optional']
  ? [Names, Input<Sig, Names> | undefined]
  : Names extends string
    ? [Names, Input<Sig, Names>]
    : never;

type NamedRest<Rest, Key = keyof Rest> = Key extends keyof Rest ? [Key, Rest[Key]] : never;

type Prefixed<Names, Value> = { [Name in Names & string as `:${Name}`]: Value };

/**
 * The same as `KeywordsAfter`, for any signature.
 * `Whole` is false when later arguments may complete the call.
 */
export interface KeywordsFor<Sig extends AnySignature, Filled, Whole = true> {
  readonly '~values':
    // The index signatures add nothing to the check, but give the values for `**rest` a contextual type.
    | (NamedValues<Sig, Filled, Whole> & IndexSignatures<RestType<Sig>>)
    | (NamedValues<Sig, Filled, Whole> & object & Apart<Sig>);
  readonly '~names': Open<Sig, Filled> | keyof RestType<Sig> | symbol;
  readonly '~entries':
    | NamedEntries<Sig, Open<Sig, never>>
    | NamedRest<NamedProperties<RestType<Sig>>>
    | [symbol, unknown]
    | [keyof IndexSignatures<RestType<Sig>>, ValueOf<IndexSignatures<RestType<Sig>>>];
  readonly '~present': object &
    Partial<Prefixed<(Nameable<LayoutOf<Sig['text']>> & Filled) | Taken<Sig>, never>> &
    Prefixed<Whole extends true ? Needed<Sig, Filled> : never, true>;
}

/** Matches no marker. The declaration files that an earlier release emitted for a generic function name it. */
export interface LiteralContext<Types, Names> {
  readonly '~values': WithLiterals<Types, Names>;
  readonly '~names': [never];
}

type WithLiterals<Types, Names> = {
  [Name in keyof Types]?: Name extends Names ? '' | 0 | boolean | Anything : Types[Name] | Anything;
};
