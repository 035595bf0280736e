// What a wrapper's code sees of a call.
//
// A wrapper is typed once, for any function, so the result of `proceed()` is not known there. It gets a stand-in type.
// When the wrapper is applied, `Substitute` puts the function's real result type wherever the stand-in ended up.
//
// For a function that returns `Promise<number>`:
//
//   the wrapper returns              which has the type              and becomes
//   [call.proceed()]                 InnerResult[]                   Promise<number>[]
//   { value: await call.proceed() }  Promise<{ value: InnerValue }>  Promise<{ value: number }>

import type { IsAny } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { NamedProperties } from '../../base/objects.js';
import type { Unmatched } from '../../compiler/inference.js';
import type { Surely } from '../../compiler/variables.js';
import type { Source } from '../../inspect/introspect.js';
import type { AnySignature } from '../../signature/traits.js';

type AnyRecord = Readonly<Record<string, unknown>>;

/**
 * The argument of `proceed()`. Each key that it shares with `Used` must have the type declared there. The constraint
 * `Partial<Used>` alone would let `undefined` stand for a required value.
 */
type Changing<Changes, Used> = keyof Used extends never
  ? Changes
  : Changes & NoInfer<Pick<Used, string extends keyof Changes ? never : keyof Changes & keyof Used>>;

/**
 * Marks `call.bound`. Its keys are not known, but it may be handed back, since its values are those of the call. It is
 * a class so that a spread, which may change any of them, leaves the mark out.
 */
export declare class AsBound {
  [Symbol.unscopables]?(): void;
}

/** The keys of the changes that the wrapper has not `Declared`. A value of type `any` is not checked. */
type Undeclared<Changes, Declared> =
  IsAny<Changes> extends true
    ? never
    : Changes extends unknown
      ? Exclude<
          keyof AsBound extends keyof Changes ? keyof NamedProperties<Changes> : keyof Changes,
          keyof Declared | symbol
        >
      : never;

/**
 * `Accepted`, unless there are such keys. The wrapper is typed once for every function, so nothing could check their
 * values. After a wrong value, the changes are inferred as any record too, and `Accepted` then puts the error on its
 * key.
 */
type OnlyDeclared<Strays, Accepted, Key extends string> =
  Surely<[Strays] extends [never] ? false : true, Key> extends true
    ? string extends Strays
      ? Accepted & Record<Say.UnknownChanges, never>
      : NoInfer<{ [Name in Strays & string]: Say.UndeclaredChange<Name> & Unmatched }>
    : Accepted;

/** The type of `call.proceed`. The constraint of `Changes` gives the completions. */
export type Proceed<Inner, Supplied, Used> = <
  Changes extends Partial<Supplied> & Partial<Used> & AnyRecord = Partial<Supplied> & Partial<Used> & {},
  Key extends string = 'key',
>(
  ...changes: {} extends Supplied
    ? [changes?: OnlyDeclared<Undeclared<Changes, Supplied & Used>, Changing<Changes, Used>, Key>]
    : [changes: OnlyDeclared<Undeclared<Changes, Supplied & Used>, Supplied & Changing<Changes, Used>, Key>]
) => Inner;

/** One call, as a wrapper sees it. A wrapper with options also gets `state`. */
export interface Invocation<Inner = InnerResult, Supplied = {}, Used = {}, This = unknown> {
  /** The function's name. */
  readonly name: string;
  /** The signature that the caller met. For a plain function it is `*args`. */
  readonly signature: AnySignature;
  /** The arguments, bound to `signature`. */
  readonly bound: Readonly<Used> & AnyRecord & AsBound;
  /** How each parameter got its value. */
  readonly sources: Readonly<Record<string, Source>>;
  /** The function that is wrapped, as a key for what a wrapper keeps about it. */
  readonly target: (...args: never) => unknown;
  /** The call's `this`. */
  readonly receiver: This;
  /** Runs the function, with these values in place of the bound ones. Each must be in `uses` or `supplies`. */
  readonly proceed: Proceed<Inner, Supplied, Used>;
}

/** The brand of `InnerResult` and `InnerValue`. */
export declare class StandIn<Kind extends string> {
  // A method of a class, because the type of a spread leaves those out. So `{ ...value }` is not taken for the value.
  '~inner'(): Kind;
}

/**
 * What `await call.proceed()` gives. The member with `void` tells the compiler that the value may be falsy or nullish.
 */
export type InnerValue = StandIn<'value'> | (void & StandIn<'nothing'>);

type InnerPromise = StandIn<'promise'> & PromiseLike<InnerValue>;

/** Stands for the result of whatever function a wrapper is applied to. */
export type InnerResult = InnerValue | InnerPromise;

/**
 * `Type`, with `Result` in place of `InnerResult`, and `Awaited<Result>` in place of `InnerValue`. Only `InnerResult`
 * has the promise member, which tells the two apart. `Depth` counts the levels: it stops at six, since types can be
 * recursive.
 */
export type Substitute<Type, Result, Depth extends 0[] = []> = unknown extends Type
  ? Type
  : [Extract<Type, StandIn<'promise'>>] extends [never]
    ? Member<Type, Result, Depth>
    : Result | Member<Exclude<Type, StandIn<string>>, Result, Depth>;

/**
 * `Substitute` for each member of a union. An object type that holds no stand-in must stay as it is, or a `Date` would
 * become a list of its methods. So this first substitutes `never`. If `Type` is assignable to the outcome, it holds
 * none.
 */
type Member<Type, Result, Depth extends 0[]> =
  Type extends StandIn<string>
    ? Awaited<Result>
    : Depth['length'] extends 6
      ? Type
      : Type extends object
        ? [Result] extends [never]
          ? Within<Type, never, [...Depth, 0]>
          : Type extends Within<Type, never, [...Depth, 0]>
            ? Type
            : Within<Type, Result, [...Depth, 0]>
        : Type;

/**
 * Substitutes one level down: in the elements, type arguments, parameters, result or properties of `Type`. If `Result`
 * is `never`, this is the test in `Member`. A function that takes a stand-in then becomes `never`, to fail that test.
 */
type Within<Type, Result, Depth extends 0[]> = Type extends readonly unknown[]
  ? { [Index in keyof Type]: Substitute<Type[Index], Result, Depth> }
  : Type extends Promise<infer Value>
    ? Promise<Awaited<Substitute<Value, Result, Depth>>>
    : Type extends Map<infer Key, infer Value>
      ? Map<Substitute<Key, Result, Depth>, Substitute<Value, Result, Depth>>
      : Type extends Set<infer Value>
        ? Set<Substitute<Value, Result, Depth>>
        : Type extends AsyncGenerator<infer Item, infer End, infer Sent>
          ? AsyncGenerator<Substitute<Item, Result, Depth>, Substitute<End, Result, Depth>, Sent>
          : Type extends Generator<infer Item, infer End, infer Sent>
            ? Generator<Substitute<Item, Result, Depth>, Substitute<End, Result, Depth>, Sent>
            : Type extends (...args: infer Params) => infer Value
              ? [Result] extends [never]
                ? Taking<Params[number]> extends never
                  ? (...args: Params) => Substitute<Value, never, Depth>
                  : never
                : (...args: Extract<Within<Params, Result, Depth>, unknown[]>) => Substitute<Value, Result, Depth>
              : { [Key in keyof Type]: Substitute<Type[Key], Result, Depth> };

/** The stand-ins among a function's parameters, and among those of its callbacks. */
type Taking<Param> = unknown extends Param
  ? never
  : Param extends (...args: infer Given) => unknown
    ? unknown extends Given[number]
      ? never
      : Extract<Given[number], StandIn<string>>
    : Extract<Param, StandIn<string>>;
