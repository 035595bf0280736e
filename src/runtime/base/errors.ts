import type { ErrorCode, SchemaIssue } from '../../types/base/errors.js';
import { mustBe } from './messages.js';
import { hasTag, KEYWORDS } from './tags.js';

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

export const labelOf = (name: string): string => `${name || '<anonymous>'}()`;

/**
 * A refusal as a value. The binder returns it, so that it costs no stack trace and
 * is never confused with an error that a default, a schema or a body throws.
 */
export class Fault {
  declare readonly details: ConstructorParameters<typeof BindError>;

  constructor(...details: ConstructorParameters<typeof BindError>) {
    this.details = details;
  }

  /** Without a name, the call did not go through a function. */
  toError(name?: string): BindError {
    const [code, message, ...rest] = this.details;
    return (latest = new BindError(code, name === undefined ? message : `${labelOf(name)} ${message}`, ...rest));
  }
}

export function orThrow<Value>(result: Value | Fault, name?: string): Value {
  if (result instanceof Fault) throw result.toError(name);
  return result;
}

/** The last error made here, while its stack still starts inside the library. */
let latest: unknown;

/** Makes the stack of our own error start at the caller of `callee`. Any other error stays as it is. */
export function fromCaller<Thrown>(error: Thrown, callee: unknown): Thrown {
  if (error === latest)
    (Error as { captureStackTrace?(error: unknown, above: unknown): void }).captureStackTrace?.(error, callee);
  latest = undefined;
  return error;
}

/** The result of `step`, or its fault thrown as an error of `callee`. */
export function within<Value>(callee: unknown, step: () => Value | Fault, name?: string): Value {
  try {
    return orThrow(step(), name);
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
  new Fault('invalid-input', mustBe(what, expected, kindOf(value)));
