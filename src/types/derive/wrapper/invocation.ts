import type { Source } from '../../inspect/sources.js';
import type { AnySignature } from '../../signature/traits.js';
import type { InnerResult } from './result.js';

type AnyRecord = Readonly<Record<string, unknown>>;

/**
 * The argument of `proceed()`. Each key that it shares with `Used` must have the type declared there. The constraint
 * `Partial<Used>` alone would let `undefined` stand for a required value.
 */
type Changing<Changes, Used> = Changes &
  NoInfer<Pick<Used, string extends keyof Changes ? never : keyof Changes & keyof Used>>;

/** One call, as a wrapper sees it. */
export interface Invocation<Inner = InnerResult, Supplied = {}, Used = {}> {
  /** The function's name. */
  readonly name: string;
  /** The signature that the caller met. For a plain function it is `*args`. */
  readonly signature: AnySignature;
  /** The arguments, bound to `signature`. */
  readonly bound: Readonly<Used> & AnyRecord;
  /** How each parameter got its value. */
  readonly sources: Readonly<Record<string, Source>>;
  /** The function that is wrapped, as a key for what a wrapper keeps about it. */
  readonly target: (...args: never) => unknown;
  /** The call's `this`. */
  readonly receiver: unknown;
  /** Runs the function, with these values in place of the bound ones. */
  readonly proceed: <Changes extends Partial<Used> & AnyRecord = Partial<Used> & AnyRecord>(
    ...changes: {} extends Supplied
      ? [changes?: Changing<Changes, Used>]
      : [changes: Supplied & Changing<Changes, Used>]
  ) => Inner;
}
