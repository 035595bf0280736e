// What `generic()` makes of its argument: the body of a `def`, or a function for `adopt`.

import type * as Say from '../base/messages.js';
import type { WithStandIns } from '../base/variables.js';
import type { BodyTypes, SpecFault } from '../function/def.js';
import type { Canonical } from '../signature/check.js';
import type { TypedSignature } from '../signature/signature.js';
import type { AdoptedSignature, AdoptFault } from './adopt.js';

type BodyOf<Params extends unknown[]> = Params extends [] ? unknown : Params[0];

export type GenericSignature<Text extends string, For, Params extends unknown[]> = For extends 'adopt'
  ? AdoptedSignature<(...args: Params) => unknown, Canonical<Text>>
  : TypedSignature<Canonical<Text>, BodyTypes<Text, BodyOf<Params>>>;

/** Why the text does not go with the body, or `never`. Until the body is read, `Params` is `never`. */
export type GenericFault<Text extends string, For, Params extends unknown[]> = string extends Text
  ? Say.GenericOutOfPlace
  : [Params] extends [never]
    ? never
    : For extends 'adopt'
      ? AdoptFault<(...args: Params) => unknown, Text>
      : Params extends [unknown?]
        ? SpecFault<Text, WithStandIns<BodyOf<Params>>>
        : Say.NotTheRecord;
