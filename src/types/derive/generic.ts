// The signature that `generic(fn)` reads off its argument. `For` is `'def'` if `fn` is a body that takes the bound
// record, and `'adopt'` if it is a positional function. `Params` are the parameters of `fn`.

import type { IsNever, IsUnion } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Surely, WithStandIns } from '../base/variables.js';
import type { BodyTypes, SpecFault } from '../function/def.js';
import type { Canonical } from '../signature/check.js';
import type { TypedSignature } from '../signature/signature.js';
import type { ParamsFault, ParamsSignature } from './adopt.js';

type BodyOf<Params extends unknown[]> = Params extends [] ? unknown : Params[0];

export type GenericSignature<Text extends string, For, Params extends unknown[]> = For extends 'adopt'
  ? ParamsSignature<Params, Canonical<Text>>
  : TypedSignature<Canonical<Text>, BodyTypes<Text, BodyOf<Params>>>;

/**
 * The message that says why the text does not go with `fn`, or `never` if it does. `Params` is `never` until the
 * compiler has inferred it from `fn`, and nothing is reported then.
 */
export type GenericFault<Text extends string, For, Params extends unknown[]> = string extends Text
  ? Say.GenericOutOfPlace
  : Surely<IsNever<Params>, Text> extends true
    ? never
    : For extends 'adopt'
      ? ParamsFault<Params, Text>
      : Params extends [unknown?]
        ? Surely<IsUnion<BodyOf<Params>>, Text> extends true
          ? Say.UnionIn<'generic()'>
          : SpecFault<Text, WithStandIns<BodyOf<Params>>>
        : Say.NotTheRecord;
