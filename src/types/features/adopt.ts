import type { AnyFunction, AsFunction, Or, ParamsOf, ResultOf, ThisOf } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { FnFrom } from '../derive/derive.js';
import type { ParamsFault, ParamsSignature } from '../function/body.js';
import type { SignedFunction } from '../function/fn.js';
import type { GenericFunction } from '../generic/function.js';
import type { GenericBody, IsFromGeneric } from '../generic/generic.js';
import type { Canonical } from '../signature/check.js';

type AdoptFault<Of, Text extends string> = Of extends SignedFunction
  ? Say.AlreadySigned
  : ParamsFault<ParamsOf<Of>, Text>;

/** The text if it fits the function, else a message that says why not. */
type FittingText<Of, Text extends string> = Or<AdoptFault<Of, Text>, Text>;

type AdoptedSignature<Of, Text extends string> = Of extends unknown ? ParamsSignature<ParamsOf<Of>, Text> : never;

type Adopted<Of, Text extends string> = FnFrom<
  AdoptedSignature<Of, Text extends unknown ? Canonical<Text> : never>,
  ResultOf<Of>,
  ThisOf<Of>
>;

/**
 * Gives a positional function a signature. Its parameters take the names in order; `**rest` is the last of them,
 * and `*args` its rest parameter.
 *
 * @example
 * const connect = adopt((host: string, port = 80) => `${host}:${port}`, 'host, *, port?');
 */
export declare function adopt<
  Of extends AnyFunction | (new (...args: never) => unknown) = never,
  Text extends string = string,
>(
  fn: [Of] extends [never] ? GenericBody<Text, never, 'adopt'> | AnyFunction : Of,
  text: IsFromGeneric<Of> extends true ? Text : FittingText<AsFunction<Of>, Text>,
  options?: { name?: string },
): IsFromGeneric<Of> extends true ? GenericFunction<Of> : Adopted<AsFunction<Of>, Text>;
