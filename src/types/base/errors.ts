/** Why a call was refused. Later releases may add codes. */
export type ErrorCode =
  | 'too-many-positional'
  | 'missing-argument'
  | 'multiple-values'
  | 'unexpected-keyword'
  | 'positional-only-as-keyword'
  | 'wrong-type'
  | 'misplaced-keywords'
  | 'misplaced-placeholder'
  | 'no-overload'
  | 'too-many-values'
  | 'not-enough-values'
  | 'invalid-input';

/** What `Call` resolves to when the call does not bind. */
export interface CallError<Code extends ErrorCode = ErrorCode, Message extends string = string> {
  readonly '~callsig': 'CallError';
  readonly code: Code;
  readonly message: Message;
}

/**
 * A `CallError` as the compiler should print it. A bad argument is compared with its own message,
 * so the error reads: "... is not assignable to parameter of type '<message>'".
 */
type Refusal<Error> = Error extends { message: infer Message }
  ? Error extends { expected: infer Expected; given: infer Given }
    ? Message & { expected: Expected; given: Given }
    : Message
  : never;

/** `Accepted` if there is no `CallError`, else its refusal. */
export type Verdict<Fault, Accepted> = [Fault] extends [never] ? Accepted : Refusal<Fault>;

/**
 * The type of a rest parameter that infers `Given` and checks it. A rest parameter has to be an array, and a message
 * is none; the compiler looks only at the first branch, which it takes when it puts the constraint for `Given`.
 */
export type RestParameter<Given, Uninferred, Checked, Unreached = Given> = Given extends unknown
  ? object extends Given
    ? Uninferred
    : Given extends never
      ? Unreached
      : Checked
  : never;
