// Every case of a union is checked, and a type says only what the runtime does.
import { arityOf, namesOf, adopt, bind, bindPartial, curry, def, deprecatePositional, kw, lenient, overload, partial, placeholder, renameKeyword, signature, sourcesOf, toArguments, wrapper } from 'callsig';
import type { Bound, CanReplace, Signature } from 'callsig';
import { expectTypeOf } from 'expect-type';
import { expectType } from 'tsd';
import { z } from 'zod';

declare const flag: boolean;
const add = def('x, y', ({ x, y }: { x: number; y: number }) => x + y);

// `kwargs` that may be `undefined`
const range = signature('start, stop?').of<{ start: number; stop?: number }>();
expectTypeOf(bind(range, [1], flag ? { stop: 2 } : undefined)).toEqualTypeOf<{ start: 1; stop: 2 } | { start: 1 }>();
declare const misspelt: { stpo: number } | undefined;
declare const mistyped: { stop: string } | undefined;
// @ts-expect-error got an unexpected keyword argument 'stpo'
bind(range, [1], misspelt);
// @ts-expect-error argument 'stop' has the wrong type
bind(range, [1], mistyped);
// @ts-expect-error got an unexpected keyword argument 'stpo'
bindPartial(range, [], misspelt);
// @ts-expect-error argument 'stop' has the wrong type
sourcesOf(range, [1], mistyped);
// @ts-expect-error missing 1 required positional argument: 'start'
bind(range, [], flag ? { start: 1 } : undefined);

// `undefined` for a required parameter, beside a `**rest` that would take it
const open = def('*, p, q, **rest', (bound: { p: string; q: string; rest: Record<string, unknown> }) => bound.p);
declare const p: string | undefined;
// @ts-expect-error argument 'p' has the wrong type
partial(open, kw({ p }));
// @ts-expect-error argument 'p' has the wrong type
curry(open)(kw({ p }));
// @ts-expect-error argument 'p' has the wrong type
partial(open, kw(flag ? { p } : { q: '' }));
partial(open, kw({ other: p }));

// Unions of functions and of signatures
const subtract = def('x, y, z?', ({ x, y }: { x: number; y: number; z?: Date }) => `${x - y}`);
const concat = def('x, y', ({ x, y }: { x: string; y: number }) => x + y);
const [alike, unlike] = [flag ? add : subtract, flag ? add : concat];
expectType<number | string>(partial(alike, 1)(2));
expectType<number | string>(partial(alike, kw({ y: 1 }))(2));
expectType<number | string>(curry(alike)(1)(2));
expectType<number | string>(overload(alike)(1, 2));
expectType<number | string>(lenient(alike)(1, 2));
expectType<2>(bind(alike.signature, [1, 2]).y);
// @ts-expect-error argument 'x' has the wrong type
partial(unlike, 1);
// @ts-expect-error takes 1 positional argument but 2 were given
partial(alike, 1)(2, new Date());
// @ts-expect-error argument 'x' has the wrong type
curry(unlike)(1);
// @ts-expect-error got an unexpected keyword argument 'z'
curry(alike)(kw({ z: new Date() }));
// @ts-expect-error argument 'x' has the wrong type
overload(unlike)(1, 2);
// @ts-expect-error argument 'x' has the wrong type
bind(unlike.signature, [1, 2]);
// @ts-expect-error takes 2 positional arguments but 3 were given
bind(alike.signature, [1, 2, new Date()], {});
// @ts-expect-error argument 'x' has the wrong type
def(unlike.signature, () => 0)(1, 2);
// @ts-expect-error argument 'x' has the wrong type
lenient(unlike)(1, 2);
// @ts-expect-error Type 'number' is not assignable to type 'never'
toArguments(unlike.signature, { x: 1, y: 2 });
// @ts-expect-error the function has no parameter 'z'
wrapper({ supplies: signature('z').of<{ z: Date }>() }, (call) => call.proceed({ z: new Date() }))(alike);
// @ts-expect-error is not assignable to type
wrapper({ adds: flag ? signature('*, a') : signature('*, b') }, (call) => call.proceed());
// @ts-expect-error 'z' is not a parameter that a keyword can fill
renameKeyword(alike, 'old', 'z');
// @ts-expect-error the names must be literals
renameKeyword(add, flag ? 'a' : 'b', 'x');
// @ts-expect-error the names must be literals
deprecatePositional(def('*, a, b', () => 0), [flag ? 'a' : 'b']);
declare const plain: ((a: number) => 1) | ((a: string, b: string) => 2);
// @ts-expect-error argument '1' has the wrong type
partial(plain, 1);
// @ts-expect-error the function requires more parameters than the text names
adopt(plain, 'a');
expectTypeOf<CanReplace<typeof unlike, typeof add>>().toEqualTypeOf<false>();
expectTypeOf<CanReplace<typeof alike, typeof add>>().toEqualTypeOf<true>();

// A keyword that `partial` only may have fixed
declare const k: { y?: number };
const unsure = partial(add, kw(k));
expectType<number>(unsure(1, kw({ y: 2 })));
expectType<string>(unsure.signature.text);
expectType<string[]>(namesOf(unsure).keywordOnly);
expectType<{ min: number; max: number }>(arityOf(unsure));
expectType<string>(lenient(unsure).signature.text);
expectType<'x, *, y?'>(partial(unsure, kw({ y: 2 })).signature.text);
expectType<number>(curry(unsure)(kw({ y: 2 }))(1));
// @ts-expect-error these arguments leave it unknown whether the function runs now
curry(unsure)(1);
// @ts-expect-error these arguments leave it unknown whether the function runs now
curry(partial(wrapper({ adds: signature('*, n?') }, (call) => call.proceed())(unsure), 1))();
// @ts-expect-error at run time this call may reach an overload that it does not fit
overload(unsure, def('text', () => ''))('a');
// @ts-expect-error argument 'surplus' has the wrong type
lenient(unsure)(1, 'a', kw({ y: 2 }));
// @ts-expect-error 'y' is not a keyword-only parameter
deprecatePositional(unsure, ['y']);

// A `*args` that takes one of several lists
const either = def('*args, k?', (bound: { args: [string, number] | [number, string]; k?: 1 }) => bound.args);
partial(either, 'a')(1);
partial(either, 1)('b');
partial(either, placeholder, 'b')(1);
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
partial(either, 'a')('b');
// @ts-expect-error argument 'args' has the wrong type
partial(either, 'a', 'b');
// @ts-expect-error a placeholder among arguments that fit several lists
partial(def('*args', (bound: { args: [string, 0, number] | [number, 0, string] }) => bound), placeholder, 0);
expectType<string>(partial(def('*args', (_: { args: [0, string] | [1, number] }) => 'ran'), 0)('a'));
const later = curry(def('*args, k', (bound: { args: [string, number] | [number, string]; k: 1 }) => bound.args));
later('a')(1, kw({ k: 1 }));
// @ts-expect-error argument 'args' has the wrong type
later('a')('b', kw({ k: 1 }));

// A key of `**rest` that a parameter takes
// @ts-expect-error '**k' can never hold 'v': that keyword goes to the parameter
def('v, **k', (bound: { v: number; k: { v: number } }) => bound);
// @ts-expect-error '**k' can never hold 'v'
signature('v, **k').of<{ v: number; k: { v: number } }>();
// @ts-expect-error the function has a parameter 'w' already
renameKeyword(def('v, **k', (bound: { v: number; k: { w: number } }) => bound), 'w', 'v');
def('v, /, **k', (bound: { v: number; k: { v: number } }) => bound)(1, kw({ v: 2 }));
def('v, **k', (bound: { v: number; k: { v?: number } }) => bound)(1);

// Wrappers
const counted = def('n', ({ n }) => n);
// @ts-expect-error the wrapper has 'n' as optional, but the function requires it
wrapper({ supplies: signature('n?') }, (call) => call.proceed())(counted);
// @ts-expect-error the wrapper has 'n' as optional, but the function requires it
wrapper({ uses: signature('n?') }, (call) => call.proceed({ n: undefined }))(counted);
// @ts-expect-error 'n' is supplied, so the wrapper cannot use a caller's value
wrapper({ supplies: signature('n'), uses: signature('n') }, (call) => call.proceed({ n: call.bound.n }));
const listing = wrapper((call) => [call.proceed()])(renameKeyword(add, 'old', 'y'));
expectType<number[]>(listing(1, kw({ old: 2 })));

// What a schema gives
const blank = z.string().transform((text) => text.length || undefined);
const sized = signature('x?').schemas({ x: blank });
expectType<{ x?: number }>(bind(sized, ['']));
expectType<{ x: number }>(bind(sized.defaults({ x: 1 }), ['']));
expectType<{ x?: string }>(bind(signature('x?').schemas({ x: z.string().optional() }), ['']));
expectTypeOf<Bound<ReturnType<typeof sized.defaults<typeof sized, { x: 1 }>>>>().toEqualTypeOf<{ x: number }>();
export const unchanged: Signature<'x', { x: string }> = signature('x').schemas({ x: z.string() });
export const defaulted: Signature<'x?', { x?: string }> = signature('x?').schemas({ x: z.string() }).defaults({ x: '' });
// @ts-expect-error Type 'number' is not assignable to type 'string'
export const hidden: Signature<'x', { x: string }> = signature('x').schemas({ x: z.string().transform(Number) });
