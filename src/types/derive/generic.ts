// What `generic()` makes of its argument: the body of a `def`, or a function for `adopt`.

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

/** Why the text does not go with the body, or `never`. Until the body is read, `Params` is `never`. */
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
