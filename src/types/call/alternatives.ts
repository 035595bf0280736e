// Holds the keywords of a call to one alternative of a union: see `signature/union.ts`.
//
// With the alternatives `{ id: number; email?: never } | { id?: never; email: string }`:
//
//   keywords       alternatives that they do not contradict   fault
//   { id }         the first                                  none
//   {}             both                                       missing 'id', or missing 'email'
//   { id, email }  neither                                    'id' and 'email' do not go together

import type { CallError } from '../base/errors.js';
import type { Keep } from '../base/lists.js';
import type { IsNever } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat, RequiredKeys } from '../base/objects.js';
import type { LayoutOf } from '../signature/layout.js';
import type { AnySignature, Alternatives, Varying } from '../signature/traits.js';
import type { Listed, MissingFault } from './faults.js';

/** An optional keyword also takes `undefined`, even under `exactOptionalPropertyTypes`. */
type AsGiven<Each> = { [Name in keyof Each]: Each[Name] | (undefined extends Each[Name] ? undefined : never) };

/** What the keywords of a call have to fit. Without a union, that is `unknown`. */
export type Allowed<Sig extends AnySignature> = 'alternatives' extends keyof Sig['~traits']
  ? AsGiven<Alternatives<Sig>>
  : unknown;

/** The alternatives in `Each` that the keywords `Given` could fit, if more keywords were added. */
type Uncontradicted<Each, Given> = Each extends unknown ? (Given[] extends Partial<Each>[] ? Each : never) : never;

type InOrder<Sig extends AnySignature, Names> = Keep<LayoutOf<Sig['text']>['keywordOnly'], Names>;

type EachLacks<Sig extends AnySignature, Each, Given> = Each extends unknown
  ? MissingFault<InOrder<Sig, Exclude<RequiredKeys<Each>, RequiredKeys<Given>>>, 'keyword-only'>
  : never;

type ClashFault<Sig extends AnySignature, Given> = CallError<
  'unexpected-keyword',
  Say.FitsNoMember<Listed<InOrder<Sig, keyof Given>>>
>;

/**
 * The error for a complete call that fits no alternative. `Left` has a "missing argument" for each alternative that the
 * keywords do not contradict. If they contradict all, the error is that they do not go together.
 */
type WholeFault<Sig extends AnySignature, Given, Left = EachLacks<Sig, Uncontradicted<Allowed<Sig>, Given>, Given>> =
  IsNever<Left> extends true ? ClashFault<Sig, Given> : Left;

type GivenFault<Sig extends AnySignature, Given, Steps> = Given[] extends Allowed<Sig>[]
  ? never
  : 'absent' extends Steps
    ? WholeFault<Sig, Given>
    : Given[] extends Partial<Allowed<Sig>>[]
      ? never
      : ClashFault<Sig, Given>;

/** Why these keywords fit no alternative, or `never`. Without the step `absent`, later arguments may complete them. */
export type AlternativeFault<Sig extends AnySignature, Kwargs, Steps> = 'alternatives' extends keyof Sig['~traits']
  ? GivenFault<Sig, Flat<Pick<Kwargs, Varying<Sig> & keyof Kwargs>>, Steps>
  : never;
