import type { ErrorCode, SchemaIssue } from '../../types/base/errors.js';
import { mustBe } from './messages.js';
import { FAULT, hasTag, KEYWORDS, TABLE } from './tags.js';

export class BindError extends TypeError {
  override readonly name: string = 'BindError';
  declare readonly code: ErrorCode;
  declare readonly names: readonly string[];
  declare readonly issues: readonly SchemaIssue[];

  constructor(code: ErrorCode, message: string, names: readonly string[] = [], issues: readonly SchemaIssue[] = []) {
    super(message);
    Object.assign(this, { code, names, issues });
  }

  // A program may hold several copies of this class, by way of a bundler or of two installs, and each counts. Babel's
  // loose mode would assign a static method, which the read-only `Symbol.hasInstance` of every function forbids.
  static {
    Object.defineProperty(this, Symbol.hasInstance, {
      value(this: typeof BindError, value: unknown): boolean {
        const { name, issues } = Object(value) as BindError;
        const isOfCopy = this === BindError && value instanceof Error && name === 'BindError' && Array.isArray(issues);
        return isOfCopy || this.prototype.isPrototypeOf(value as object);
      },
    });
  }
}

/**
 * How a message names a function: `name()`, or for one without a name, `<anonymous>(a, b)` with its signature if any.
 */
export const labelOf = (name: string, signature?: unknown): string =>
  name ? `${name}()` : `<anonymous>(${hasTag(signature, TABLE) ? String(signature) : ''})`;

type Details = ConstructorParameters<typeof BindError>;

/**
 * A refused call, as a value that is returned and not thrown. So it costs no stack trace, and is never confused with an
 * error that a default, a schema or a body throws. It is plain data under a shared tag, so every installed copy knows
 * it.
 */
export interface Fault {
  readonly [FAULT]: Details;
}

export const refusal = (...details: Details): Fault => ({ [FAULT]: details });

export const isFault = (value: unknown): value is Fault => hasTag(value, FAULT);

/** Marks an error whose stack trace still starts inside the library, until `fromCaller` trims it. */
const UNPLACED: unique symbol = Symbol();

/**
 * The error for a fault. `label` names the function in the message, and is absent where there is none, as in `bind`.
 */
export function toError({ [FAULT]: [code, message, ...rest] }: Fault, label?: string): BindError {
  const error = new BindError(code, label === undefined ? message : `${label} ${message}`, ...rest);
  return Object.defineProperty(error, UNPLACED, { configurable: true });
}

export function orThrow<Value>(result: Value | Fault, label?: string): Value {
  if (isFault(result)) throw toError(result, label);
  return result;
}

/**
 * Trims the stack trace of an error from `toError`, so that it starts at the user's call of `callee`. That happens
 * once. Any other error, such as one from a user's code, stays as it is.
 */
export function fromCaller<Thrown>(error: Thrown, callee: unknown): Thrown {
  if (hasTag(error, UNPLACED) && Reflect.deleteProperty(error, UNPLACED))
    (Error as { captureStackTrace?(error: unknown, above: unknown): void }).captureStackTrace?.(error, callee);
  return error;
}

/**
 * Runs `step` and gives its result. A fault is thrown as a `BindError` whose stack starts at the caller of `callee`.
 */
export function within<Value>(callee: unknown, step: () => Value | Fault, label?: string): Value {
  try {
    return orThrow(step(), label);
  } catch (error) {
    throw fromCaller(error, callee);
  }
}

/** What a value is, in lower case: `array`, `map`, `uint8array` or, for an instance of most classes, `object`. */
export const kindOf = (value: unknown): string =>
  hasTag(value, KEYWORDS) ? 'a kw() marker' : Object.prototype.toString.call(value).slice(8, -1).toLowerCase();

/** The fault for a value of the wrong kind, as plain JavaScript or unchecked input may pass. */
export const invalid = (what: string, expected: string, value: unknown): Fault =>
  refusal('invalid-input', mustBe(what, expected, kindOf(value)));
