// What Python writes with `ParamSpec` and `TypeVarTuple`, and generic functions among the other features.
import { adopt, def, generic, kw, overload, partial, signature, wrapper } from 'callsig';
import type { Arguments, Fn, KeywordsOf, SignatureOf } from 'callsig';
import { expectType } from 'tsd';

interface User {
  id: number;
  name: string;
}
declare const user: User, users: User[], names: string[], counts: number[], whatever: any;
declare function add(a: number, b?: number): number;
declare function openFile(path: string, mode: 'r' | 'w', done?: (error: Error) => void): Date;

// `*args` as the parameters of another function
const toThread = def('fn, /, *args, timeout?', generic(<A extends unknown[], R>(p: { fn: (...args: A) => R; args: A; timeout?: number }) => p.fn(...p.args)));
expectType<number>(toThread(add, 1, 2));
expectType<number>(toThread(add, 1, kw({ timeout: 1 })));
expectType<Date>(toThread(openFile, 'a', 'r', (error) => expectType<Error>(error)));
// @ts-expect-error Type 'string' is not assignable to type 'number'
toThread(add, 'a');
// @ts-expect-error is not assignable to parameter of type
toThread(add, kw({ timeout: 1 }));
// @ts-expect-error got an unexpected keyword argument 'b'
toThread(add, 1, kw({ b: 1 }));
export function forward<A extends unknown[], R>(fn: (...args: A) => R, ...args: A) {
  expectType<R>(toThread(fn, ...args));
  expectType<R>(toThread(fn, ...args, kw({ timeout: 1 })));
}
const calling = adopt(generic(<A extends unknown[], R>(fn: (...args: A) => R, ...args: A) => fn(...args)), 'fn, /, *args');
expectType<number>(calling(add, 1));

// `*args` as a tuple
const zip = def('*iterables, strict?', generic(<A extends unknown[]>(_: { iterables: { [K in keyof A]: Iterable<A[K]> }; strict?: boolean }) => [] as A[]));
expectType<[string, number][]>(zip(names, counts));
expectType<[string, number][]>(zip(names, counts, kw({ strict: true })));
// @ts-expect-error is not assignable to parameter of type
zip(1);
const tuple = def('*items, frozen?', generic(<A extends unknown[]>(p: { items: A; frozen?: boolean }) => p.items));
const [pair, spread, none] = [tuple(1, 'a', kw({ frozen: true })), tuple(...names, kw({ frozen: true })), tuple(kw({}))];
expectType<[number, string]>(pair);
expectType<string[]>(spread);
expectType<[]>(none);
// A marker from a variable is never one of the items.
const stored = kw({ frozen: true });
const beforeStored = tuple(1, stored);
expectType<unknown[]>(beforeStored);

// `**rest`
const replace = def('obj, /, **changes', generic(<T extends object>(p: { obj: T; changes: Partial<T> }): T => ({ ...p.obj, ...p.changes })));
declare const file: { mode: 'r' | 'w'; onError(error: Error): void };
expectType<User>(replace(user, kw({ id: 2 })));
expectType<User>(replace(user));
replace(file, kw({ mode: 'r', onError: (error) => expectType<Error>(error) }));
// @ts-expect-error Type 'string' is not assignable to type 'number'
replace(user, kw({ id: 'a' }));
// @ts-expect-error Type 'number' is not assignable to type 'string'
replace({ 404: 'gone' }, kw({ 404: 1 }));
// @ts-expect-error Type 'number' is not assignable to type 'object
replace(5, kw({ id: 1 }));
// @ts-expect-error takes 1 positional argument but 2 were given
replace(user, 1, kw({ id: 1 }));
// @ts-expect-error got an unexpected keyword argument 'nmae'
replace(user, kw({ id: 1, nmae: 'a' }));
const namespace = def('name?, **kwargs', generic(<T extends object>(p: { name?: string; kwargs: T }) => p.kwargs));
const others = namespace(kw({ name: 'x', size: 1 }));
expectType<{ size: number }>(others);
// @ts-expect-error got multiple values for argument 'name'
namespace('x', kw({ name: 'y' }));
// @ts-expect-error '*args' needs an array type
def('*args', generic(<A>(p: { args: A }) => p.args));
// @ts-expect-error '**rest' needs an object type
def('**rest', generic(<T>(p: { rest: T }) => p.rest));
// @ts-expect-error 'x' is optional in the text, but the function requires it
adopt(generic(<T>(x: T) => x), 'x?');

// Concatenate
const inject = <A extends unknown[], R>(fn: (db: string, ...args: A) => R) => partial(fn, 'db');
expectType<(id: number) => boolean>(inject((db: string, id: number) => db.length > id));

// Under an annotation
export const same: <T>(xs: T[]) => T[] = def('xs', generic(<T>(p: { xs: T[] }) => p.xs));
export const listed: <T>(x: T) => T[] = adopt(generic(<T>(x: T) => [x]), 'x');
// @ts-expect-error is not assignable to type '<T>(xs: T[]) => string'
export const wrong: <T>(xs: T[]) => string = def('xs', generic(<T>(p: { xs: T[] }) => p.xs));

// Type arguments
const retry = wrapper({ adds: signature('*, retries?').of<{ retries?: number }>() }, (call) => call.proceed());
const getJson = def('url, *, timeout?', generic(<T>(_: { url: string; timeout?: number }): Promise<T> => whatever));
expectType<Promise<User>>(retry(getJson)<User>('/u', kw({ retries: 1, timeout: 1 })));
// @ts-expect-error got an unexpected keyword argument 'timeot'
getJson<User>('/u', kw({ timeot: 1 }));
// @ts-expect-error Type 'string' is not assignable to type 'number'
retry(getJson)<User>('/u', kw({ retries: '1' }));

// A wrapper or a partial does not let in what the function refuses
const patch = def('o, changes, *, signal', generic(<T extends object>(p: { o: T; changes: Partial<T>; signal: AbortSignal }) => p.o));
declare const signal: AbortSignal;
const signalled = partial(patch, kw({ signal }));
expectType<object>(signalled(user, { id: 2 }));
// @ts-expect-error no type arguments make these arguments fit the generic function
signalled(user, { id: 'x' });
const sorted = def('iterable, /, *, key?, reverse?', generic(<T>(p: { iterable: Iterable<T>; key?: (item: T) => number; reverse?: boolean }) => [...p.iterable]));
expectType<unknown[]>(retry(sorted)(users, kw({ key: (each) => each.id, retries: 1 })));
// @ts-expect-error no type arguments make these arguments fit the generic function
retry(sorted)(users, kw({ key: (word: string) => word.length, retries: 1 }));
// @ts-expect-error argument 'retries' has the wrong type
retry(sorted)(users, kw({ retries: 'x' }));
const retried = retry(sorted);
export const annotated: Fn<typeof retried.signature, unknown[]> = retried;

// `KeywordsOf`
const pluck = def('rows, key', generic(<R, K extends keyof R>({ rows, key }: { rows: R[]; key: K }) => rows.map((row) => row[key])));
expectType<'rows, key'>(whatever as SignatureOf<typeof pluck>['text']);
export const forSorted: KeywordsOf<typeof sorted> = { key: (each) => String(each).length, reverse: true };
// @ts-expect-error Type 'unknown' is not assignable to type 'User'
export const forUsers: KeywordsOf<typeof sorted> = { key: (each: User) => each.id };
// @ts-expect-error is not assignable to type 'never'
export const forPluck: KeywordsOf<typeof pluck> = { rows: users, key: 'id' };
// @ts-expect-error Type 'number' is not assignable to type 'boolean
export const misfit: KeywordsOf<typeof sorted> = { reverse: 1 };
const ranked = def('xs, *, key?, **rest', (p: { xs: User[]; key?: (each: User) => number; rest: KeywordsOf<typeof sorted, 'iterable' | 'key'> }) => sorted(p.xs, kw({ ...p.rest, key: p.key })));
expectType<User[]>(ranked(users, kw({ key: (each) => each.id, reverse: true })));

// `overload`
const ofMany = def('a, b, /, *args, key?', generic(<T>(p: { a: T; b: T; args: T[]; key?: (item: T) => number }) => p.a));
const ofList = def('iterable, /, *, key?', generic(<T>(p: { iterable: Iterable<T>; key?: (item: T) => number }): T => [...p.iterable][0]!));
const max = overload(ofList, ofMany);
expectType<User>(max(users, kw({ key: (each) => each.id })));
expectType<User>(max(user, user, kw({ key: (each) => each.id })));
// @ts-expect-error may reach an overload that it does not fit
max(users, kw({ key: (word: string) => word.length }));
expectType<unknown[]>(overload(sorted, getJson)(users, kw({ key: (each: User) => each.id })));

// Over `Arguments`, a keyword says nothing about the type parameter of another
const runner = <X>() => signature('command, *, text?, check?').of<{ command: string; text?: X; check?: boolean }>();
declare function run<X extends boolean = false>(...args: Arguments<ReturnType<typeof runner<X>>>): X;
const unasked = run('ls', kw({ check: true }));
expectType<false>(unasked);
