import type { SchemaIssue } from '../../types/base/errors.js';
import type { Schema, SchemaResult } from '../../types/signature/parameter.js';
import { refusal, type Fault } from '../base/errors.js';
import { lastOf } from '../base/lists.js';
import { asynchronous, wrongItem, wrongType } from '../base/messages.js';
import { FAULT } from '../base/tags.js';
import { put, type Values } from '../base/values.js';
import { isGiven, isVariadic, type Given, type Slot } from './table.js';

/** A value, or a promise of it if a schema had to be awaited. */
export type Eventually<Value> = Value | Promise<Value>;

/**
 * Gets a schema's answer for one value of the parameter `name`, or for its item at `key`. A direct call uses `askNow`,
 * which throws if the answer is a promise. `tryCall` can wait, so its `Ask` returns the promise.
 */
export type Ask = (
  schema: Schema,
  value: unknown,
  name: string,
  key?: string,
) => SchemaResult | PromiseLike<SchemaResult>;

/**
 * The schema's answer, for a caller that cannot wait. A promise is the mistake of the function's author and not of its
 * caller, so it throws a plain `TypeError` and no `BindError`.
 */
export function now(answer: ReturnType<Ask>, name: string): SchemaResult {
  if (!('then' in answer)) return answer;
  const error = new TypeError(asynchronous(name));
  // Nobody will await the promise. An unhandled rejection would end the process, so it becomes the error's `cause`.
  answer.then(undefined, (cause: unknown) => (error.cause = cause));
  throw error;
}

export const askNow: Ask = (schema, value, name) => now(schema['~standard'].validate(value), name);

/**
 * An issue's message behind its path, as in `user: name: too short`. A part of the path is left out if it has no name
 * to print: an item of a set has no key, and a key of a map may be an object.
 */
const issueText = ({ message, path = [] }: SchemaIssue): string =>
  path.reduceRight((text: string, part) => {
    const key: unknown = (part as { key?: unknown } | null)?.key ?? part;
    return key === null || Object(key) === key ? text : `${String(key)}: ${text}`;
  }, message);

/**
 * Adds a schema's issues to the fault of a call, or starts one. `key` is the index or key of an item in `*args` or
 * `**rest`. The fault grows in place, so that many bad items take linear time.
 */
export function complain(
  earlier: Fault | undefined,
  issues: readonly SchemaIssue[],
  name: string,
  key?: string,
): Fault {
  const fault = earlier ?? refusal('wrong-type', '', [], []);
  const details = fault[FAULT] as [string, string, string[], SchemaIssue[]];
  const text = `${key === undefined ? wrongType(name) : wrongItem(name, key)}: ${issues.map(issueText).join('; ')}`;
  details[1] += earlier ? `; ${text}` : text;
  if (lastOf(details[2]) !== name) details[2].push(name);
  // Some libraries give an issue its members by a class, so the copy keeps that.
  for (const issue of issues)
    details[3].push(
      Object.assign(Object.create(Object.getPrototypeOf(issue)), issue, {
        argument: key === undefined ? [name] : [name, key],
      }),
    );
  return fault;
}

/**
 * Runs the schemas on the values in `given`, one at a time, and gives one fault for all that are refused. Each output
 * goes to `settled`, at the index of its slot. The outputs for `*args` and `**rest` replace the items in the given
 * array or object, in place. If `ask` returns a promise, the remaining schemas run once that is fulfilled, and the
 * result is a promise too.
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
  let fault: Fault | undefined;
  function take(answer: SchemaResult): void {
    const [{ name, optional, wasOptional, wasRequired }, index, key] = questions[asked++] as (typeof questions)[0];
    if (answer.issues) fault = complain(fault, answer.issues, name, key);
    else if (key !== undefined) put(given[index] as Values, key, answer.value);
    // For an optional parameter, an `undefined` that comes out of its schema counts as not given.
    else if (answer.value !== undefined || wasRequired || !(optional || wasOptional)) settled[index] = answer.value;
  }
  function askOn(): Eventually<Fault | undefined> {
    while (asked < questions.length) {
      const [{ name, schema }, index, key] = questions[asked] as (typeof questions)[0];
      const answer = ask(schema as Schema, key === undefined ? given[index] : (given[index] as Values)[key], name, key);
      if ('then' in answer) return Promise.resolve(answer).then((late) => (take(late), askOn()));
      take(answer);
    }
    return fault;
  }
  return askOn();
}
