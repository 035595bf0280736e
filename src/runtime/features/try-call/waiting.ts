// The state of one `tryCall`: the schema answers that it has awaited, and the promises that it has handed to wrappers.
//
// If a wrapper passes a new value to an asynchronous schema, `proceed()` has to return a promise, even where the
// function is synchronous. A wrapper that took this promise for the result would go wrong silently, so that is checked.

import type { Schema, SchemaResult } from '../../../types/signature/parameter.js';
import { asynchronous } from '../../base/messages.js';
import type { Waiting } from '../../function/core.js';
import { askNow } from '../../signature/schema.js';

/**
 * A promise that notes whether anyone has asked for its result. `await` skips `then` on a native promise, but calls it
 * on an instance of a subclass.
 */
class Watched<Value> extends Promise<Value> {
  isHeeded = false;

  // oxlint-disable-next-line unicorn/no-thenable
  override then<First, Second>(
    ...handlers: Parameters<typeof Promise.prototype.then<First, Second>>
  ): Promise<First | Second> {
    this.isHeeded = true;
    return super.then(...handlers);
  }
}

/** What one `tryCall` needs to wait, and a check for its end, which throws if a wrapper has ignored a promise. */
export function newWaiting(): [Waiting, requireAwaited: () => void] {
  const answers = new Map<Schema, Map<unknown, SchemaResult>>();
  const watched = new Map<Watched<unknown>, string>();
  let lastAwaited = '';
  const waiting: Waiting = {
    ask(schema, value, name) {
      const answer = schema['~standard'].validate(value);
      if (!('then' in answer)) return answer;
      lastAwaited = name;
      waiting.answers ??= (...question) => answers.get(question[0])?.get(question[1]) ?? askNow(...question);
      return answer.then((late) => (answers.set(schema, (answers.get(schema) ?? new Map()).set(value, late)), late));
    },
    watch(promise) {
      const handed = Watched.resolve(promise) as Watched<unknown>;
      // If nobody awaits this promise, `requireAwaited` fails the call. An unhandled rejection must not end the process
      // as well. This `catch` calls `then`, so the flag is reset after it.
      void handed.catch(() => {});
      handed.isHeeded = false;
      watched.set(handed, lastAwaited);
      return handed;
    },
  };
  function requireAwaited(): void {
    for (const [promise, name] of watched) if (!promise.isHeeded) throw new TypeError(asynchronous(name));
  }
  return [waiting, requireAwaited];
}
