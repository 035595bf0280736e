import type { IsNever } from '../base/logic.js';
import type { RequiredKeys } from '../base/objects.js';
import type { CallFault, Case, Cases, DealOf, IndexKeys, Leftover } from '../call/binder.js';
import type { CertainKeys, KeysOf } from '../call/keywords.js';
import type { CallRecord } from '../call/record.js';
import type { KwargsOf } from '../function/bind.js';
import type { AllNames, Layout, LayoutOf } from '../signature/layout.js';
import type { TypedSignature } from '../signature/signature.js';
import type { AnySignature, Defaults } from '../signature/traits.js';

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
        LayoutOf<Sig['text']>,
        Args,
        Kwargs,
        CallRecord<TypedSignature<Sig['text'], Sig['~types']>, Args, Kwargs>
      >
    : never;

/** How each parameter gets its value in a call, or a `CallError`. */
export type SourcesOf<
  Sig extends AnySignature,
  Args extends readonly unknown[],
  Kwargs = {},
> = string extends Sig['text']
  ? Record<string, Source>
  : unknown extends Args | Kwargs
    ? Record<AllNames<LayoutOf<Sig['text']>>, Source>
    : IsNever<CallFault<Sig, Args, Kwargs>> extends true
      ? EachSources<Sig, Cases<Args, Kwargs>>
      : CallFault<Sig, Args, Kwargs>;

export type PairSources<Sig extends AnySignature, Each> =
  Each extends Case<infer Args extends readonly unknown[], infer Kwargs>
    ? SourcesOf<Sig, Args, KwargsOf<Kwargs>>
    : never;
