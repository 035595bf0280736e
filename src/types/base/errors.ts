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

/** One complaint of a schema. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
  /** In a `BindError`, the parameter that got the value. For `*args` and `**rest`, the item's index or key follows. */
  readonly argument?: readonly [name: string, key?: string];
}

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

/** A parameter type: `Accepted` if `Fault` is `never`, else the message of that `CallError`. */
export type Verdict<Fault, Accepted> = [Fault] extends [never] ? Accepted : Refusal<Fault>;

/** Thrown when a call does not bind. */
export declare class BindError extends TypeError {
  readonly name: string;
  readonly code: ErrorCode;
  /** The parameters or keywords at fault. */
  readonly names: readonly string[];
  /** The complaints of all the schemas, when the code is `wrong-type`. */
  readonly issues: readonly SchemaIssue[];
  constructor(code: ErrorCode, message: string, names?: readonly string[], issues?: readonly SchemaIssue[]);
}
