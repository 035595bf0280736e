// A fixed value goes through its schema once, at the `partial` call. An asynchronous schema answers later.

import { Fault, orThrow } from '../../base/errors.js';
import { asynchronous } from '../../base/messages.js';
import type { Wait } from '../../function/core.js';
import { outputOf, type Ask } from '../../signature/schema.js';

class Later {
  declare output: () => unknown;
}

/** The value itself, or what its asynchronous schema made of it. */
export const arrived = (value: unknown): unknown => (value instanceof Later ? value.output() : value);

export const isLater = (value: unknown): boolean => value instanceof Later;

/** Gives a `Later` for an answer that is a promise, and adds that to `waits`. */
export const askInto =
  (waits: Wait[]): Ask =>
  (schema, value, name, key) => {
    const result = schema['~standard'].validate(value);
    if (!('then' in result)) return result;
    const later = new Later();
    later.output = () => {
      throw new TypeError(asynchronous(name));
    };
    const outcome = result.then((answer) => {
      const output = outputOf(answer, name, key);
      later.output = () => orThrow(output);
      return output instanceof Fault && output;
    });
    // The function may never be called.
    outcome.catch(() => {});
    waits.push([name, outcome]);
    return { value: later };
  };
