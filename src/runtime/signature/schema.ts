import type { SchemaIssue } from '../../types/base/errors.js';
import type { Schema, SchemaResult } from '../../types/signature/schema.js';
import { Fault } from '../base/errors.js';
import { asynchronous, wrongItem, wrongType } from '../base/messages.js';
import { put, type Values } from '../base/values.js';
import { isVariadic, type Slot } from './table.js';

/** Gets a schema's answer for one value of the parameter `name`. `key` places an item of `*args` or `**rest`. */
export type Ask = (schema: Schema, value: unknown, name: string, key?: string | number) => SchemaResult;

/** A promise is the author's mistake, not the caller's, so it makes no `BindError`. */
export const askNow: Ask = (schema, value, name) => {
  const result = schema['~standard'].validate(value);
  if (!('then' in result)) return result;
  const error = new TypeError(asynchronous(name));
  // Nobody will await it. Its rejection must neither end the process nor be lost.
  result.then(undefined, (cause: unknown) => (error.cause = cause));
  throw error;
};

/** An item of a set has no key, and a key of a map may be an object. Neither has a name to print. */
const issueText = ({ message, path = [] }: SchemaIssue): string =>
  path.reduceRight((text: string, part) => {
    const key: unknown = (part as { key?: unknown } | null)?.key ?? part;
    return key === null || Object(key) === key ? text : `${String(key)}: ${text}`;
  }, message);

/** The output in a schema's answer, or a `Fault`. */
export function outputOf(result: SchemaResult, name: string, key?: string | number): unknown {
  if (!result.issues) return result.value;
  const lead = key === undefined ? wrongType(name) : wrongItem(name, key);
  return new Fault('wrong-type', `${lead}: ${result.issues.map(issueText).join('; ')}`, [name], result.issues);
}

/** What the body gets for a value that was given, or a `Fault`. It changes the array or object of a variadic slot. */
export function validate(slot: Slot, value: unknown, ask: Ask = askNow): unknown {
  const { name, schema } = slot;
  if (!schema) return value;
  if (!isVariadic(slot)) return outputOf(ask(schema, value, name), name);
  for (const [key, item] of Object.entries(value as Values)) {
    const output = outputOf(ask(schema, item, name, key), name, key);
    if (output instanceof Fault) return output;
    put(value as Values, key, output);
  }
  return value;
}
