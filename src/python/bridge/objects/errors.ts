import type { Handle } from '../../types.js';

const TAG = Symbol.for('callsig.PythonError');

/**
 * Makes objects that inherit from `Error`, and are not the engine's own errors. Of those, `postMessage` and
 * `structuredClone` keep only the message and the stack.
 */
const OrdinaryError = Object.assign(function () {}, { prototype: Error.prototype }) as unknown as new () => Error;

/** An exception that Python has raised. */
export class PythonError extends OrdinaryError {
  override readonly name: string = 'PythonError';
  /** The name of the exception's class, such as `ValueError`. */
  readonly type: string;
  /** The text that Python would print. */
  readonly traceback: string;
  /** The exception itself. */
  declare readonly handle: Handle;

  constructor(type: string, message: string, traceback: string, handle: Handle) {
    super();
    this.message = message;
    this.stack = (new Error(message).stack ?? '').replace(/^Error/, this.name);
    this.type = type;
    this.traceback = traceback;
    // The handle cannot be posted, and a logger may walk an error's keys after its scope has freed the handle.
    Object.defineProperty(this, 'handle', { value: handle });
  }

  // A program may hold several copies of this class, as the ES module beside the CommonJS one, and each counts.
  static {
    Object.defineProperty(this.prototype, TAG, { value: true });
    Object.defineProperty(this, Symbol.hasInstance, {
      value(this: typeof PythonError, value: object): boolean {
        return this === PythonError ? TAG in Object(value) : Object.prototype.isPrototypeOf.call(this.prototype, value);
      },
    });
  }
}

/** The errors that a callback has let through to Python, by their handles. */
export const passedOn: WeakMap<object, PythonError> = new WeakMap();
