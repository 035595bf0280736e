import type { Handle } from '../../types.js';

/** An exception that Python has raised. */
export class PythonError extends Error {
  override readonly name: string = 'PythonError';
  /** The name of the exception's class, such as `ValueError`. */
  readonly type: string;
  /** The text that Python would print. */
  readonly traceback: string;
  /** The exception itself. */
  readonly handle: Handle;

  constructor(type: string, message: string, traceback: string, handle: Handle) {
    super(message);
    this.type = type;
    this.traceback = traceback;
    // A test runner or a logger may walk an error's keys after its scope has freed the handle.
    this.handle = handle;
    Object.defineProperty(this, 'handle', { enumerable: false });
  }
}

/** The errors that a callback has let through to Python, by their handles. */
export const passedOn: WeakMap<object, PythonError> = new WeakMap();

/** An `int` that no `number` can hold. `python.bigint()` takes the value from here. */
export class TooLarge extends RangeError {
  readonly value: bigint;
  /** Whether the integer is the call's result, and not some part of it. */
  readonly isWhole: boolean;

  constructor(value: bigint, isWhole: boolean) {
    const advice = isWhole ? 'python.bigint(() => call) gives it' : "this error's value is that bigint";
    super(`Python gave an int that is too large for a number: ${advice}`);
    this.value = value;
    this.isWhole = isWhole;
  }
}
