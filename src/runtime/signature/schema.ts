import type { SchemaIssue } from '../../types/base/errors.js';
import type { Schema } from '../../types/signature/schema.js';
import { Fault } from '../base/errors.js';
import { asynchronous, wrongItem, wrongType } from '../base/messages.js';
import { put, type Values } from '../base/values.js';
import { isVariadic, type Slot } from './table.js';

/** The author's mistake, not the caller's, so it is no `BindError`. */
export function refuseAsynchronous(name: string): never {
  throw new TypeError(asynchronous(name));
}

const issueText = ({ message, path = [] }: SchemaIssue): string =>
  path.map((part) => `${String(typeof part === 'object' ? part.key : part)}: `).join('') + message;

/** The schema's output for one value, or a `Fault`. `key` places an item of `*args` or `**rest`. */
export function validateItem(name: string, schema: Schema, value: unknown, key?: string | number): unknown {
  const result = schema['~standard'].validate(value);
  if ('then' in result) {
    // Nobody will await it, and its rejection must not end the process.
    result.then(undefined, () => {});
    refuseAsynchronous(name);
  }
  if (!result.issues) return result.value;
  const lead = key === undefined ? wrongType(name) : wrongItem(name, key);
  return new Fault('wrong-type', `${lead}: ${result.issues.map(issueText).join('; ')}`, [name], result.issues);
}

/** What the body gets for a value that was given, or a `Fault`. It changes the array or object of a variadic slot. */
export function validate(slot: Slot, value: unknown): unknown {
  const { name, schema } = slot;
  if (!schema) return value;
  if (!isVariadic(slot)) return validateItem(name, schema, value);
  for (const [key, item] of Object.entries(value as Values)) {
    const output = validateItem(name, schema, item, key);
    if (output instanceof Fault) return output;
    put(value as Values, key, output);
  }
  return value;
}
