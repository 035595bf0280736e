import type { Or, ParamsOf, ResultOf, ThisOf } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { FnFrom } from '../derive/derive.js';
import type { ParamsFault, ParamsSignature } from '../function/body.js';
import type { SignedFunction } from '../function/fn.js';
import type { Canonical } from '../signature/check.js';

type AdoptFault<Of, Text extends string> = Of extends SignedFunction
  ? Say.AlreadySigned
  : ParamsFault<ParamsOf<Of>, Text>;

/** The text if it fits the function, else a message that says why not. */
export type FittingText<Of, Text extends string> = Or<AdoptFault<Of, Text>, Text>;

type AdoptedSignature<Of, Text extends string> = Of extends unknown ? ParamsSignature<ParamsOf<Of>, Text> : never;

export type Adopted<Of, Text extends string> = FnFrom<
  AdoptedSignature<Of, Text extends unknown ? Canonical<Text> : never>,
  ResultOf<Of>,
  ThisOf<Of>
>;
