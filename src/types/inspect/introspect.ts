// Questions about one signature, or about one call of it.

import type { Drop } from '../base/lists.js';
import type { IsNever } from '../base/logic.js';
import type { Flat, RequiredKeys } from '../base/objects.js';
import type { CallFault, Case, Cases, DealOf, IndexKeys, Leftover } from '../binder/binder.js';
import type { CallRecord } from '../binder/call.js';
import type { RequiredPositional } from '../binder/faults.js';
import type { CheckedPair, KwargsOf, PairArguments, PairCases } from '../function/bind.js';
import type { CertainKeys, KeysOf } from '../kw/marker.js';
import type { Arguments } from '../lists/arguments.js';
import type { AllNames, Layout, LayoutOf } from '../signature/layout.js';
import type { TypedSignature } from '../signature/signature.js';
import type { AnySignature, Defaults } from '../signature/traits.js';
import type { Bound, Inputs, SignatureOf, Signed } from '../signature/views.js';

type OrUndefined<Name> = [Name] extends [never] ? undefined : Name;

type ByKind<Of extends Layout> = Flat<{
  positionalOnly: Of['positionalOnly'];
  positionalOrKeyword: Drop<Of['positional'], Of['positionalOnly'][number]>;
  varPositional: OrUndefined<Of['varPositional']>;
  keywordOnly: Of['keywordOnly'];
  varKeyword: OrUndefined<Of['varKeyword']>;
}>;

/** The parameter names of a signature or function, by kind and in order. */
export type NamesOf<Of extends Signed> = string extends SignatureOf<Of>['text']
  ? {
      positionalOnly: string[];
      positionalOrKeyword: string[];
      varPositional: string | undefined;
      keywordOnly: string[];
      varKeyword: string | undefined;
    }
  : ByKind<LayoutOf<SignatureOf<Of>['~text']>>;

type Bounds<Of extends Layout> = Flat<{
  min: RequiredPositional<Of>['length'];
  max: [Of['varPositional']] extends [never] ? Of['positional']['length'] : number;
}>;

/** The least and most positional arguments of a call without keywords. With `*args`, `max` is `number`. */
export type ArityOf<Of extends Signed> = string extends SignatureOf<Of>['text']
  ? { min: number; max: number }
  : Bounds<LayoutOf<SignatureOf<Of>['~text']>>;

/** `Call` for a call that may still lack arguments. */
export type PartialCall<Sig extends AnySignature, Args extends readonly unknown[], Kwargs = {}> =
  IsNever<CallFault<Sig, Args, Kwargs, 'types'>> extends true
    ? PartialRecord<Sig, Args, Kwargs>
    : CallFault<Sig, Args, Kwargs, 'types'>;

type PartialRecord<Sig extends AnySignature, Args, Kwargs> = unknown extends Args | Kwargs
  ? Partial<Bound<Sig>>
  : CallRecord<Sig, Args, Kwargs>;

type PartialPairRecord<Sig extends AnySignature, Each> =
  Each extends Case<infer Args, infer Kwargs> ? PartialRecord<Sig, Args, KwargsOf<Kwargs>> : never;

/** For a union of signatures, the record of inputs that every member accepts: the intersection of their `Inputs`. */
type CommonInputs<Sig extends AnySignature> = (Sig extends unknown ? (record: Inputs<Sig>) => void : never) extends (
  record: infer Record,
) => void
  ? Record
  : never;

/** How a parameter got its value. */
export type Source = 'position' | 'keyword' | 'default' | 'absent';

/**
 * The source of `*args` or `**rest`: `Used` if it may hold something, and `'absent'` if it may be empty. `May` is
 * `never` if it is certainly empty, and `Must` is `never` unless it certainly holds something.
 */
type SourceOfMany<Used, May, Must> =
  ([May] extends [never] ? never : Used) | ([Must] extends [never] ? 'absent' : never);

/** `Record` is the call's bound record without defaults, so it has just the names that the arguments fill. */
type CaseSources<Sig extends AnySignature, Of extends Layout, Args extends unknown[], Kwargs, Record> = {
  [Name in AllNames<Of>]: Name extends Of['varPositional']
    ? SourceOfMany<
        'position',
        DealOf<Sig, Args>['left'] extends [] ? never : true,
        [] extends DealOf<Sig, Args>['left'] ? never : true
      >
    : Name extends Of['varKeyword']
      ? SourceOfMany<'keyword', KeysOf<Leftover<Of, Kwargs>> | IndexKeys<Kwargs>, CertainKeys<Leftover<Of, Kwargs>>>
      : | (Name extends keyof Record ? (Name extends DealOf<Sig, Args>['entries'][0] ? 'position' : 'keyword') : never)
        | (Name extends RequiredKeys<Record> ? never : Name extends keyof Defaults<Sig> ? 'default' : 'absent');
} & {};

type EachSources<Sig extends AnySignature, Each> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? CaseSources<
        Sig,
        LayoutOf<Sig['~text']>,
        Args,
        Kwargs,
        CallRecord<TypedSignature<Sig['~text'], Sig['~types']>, Args, Kwargs>
      >
    : never;

/** How each parameter gets its value in a call, or a `CallError`. */
export type SourcesOf<
  Sig extends AnySignature,
  Args extends readonly unknown[],
  Kwargs = {},
> = string extends Sig['~text']
  ? Record<string, Source>
  : unknown extends Args | Kwargs
    ? Record<AllNames<LayoutOf<Sig['~text']>>, Source>
    : IsNever<CallFault<Sig, Args, Kwargs>> extends true
      ? string extends Sig['text']
        ? Record<string, Source>
        : EachSources<Sig, Cases<Args, Kwargs>>
      : CallFault<Sig, Args, Kwargs>;

type PairSources<Sig extends AnySignature, Each> =
  Each extends Case<infer Args extends readonly unknown[], infer Kwargs>
    ? SourcesOf<Sig, Args, KwargsOf<Kwargs>>
    : never;

/** The parameter names of a signature or function, by kind and in order. */
export declare function namesOf<Of extends Signed>(of: Of): NamesOf<Of>;

/** The least and most positional arguments of a call without keywords. With `*args`, `max` is `Infinity`. */
export declare function arityOf<Of extends Signed>(of: Of): ArityOf<Of>;

/** `bind` for a call that may still lack arguments. A missing parameter has no key. */
export declare function bindPartial<Sig extends AnySignature, const Given = { pending: true }>(
  sig: CheckedPair<Sig, Given, 'types'>,
  ...call: PairArguments<Sig, Given>
): PartialPairRecord<Sig, PairCases<Given>>;

/** How each parameter gets its value in a call. It runs no defaults and no schemas. */
export declare function sourcesOf<Sig extends AnySignature, const Given = { pending: true }>(
  sig: CheckedPair<Sig, Given>,
  ...call: PairArguments<Sig, Given>
): PairSources<Sig, PairCases<Given>>;

/** From a bound record back to an argument list that binds to it. */
export declare function toArguments<Sig extends AnySignature>(
  sig: Sig,
  bound: Readonly<CommonInputs<Sig>>,
): Arguments<Sig>;
