// Checks inside a user's generic function. A check that depends on a type parameter cannot be decided there, so it
// waits: the argument is accepted (`UnlessKnown`), and the result carries the check until the type parameter is known.
//
// For `<More extends object>() => signature('name, **rest').of<{ name: string; rest: More }>()`:
//
//   More               the check                           the signature
//   still `More`       is deferred                         is a `WaitingSignature`, and passes for an `AnySignature`
//   { size: number }   is `never`                          works as any other
//   string[]           is "'**rest' needs an object type"  is no `AnySignature`, and takes no call
//
// Both are needed in the last row. The first refuses a use such as `def(named<string[]>(), body)`. The second refuses
// the calls of a function that the generic code has made already.
// Test: `test-d/waiting.test-d.ts`.

import type { Get } from '../base/objects.js';
import type { IsVariable, Surely } from '../compiler/variables.js';
import type { AnySignature } from './traits.js';

/**
 * Whether a check has to wait. The compiler defers some faults that it can still prove to be `never`, as for the types
 * `Params & { a: T }`. It shows that when they are compared as arrays.
 */
export type MustWait<Fault, Key extends string> =
  IsVariable<Fault, Key> extends true ? (Surely<IsEmptyList<Fault[]>, Key> extends true ? false : true) : false;

type IsEmptyList<List> = [List] extends [never[]] ? true : false;

// While the outer test is deferred, the compiler accepts a value that fits both of its branches.
/**
 * A parameter's type: `Accepted`, unless `Fault` is a message. While `Fault` depends on a type parameter, this takes
 * the same values as `Accepted`. Whoever uses it must put the check in the result.
 */
export type UnlessKnown<Fault, Accepted, Key extends string = 'fault'> = [Fault] extends [never]
  ? Accepted
  : IsVariable<Fault, Key> extends true
    ? Accepted
    : Fault;

/** `Fault`. But as long as that depends on a type parameter, this is assignable to `never`. */
export type OnceDecided<Fault, Key extends string = 'fault'> = [Fault] extends [unknown]
  ? IsVariable<Fault, Key> extends true
    ? never
    : Fault
  : never;

/** The message of a check that has waited and then failed, or `never`. The trait `waiting` has that check. */
export type LateFault<Sig extends AnySignature> = Extract<
  Get<Get<Required<Sig['~traits']>, 'waiting', {}>, 'parameters'>,
  string
>;
