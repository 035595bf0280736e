// `bind` is not told whose arguments it binds. A function under `signed` notes its call here while it runs, so that a
// refusal can start with its name. Catching the error further out would miss that of an `async` method.

import { BindError } from '../base/errors.js';

interface SignedCall {
  /** The text of its signature. A generic method makes a new signature for each call. */
  readonly text: string;
  readonly args: readonly unknown[];
  readonly label: string;
}

/** The innermost call of a function under `signed`. */
export const running: { call?: SignedCall | undefined } = {};

/** What `bind` has thrown, with the function's name if it was binding the arguments of that call. */
export function withName(error: unknown, text: string, args: readonly unknown[]): unknown {
  const { call } = running;
  const isOwn =
    call?.text === text &&
    call.args.length === args.length &&
    call.args.every((value, index) => Object.is(value, args[index]));
  if (!isOwn || !(error instanceof BindError)) return error;
  const named = `${call.label} ${error.message}`;
  // The stack trace starts with the message, and the function keeps a `$` in that from being read as a pattern.
  return Object.assign(error, { stack: error.stack?.replace(error.message, () => named), message: named });
}
