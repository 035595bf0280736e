import type { SchemaIssue } from '../../types/base/errors.js';
import type { Schema, SchemaResult } from '../../types/signature/schema.js';
import { refusal, type Fault } from '../base/errors.js';
import { asynchronous, wrongItem, wrongType } from '../base/messages.js';
import { put, type Values } from '../base/values.js';
import { isGiven, isVariadic, type Given, type Slot } from './table.js';

/** A value, or a promise of it if a schema had to be awaited. */
export type Eventually<Value> = Value | Promise<Value>;

/** Gets a schema's answer for one value of the parameter `name`. Only a caller that can wait lets a promise through. */
export type Ask = (schema: Schema, value: unknown, name: string) => SchemaResult | PromiseLike<SchemaResult>;

/** An answer that must be there now. A promise is the author's mistake, not the caller's, so it makes no `BindError`. */
export function now(answer: ReturnType<Ask>, name: string): SchemaResult {
  if (!('then' in answer)) return answer;
  const error = new TypeError(asynchronous(name));
  // Nobody will await it. Its rejection must neither end the process nor be lost.
  answer.then(undefined, (cause: unknown) => (error.cause = cause));
  throw error;
}

export const askNow: Ask = (schema, value, name) => now(schema['~standard'].validate(value), name);

/** An item of a set has no key, and a key of a map may be an object. Neither has a name to print. */
const issueText = ({ message, path = [] }: SchemaIssue): string =>
  path.reduceRight((text: string, part) => {
    const key: unknown = (part as { key?: unknown } | null)?.key ?? part;
    return key === null || Object(key) === key ? text : `${String(key)}: ${text}`;
  }, message);

/** The fault in a schema's answer, if it has one. `key` places an item of `*args` or `**rest`. */
export const complaintIn = ({ issues }: SchemaResult, name: string, key?: string): Fault | undefined =>
  issues &&
  refusal(
    'wrong-type',
    `${key === undefined ? wrongType(name) : wrongItem(name, key)}: ${issues.map(issueText).join('; ')}`,
    [name],
    issues,
  );

/**
 * Asks the schemas about the values that are given, one at a time and up to the first that is refused. Each output goes
 * to `settled`, at the index of its slot. Those for `*args` and `**rest` replace the items in the array or object.
 * If `ask` lets a promise through, the rest happens once that is fulfilled, and the result is a promise too.
 */
export function validate(
  slots: readonly Slot[],
  given: Given,
  settled: Given,
  ask: Ask = askNow,
): Eventually<Fault | undefined> {
  const questions: [slot: Slot, index: number, key?: string][] = [];
  slots.forEach((slot, index) => {
    if (!slot.schema || !isGiven(slot, given, index)) return;
    if (isVariadic(slot))
      for (const key of Object.keys((settled[index] = given[index] as Values))) questions.push([slot, index, key]);
    else questions.push([slot, index]);
  });
  let asked = 0;
  function take(answer: SchemaResult): Fault | undefined {
    const [{ name, optional, wasOptional, wasRequired }, index, key] = questions[asked++] as (typeof questions)[0];
    if (answer.issues) return complaintIn(answer, name, key);
    if (key !== undefined) put(given[index] as Values, key, answer.value);
    // For an optional parameter, an `undefined` that comes out of its schema counts as not given.
    else if (answer.value !== undefined || wasRequired || !(optional || wasOptional)) settled[index] = answer.value;
    return undefined;
  }
  function askOn(): Eventually<Fault | undefined> {
    let fault: Fault | undefined;
    while (!fault && asked < questions.length) {
      const [{ name, schema }, index, key] = questions[asked] as (typeof questions)[0];
      const answer = ask(schema as Schema, key === undefined ? given[index] : (given[index] as Values)[key], name);
      if ('then' in answer) return Promise.resolve(answer).then((late) => take(late) ?? askOn());
      fault = take(answer);
    }
    return fault;
  }
  return askOn();
}
