import { adopt, curry, def, kw, partial, placeholder, wrapper } from 'callsig';
import type { Bound, Call, CallError, Fn, Partial, Placeholder, Signature, SignatureOf } from 'callsig';
import { expectTypeOf } from 'expect-type';
import { expectType } from 'tsd';

// The signature that is left
type Two = Signature<'a, b', { a: number; b: number }>;
expectTypeOf<Partial<Two, [3]>['text']>().toEqualTypeOf<'b'>();
expectTypeOf<Partial<Two, { b: 3 }>['text']>().toEqualTypeOf<'a, *, b?'>();
expectTypeOf<Partial<Two, [], { a: 3 }>['text']>().toEqualTypeOf<'*, a?, b'>();
expectTypeOf<Partial<Two, [Placeholder, 3]>['text']>().toEqualTypeOf<'a, /'>();
expectTypeOf<Partial<Signature<'a?, b?, c?'>, [Placeholder, 5]>['text']>().toEqualTypeOf<'a, /, c?'>();
expectTypeOf<Partial<Signature<'a, *args'>, [1, Placeholder, 3]>['text']>().toEqualTypeOf<'args_0, /, *args'>();
expectTypeOf<Bound<Partial<Two, { b: 3 }>>>().toEqualTypeOf<{ a: number; b: number }>();
expectTypeOf<Bound<Partial<Signature<'a?, b?', { a?: 1; b?: 2 }>, [Placeholder, 2]>>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Call<Partial<Two, [1]>, [2]>>().toEqualTypeOf<{ b: 2 }>();
expectTypeOf<Call<Partial<Signature<'x, **rest'>, [1]>, [], { x: 2 }>['code']>().toEqualTypeOf<'multiple-values'>();
expectTypeOf<Partial<Two, [1, 2, 3]>>().toEqualTypeOf<
  CallError<'too-many-positional', 'takes 2 positional arguments but 3 were given'>
>();

// With one argument it is the built-in
expectTypeOf<Partial<{ a: 1 }>>().toEqualTypeOf<{ a?: 1 }>();
export const soften = <Type>(value: Type): Partial<Type> => value;

// partial
const three = def('n, s, d', (bound: { n: number; s: string; d: Date }) => bound.s);
const each = def(
  'visit, items, *, mode?',
  (bound: { visit: (item: number) => void; items: number[]; mode?: 'a' | 'b' }) => bound.items,
);
expectType<string>(partial(three, 1)('s', new Date()));
expectType<'s, *, d?'>(partial(partial(three, 1), kw({ d: new Date() })).signature.text);
partial(each, (item) => expectType<number>(item), [1], kw({ mode: 'a' }))();
partial(each, kw({ visit: (item) => expectType<number>(item), items: [] }))(kw({ mode: 'b' }));
partial(each, placeholder, [1])((item) => expectType<number>(item));
export const annotated: Fn<Signature<'d', { d: Date }>, string> = partial(three, 1, 's');
export const withNumber = <N extends number>(n: N) => partial(three, n)('s', new Date());
declare const mystery: unknown;
expectType<'b'>(partial(def('a, b', () => 0), mystery).signature.text);
// @ts-expect-error is not assignable to type '(s: string, d: number) => void'
export const mismatched: (s: string, d: number) => void = partial(three, 1);
// @ts-expect-error argument 'n' has the wrong type
partial(three, 'x');
// @ts-expect-error got an unexpected keyword argument 'z'
partial(each, (item) => item, kw({ z: 1 }));
// @ts-expect-error trailing Placeholders are not allowed
partial(three, 1, placeholder);
// @ts-expect-error Placeholder cannot be passed as a keyword argument
partial(def('a', () => 0), kw({ a: placeholder }));
// @ts-expect-error an array of unknown length leaves the signature unknown
partial(def('a?, *args', () => 0), ...([] as number[]));
// @ts-expect-error an argument that only may be a placeholder
partial(three, 1 as number | Placeholder, 's');
// @ts-expect-error takes 0 positional arguments but 1 positional argument (and 1 keyword-only argument) were given
partial(three, kw({ n: 1, d: new Date() }))('s', kw({ s: 's' }));
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
partial(def('*args', (bound: { args: number[] }) => bound), placeholder, 2)('a');

// A fixed key of `**rest` is no longer required
const authorised = def('**rest', (bound: { rest: { token: string; user: string } }) => bound);
partial(authorised, kw({ token: 't' }))(kw({ user: 'u' }));
// @ts-expect-error missing 1 required keyword-only argument: 'user'
partial(authorised, kw({ token: 't' }))();

// As a method
const grow = def('by', function (this: { size: number }, { by }: { by: number }) {
  return this.size + by;
});
const box = { size: 1, step: partial(grow, 1) };
expectType<number>(box.step());
// @ts-expect-error The 'this' context of type 'void'
partial(grow, 1)();

// Plain functions
declare function log(level: number, tag: string, when?: Date, ...notes: string[]): boolean;
expectType<(tag: string, when?: Date, ...notes: string[]) => boolean>(partial(log, 1));
expectTypeOf(partial(log, placeholder, 'a')).parameters.toEqualTypeOf<
  [level: number, when?: Date | undefined, ...notes: string[]]
>();
expectType<(level: number, when: Date, args_2: string, ...notes: string[]) => boolean>(
  partial(log, placeholder, 'a', placeholder, placeholder, 'b'),
);
expectType<(...notes: string[]) => boolean>(partial(log, 1, 'a', undefined, ...['b', 'c']));
// @ts-expect-error argument '2' has the wrong type
partial(log, 1, 2);
// @ts-expect-error takes 1 positional argument but 2 were given
partial((x: number) => x, 1, 2);
// @ts-expect-error a plain function takes no keywords
partial((x: unknown) => x, kw({ x: 1 }));
// @ts-expect-error trailing Placeholders are not allowed
partial((x: unknown) => x, placeholder);
declare function take<Item>(count: number, items: Item[]): Item[];
expectType<string[]>(partial(take, 2)(['a']));

// adopt
declare function connect(host: string, port?: number, ssl?: boolean): Date;
const adopted = adopt(connect, 'host, port?, *, ssl?');
expectType<Date>(adopted('h', kw({ ssl: true })));
expectTypeOf<Bound<SignatureOf<typeof adopted>>>().toEqualTypeOf<{ host: string; port?: number; ssl?: boolean }>();
adopt(log, 'level, tag, when?, *notes')(1, 'a', undefined, 'b', 'c');
const opened = adopt((path: string, options: { mode?: number } = {}) => [path, options], 'path, **options');
opened('a', kw({ mode: 1 }));
// @ts-expect-error got an unexpected keyword argument 'mod'
opened('a', kw({ mod: 1 }));
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
adopted('h', '80');
// @ts-expect-error 'host' is optional in the text, but the function requires it
adopt(connect, 'host?');
// @ts-expect-error the function has no parameter left for 'd'
adopt(connect, 'a, b, c, d');
// @ts-expect-error the function requires more parameters than the text names
adopt(log, 'level');
// @ts-expect-error the function has no rest parameter for '*more'
adopt(connect, 'a, b, c, *more');
// @ts-expect-error '**rest' needs an object type
adopt(connect, 'host, **rest');
// @ts-expect-error duplicate argument 'a' in function definition
adopt(connect, 'a, a');
// @ts-expect-error the function has a signature already
adopt(three, 'a');

// curry
expectType<string>(curry(three)(1)('s')(new Date()));
expectType<string>(curry(three)(kw({ d: new Date() }))()(1, 's'));
expectType<number[]>(curry(each)((item) => expectType<number>(item))(kw({ mode: 'a' }))([1]));
curry(each)(kw({ visit: (item) => expectType<number>(item) }))(kw({ items: [1] }));
export const curried = <N extends number>(n: N): string => curry(three)(n)('s', new Date());
// @ts-expect-error got multiple values for argument 's'
curry(three)(kw({ s: 'a' }))(kw({ s: 'b' }));
// @ts-expect-error got multiple values for argument 'n'
curry(three)(kw({ n: 1 }))(1);
// @ts-expect-error argument 's' has the wrong type
curry(three)(1)(2);
// @ts-expect-error these arguments leave it unknown whether the function runs now
curry(three)(1, 's', kw({} as { d?: Date }));

// A step that would run the function serves as a callback
export const lastStep: (when: Date) => string = curry(three)(1, 's');
expectType<Promise<string>>(Promise.resolve(1).then(curry(three)(kw({ s: 's', d: new Date() }))));
// @ts-expect-error is not assignable to type '(s: string) => string'
export const earlyStep: (s: string) => string = curry(three)(1);

// A `*args` that must not stay empty, and a key of `**rest` that must not be `undefined`
const nonEmpty = def('x, *items', (bound: { x: number; items: [number, ...number[]] }) => bound.x);
expectType<number>(curry(nonEmpty)(1, 2));
// @ts-expect-error argument 'items' has the wrong type
curry(nonEmpty)(1);
// @ts-expect-error argument 'items' has the wrong type
partial(nonEmpty, kw({ x: 1 }));
// @ts-expect-error argument 'rest' has the wrong type at 'token'
partial(authorised, kw({ token: undefined }));

export const ofOwnType = <Item>(item: Item): Item => partial(def('a, b', ({ a }: { a: Item; b: number }) => a), item)(1);

// `partial` itself has no result that is known beforehand
expectType<(...args: never) => unknown>(partial(partial, (a: number, b: number) => a + b)(1));

// Past ten overloads, one that was not read may take the call
type Gives<Code, Result> = (unit: string, code: Code) => Result;
type Ten = Gives<1, 1> & Gives<2, 2> & Gives<3, 3> & Gives<4, 4> & Gives<5, 5> & Gives<6, 6> & Gives<7, 7> & Gives<8, 8> & Gives<9, 9> & Gives<number, number>;
declare const ten: Ten, eleven: Gives<0, string> & Ten;
expectType<1>(partial(ten, 'none')(1));
expectType<unknown>(partial(eleven, 'none')(0));
expectType<unknown[]>(wrapper((call) => [call.proceed()])(eleven)('none', 0));
expectType<string>(wrapper((call) => call.proceed())(eleven)('none', 0));
