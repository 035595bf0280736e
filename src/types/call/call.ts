import type { IsNever } from '../base/logic.js';
import type { AnySignature } from '../signature/traits.js';
import type { CallFault } from './binder.js';
import type { CallRecord } from './record.js';

/**
 * Binds a call in the types: the bound record, with the arguments' own types, or a `CallError`.
 *
 * @example
 * type Ok = Call<Signature<'a, *, b'>, [1], { b: 2 }>; // { a: 1; b: 2 }
 */
export type Call<Sig extends AnySignature, Args extends readonly unknown[], Kwargs = {}> =
  IsNever<CallFault<Sig, Args, Kwargs>> extends true ? CallRecord<Sig, Args, Kwargs> : CallFault<Sig, Args, Kwargs>;
