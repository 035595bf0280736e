// Puts the message of a refused call on the argument that is at fault.
//
// For `a, b` and the call `(1, 2, 3)`, the parameters become `[1, 2, 'takes 2 positional arguments but 3 were given']`.
// The compiler then reports the third argument, and prints the message as the type that it does not fit.

import type { Verdict } from '../base/errors.js';
import type { IsNever } from '../base/logic.js';
import type { LayoutOf } from '../signature/layout.js';
import type { AnySignature } from '../signature/traits.js';
import type { CallFault } from './binder.js';
import type { MarkersAmong } from './keywords.js';
import type { KeywordsAlone, Exact, IsSettled, Unchecked } from './wanted.js';

type LastIndex<Given> = Given extends [...infer Init, unknown] ? `${Init['length']}` : never;

/** The index of the argument that causes `Fault`, or `never` if there is none, as for a missing argument. */
type Culprit<Sig extends AnySignature, Given, Fault> = Fault extends { code: infer Code }
  ? Code extends 'too-many-positional'
    ? `${LayoutOf<Sig['text']>['positional']['length']}`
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

type WithRefusal<Given, Place, Refusal> = { [Index in keyof Given]: Index extends Place ? Refusal : Given[Index] };

/**
 * `List`, the arguments with the message in the culprit's place. If there is no culprit, or it is `any` and so fits the
 * message, `List` would accept the call. The message then replaces the whole list.
 */
type Refusing<Given, List, Refusal> = Given[] extends List[] ? Refusal : List;

export type Blaming<Sig extends AnySignature, Given, Fault> =
  IsNever<Fault> extends true
    ? Exact<Sig, Given>
    : Refusing<Given, WithRefusal<Given, Culprit<Sig, Given, Fault>, Verdict<Fault, never>>, Verdict<Fault, never>>;

/**
 * The parameters for a call that may be refused. Where it can, this hides the positionals' values from the binder and
 * has the compiler check each against its type, since the compiler can point to the wrong place within a value.
 */
export type Blamed<Sig extends AnySignature, Given> =
  IsSettled<Sig, Given> extends true
    ? Blaming<Sig, Given, CallFault<Sig, KeywordsAlone<Given>>>
    : Verdict<CallFault<Sig, Given>, Exact<Sig, Given>>;
