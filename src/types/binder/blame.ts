// Puts the message of a refused call on the argument that is at fault.
//
// For `a, b` and the call `(1, 2, 3)`, the parameters become `[1, 2, 'takes 2 positional arguments but 3 were given']`.
// The compiler then reports the third argument, and prints the message as the type that it does not fit.

import type { CallError, Verdict } from '../base/errors.js';
import type { LastIndex } from '../base/lists.js';
import type { IsAny, IsNever } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { KeywordValues } from '../base/objects.js';
import type { Surely } from '../compiler/variables.js';
import type { MarkersAmong } from '../kw/marker.js';
import type { LayoutOf } from '../signature/layout.js';
import type { AnySignature } from '../signature/traits.js';
import type { KeywordsOf } from '../signature/views.js';
import type { CallFault } from './binder.js';
import type { Exact, KeywordsAlone, Unchecked, WantedSuffices } from './values.js';

/** Whether the last argument is a plain object with a key that the call would take as a keyword. */
type ForgotKw<Sig extends AnySignature, Given> = Given extends readonly [...unknown[], infer Last extends KeywordValues]
  ? IsNever<keyof Last & keyof KeywordsOf<Sig>> extends true
    ? false
    : true
  : false;

/** `Fault`, with a word on `kw()` if an argument too many looks like keywords. */
export type Advised<Sig extends AnySignature, Given, Fault> =
  Fault extends CallError<'too-many-positional', infer Message>
    ? Surely<ForgotKw<Sig, Given>, Sig['~text']> extends true
      ? CallError<'too-many-positional', `${Message}${Say.ForgottenKw}`>
      : Fault
    : Fault;

/**
 * The type that refuses `Value` with a message. That of a wrong type is a string with more members, against which the
 * compiler would report each element of an array literal. So for an array it goes inside an object.
 */
export type RefusalOf<Value, Fault> = Fault extends { expected: unknown }
  ? Value[] extends (readonly unknown[])[]
    ? { error: Verdict<Fault, never> }
    : Verdict<Fault, never>
  : Verdict<Fault, never>;

/** `Given`, with the message of `Fault` at the index `Place`. */
export type WithFault<Given, Place, Fault> = {
  [Index in keyof Given]: Index extends Place ? RefusalOf<Given[Index], Fault> : Given[Index];
};

/** The index of the argument that causes `Fault`, or `never` if there is none, as for a missing argument. */
type Culprit<Sig extends AnySignature, Given, Fault> = Fault extends { code: infer Code }
  ? Code extends 'too-many-positional'
    ? `${LayoutOf<Sig['~text']>['positional']['length']}`
    : Code extends 'misplaced-keywords'
      ? Exclude<MarkersAmong<Given>, LastIndex<Given>>
      : Code extends 'missing-argument'
        ? never
        : Code extends 'wrong-type'
          ? IsNever<CallFault<Sig, Unchecked<Sig, Given>>> extends true
            ? MarkersAmong<Given>
            : never
          : MarkersAmong<Given>
  : never;

/**
 * `List`, the arguments with the message in the culprit's place. If there is no culprit, or it is `any` and so fits the
 * message, `List` would accept the call. The message then replaces the whole list.
 */
export type Refusing<Given, List, Refusal> = Given[] extends List[] ? Refusal : List;

export type Blaming<Sig extends AnySignature, Given, Fault> =
  IsNever<Fault> extends true
    ? Exact<Sig, Given>
    : Refusing<Given, WithFault<Given, Culprit<Sig, Given, Fault>, Advised<Sig, Given, Fault>>, Verdict<Fault, never>>;

/**
 * The parameters for a call that may be refused. Where it can, this hides the positionals' values from the binder and
 * has the compiler check each against its type, since the compiler can point to the wrong place within a value.
 */
export type Blamed<Sig extends AnySignature, Given> =
  WantedSuffices<Sig, Given> extends true
    ? Blaming<Sig, Given, CallFault<Sig, KeywordsAlone<Given>>>
    : Verdict<CallFault<Sig, Given>, Exact<Sig, Given>>;

// `partial` and `bind` take calls that the rules of `Culprit` do not cover, with holes or for a plain function. They
// find the culprit by trial: it is the last argument of the shortest start of the list that has such a fault already.

/** Gives the fault of the list `this['args']`. */
export interface Judge {
  readonly args: unknown;
  readonly fault: unknown;
}

/**
 * The index of the first argument with which `Given` has a fault with one of the `Codes`, or `never`. It is also `never`
 * if that argument is `any` or `never`, and so would fit the message.
 */
export type FirstAtFault<By extends Judge, Given, Codes, Done extends unknown[] = []> = Given extends readonly [
  infer Value,
  ...infer Later,
]
  ? IsNever<Extract<(By & { readonly args: [...Done, Value] })['fault'], { code: Codes }>> extends true
    ? FirstAtFault<By, Later, Codes, [...Done, Value]>
    : true extends IsAny<Value> | IsNever<Value>
      ? never
      : `${Done['length']}`
  : never;
