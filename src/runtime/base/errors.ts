import type { ErrorCode, SchemaIssue } from '../../types/base/errors.js';
import { mustBe } from './messages.js';
import { FAULT, hasTag, KEYWORDS, TABLE } from './tags.js';

/** Thrown when a call does not bind. */
export class BindError extends TypeError {
  override readonly name: string = 'BindError';
  declare readonly code: ErrorCode;
  /** The parameters or keywords at fault. */
  declare readonly names: readonly string[];
  /** The schema's complaints, when the code is `wrong-type`. */
  declare readonly issues: readonly SchemaIssue[];

  constructor(code: ErrorCode, message: string, names: readonly string[] = [], issues: readonly SchemaIssue[] = []) {
    super(message);
    Object.assign(this, { code, names, issues });
  }
}

/** How a message names a function. One without a name is known by its signature, if it has one. */
export const labelOf = (name: string, signature?: unknown): string =>
  name ? `${name}()` : `<anonymous>(${hasTag(signature, TABLE) ? String(signature) : ''})`;

type Details = ConstructorParameters<typeof BindError>;

/**
 * A refusal as a value. The binder returns it, so that it costs no stack trace and is never confused with an error that
 * a default, a schema or a body throws. It is plain data under a shared tag, so every installed copy knows it.
 */
export interface Fault {
  readonly [FAULT]: Details;
}

export const refusal = (...details: Details): Fault => ({ [FAULT]: details });

export const isFault = (value: unknown): value is Fault => hasTag(value, FAULT);

/** Marks an error whose stack still starts inside the library. */
const UNPLACED: unique symbol = Symbol();

/** Without a label, the call did not go through a function. */
export function toError({ [FAULT]: [code, message, ...rest] }: Fault, label?: string): BindError {
  const error = new BindError(code, label === undefined ? message : `${label} ${message}`, ...rest);
  return Object.defineProperty(error, UNPLACED, { configurable: true });
}

export function orThrow<Value>(result: Value | Fault, label?: string): Value {
  if (isFault(result)) throw toError(result, label);
  return result;
}

/** Makes the stack of an error that was just made here start at the caller of `callee`. Any other error stays as it is. */
export function fromCaller<Thrown>(error: Thrown, callee: unknown): Thrown {
  if (hasTag(error, UNPLACED) && Reflect.deleteProperty(error, UNPLACED))
    (Error as { captureStackTrace?(error: unknown, above: unknown): void }).captureStackTrace?.(error, callee);
  return error;
}

/** The result of `step`, or its fault thrown as an error of `callee`. */
export function within<Value>(callee: unknown, step: () => Value | Fault, label?: string): Value {
  try {
    return orThrow(step(), label);
  } catch (error) {
    throw fromCaller(error, callee);
  }
}

function kindOf(value: unknown): string {
  if (hasTag(value, KEYWORDS)) return 'a kw() marker';
  return Object.prototype.toString.call(value).slice(8, -1).toLowerCase();
}

/** For a wrong kind of value, which only plain JavaScript can pass. */
export const invalid = (what: string, expected: string, value: unknown): Fault =>
  refusal('invalid-input', mustBe(what, expected, kindOf(value)));
