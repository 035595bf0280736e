import type { Drop } from '../base/lists.js';
import type { IsNever } from '../base/logic.js';
import type { Flat } from '../base/objects.js';
import type { CallFault, Case } from '../call/binder.js';
import type { RequiredPositional } from '../call/faults.js';
import type { CallRecord } from '../call/record.js';
import type { KwargsOf } from '../function/bind.js';
import type { Layout, LayoutOf } from '../signature/layout.js';
import type { AnySignature } from '../signature/traits.js';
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
  : ByKind<LayoutOf<SignatureOf<Of>['text']>>;

type Bounds<Of extends Layout> = Flat<{
  min: RequiredPositional<Of>['length'];
  max: [Of['varPositional']] extends [never] ? Of['positional']['length'] : number;
}>;

/** The least and most positional arguments of a call without keywords. With `*args`, `max` is `number`. */
export type ArityOf<Of extends Signed> = string extends SignatureOf<Of>['text']
  ? { min: number; max: number }
  : Bounds<LayoutOf<SignatureOf<Of>['text']>>;

/** `Call` for a call that may still lack arguments. */
export type PartialCall<Sig extends AnySignature, Args extends readonly unknown[], Kwargs = {}> =
  IsNever<CallFault<Sig, Args, Kwargs, 'types'>> extends true
    ? PartialRecord<Sig, Args, Kwargs>
    : CallFault<Sig, Args, Kwargs, 'types'>;

type PartialRecord<Sig extends AnySignature, Args, Kwargs> = unknown extends Args | Kwargs
  ? Partial<Bound<Sig>>
  : CallRecord<Sig, Args, Kwargs>;

export type PartialPairRecord<Sig extends AnySignature, Each> =
  Each extends Case<infer Args, infer Kwargs> ? PartialRecord<Sig, Args, KwargsOf<Kwargs>> : never;

/** For a union of signatures, the record of inputs that every member accepts: the intersection of their `Inputs`. */
export type CommonInputs<Sig extends AnySignature> = (
  Sig extends unknown ? (record: Inputs<Sig>) => void : never
) extends (record: infer Record) => void
  ? Record
  : never;
