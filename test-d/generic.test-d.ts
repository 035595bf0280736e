import { adopt, bind, curry, def, generic, kw, lenient, partial, signature, wrapper } from 'callsig';
import type { Arguments } from 'callsig';
import { expectType } from 'tsd';

interface User {
  name: string;
  age: number;
}
declare const users: User[];
declare const mystery: unknown;
declare const whatever: any;

const sorted = def(
  'iterable, /, *, key?, reverse?',
  generic(<T>({ iterable }: { iterable: Iterable<T>; key?: (item: T) => number; reverse?: boolean }) => [...iterable]),
);
expectType<User[]>(sorted(users));
expectType<User[]>(sorted(users, kw({ key: (user) => (expectType<User>(user), user.age) })));
expectType<string[]>(sorted(new Set(['a']), kw({ reverse: whatever })));
expectType<'iterable, /, *, key?, reverse?'>(sorted.signature.text);
expectType<User[]>({ sorted }.sorted(users));
// @ts-expect-error takes 1 positional argument but 2 were given
sorted(users, true);
// @ts-expect-error got an unexpected keyword argument 'revers'
sorted(users, kw({ key: (user) => user.age, revers: true }));
// @ts-expect-error missing 1 required positional argument: 'iterable'
sorted();
// @ts-expect-error is not assignable to parameter of type
sorted(users, kw({ key: (word: string) => word.length }));
// @ts-expect-error Property 'height' does not exist on type 'User'
sorted(users, kw({ key: (user) => user.height }));

// Several type parameters, constraints, `*args`, and a type parameter that a keyword gives
const pluck = def('rows, key', generic(<R, K extends keyof R>({ rows, key }: { rows: R[]; key: K }) => rows.map((row) => row[key])));
expectType<string[]>(pluck(users, 'name'));
expectType<number[]>(pluck(users, kw({ key: 'age' })));
expectType<number[]>(pluck(kw({ rows: users, key: 'age' })));
// @ts-expect-error is not assignable to parameter of type
pluck(users, 'height');
const pick = def('*, name?', generic(<K extends string>({ name }: { name?: K }) => [name]));
const picked = pick(kw({ name: 'a' }));
expectType<('a' | undefined)[]>(picked);
const map = def('items, fn', generic(<T, U>({ items, fn }: { items: T[]; fn: (item: T) => U }) => items.map(fn)));
expectType<string[]>(map(users, (user) => user.name));
expectType<number[]>(map(users, kw({ fn: (user) => user.age })));
const most = def('*args, key?', generic(<T>({ args }: { args: T[]; key?: (item: T) => number }) => args));
expectType<Date[]>(most(new Date(), new Date()));
expectType<User[]>(most(...users, kw({ key: (user) => user.age })));
expectType<string[]>(most('a', 'b', kw({ key: (word) => word.length })));
const orElse = def('value, fallback?', generic(<T>({ value }: { value: T; fallback?: T }) => value));
expectType<Date>(orElse(new Date()));
expectType<Date>(orElse(kw({ value: new Date() })));
expectType<Date>(orElse(new Date(), kw({ fallback: new Date() })));
expectType<number>(orElse(kw({ value: 1, fallback: 2 })));
expectType<unknown>(orElse(mystery));
// @ts-expect-error is not assignable to parameter of type
orElse(new Date(), 'a');
// @ts-expect-error got an unexpected keyword argument 'z'
orElse(kw({ z: 1 }));
// @ts-expect-error got an unexpected keyword argument 'z'
orElse(mystery, kw({ z: 1 }));
// @ts-expect-error got kw() as a value
orElse(kw({ value: 1 }), 2);
const tagged = def('tag, /, **rest', generic(<T>({ rest }: { tag: string; rest: Record<string, T> }) => rest));
expectType<Record<string, Date>>(tagged('a', kw({ at: new Date() })));
const later = def('value', generic(async <T>({ value }: { value: T }) => value));
expectType<Promise<User[]>>(later(users));

// A generic function calls another
export function relay<Item>(item: Item, items: Item[]) {
  expectType<Item>(orElse(item));
  expectType<Item>(orElse(item, kw({ fallback: item })));
  expectType<Item[]>(sorted(items, kw({ key: (each) => (expectType<Item>(each), 0) })));
}

// As a method
const push = def('item', generic(function <T>(this: { size: number }, { item }: { item: T }) { return [item, this.size] as const; }));
const stack = { size: 1, push };
expectType<readonly [Date, number]>(stack.push(new Date()));
// @ts-expect-error The 'this' context of type 'void'
push(1);

// Misuse
// @ts-expect-error parameter 'b' is in the text but not in the types
def('a, b', generic(<T>({ a }: { a: T }) => a));
// @ts-expect-error parameter without a default follows parameter with a default
def('a?, b', generic(<T>({ b }: { a?: T; b: T }) => b));
// @ts-expect-error write generic() in place
generic(<T>({ a }: { a: T }) => a);

// Without `generic()`, each type parameter is its constraint
expectType<unknown[]>(def('items', <T>({ items }: { items: T[] }) => items)([1]));
expectType<string>(def('text', <T extends string>({ text }: { text: T }) => text)('a'));

// What carries type parameters over
const logged = wrapper((call) => call.proceed());
const awaiting = wrapper(async (call) => await call.proceed());
const retrying = wrapper({ adds: signature('*, retries?').of<{ retries?: number }>() }, (call) => call.proceed());
expectType<typeof sorted>(logged(sorted));
expectType<typeof later>(awaiting(later));
expectType<User[]>(retrying(sorted)(users, kw({ key: (user) => user.age })));
expectType<unknown[]>(retrying(sorted)(users, kw({ retries: 1 })));
expectType<User[]>(partial(sorted, kw({ reverse: true }))(users, kw({ key: (user) => user.age })));
expectType<User[]>(partial(retrying(sorted), kw({ reverse: true }))(users));
declare function take<Item>(count: number, items: Item[]): Item[];
const adopted = adopt(generic(take), 'count, *, items');
expectType<User[]>(adopted(1, kw({ items: users })));
// @ts-expect-error takes 1 positional argument but 2 were given
adopted(1, users);

// And what gives the constraints
expectType<unknown[]>(partial(sorted, users)());
expectType<unknown>(partial(orElse, kw({ fallback: 'a' }))(1));
expectType<unknown[]>(adopt(take, 'count, items')(1, users));
expectType<unknown[]>(curry(sorted)(users));
expectType<unknown[]>(lenient(sorted)(users));
expectType<unknown[][]>(wrapper((call) => [call.proceed()])(sorted)(users));

// Over `Arguments`, a callback gets its types from earlier arguments too
const sig = <Item>() => signature('items, *, key').of<{ items: Item[]; key: (item: Item) => number }>();
function least<Item>(...args: Arguments<ReturnType<typeof sig<Item>>>): Item[] {
  return bind(sig<Item>(), args).items;
}
expectType<User[]>(least(users, kw({ key: (user) => (expectType<User>(user), user.age) })));

// A named callback beside a `**rest` of a type parameter
const shown = def('*, show, **tags', generic(<T>({ tags }: { show: (size: number) => string; tags: Record<string, T> }) => Object.keys(tags)));
expectType<string[]>(shown(kw({ show: (size) => size.toFixed(), color: 'red' })));

// A value for a bare `T` widens, also beside a callback that is typed from it, and in one of several objects
const update = def('*, value, change?', generic(<T>(p: { value: T; change?: (value: T) => void }) => [p.value]));
const updatedText = update(kw({ value: 'a', change: (text) => expectType<string>(text) }));
expectType<string[]>(updatedText);
const updatedState = update(kw({ value: { count: 0, tags: ['a'] }, change: (state) => state.tags.push('b') }));
expectType<{ count: number; tags: string[] }[]>(updatedState);
const mergedState = update(kw({ value: { count: 0, tags: ['a'] } }, {}));
expectType<{ count: number; tags: string[] }[]>(mergedState);

// Each branch of a conditional marker counts
declare const coin: boolean, counts: number[];
const firstOr = def('items, *, fallback', generic(<T, D>(bound: { items: T[]; fallback: D }) => bound.items[0] ?? bound.fallback));
expectType<number | boolean>(firstOr(counts, coin ? kw({ fallback: true }) : kw({ fallback: false })));
// @ts-expect-error is not assignable to parameter of type 'GenericParameters<
firstOr(counts, coin ? kw({ fallback: 0 }) : kw({ fallback: 'none' }));
const gathering = def('*args, k?', generic(<A extends unknown[]>(bound: { args: A; k?: 1 }) => bound.args));
expectType<unknown[]>(gathering(1, coin ? kw({ k: 1 }) : undefined));
// @ts-expect-error got an unexpected keyword argument 'z'
gathering(1, coin ? kw({ z: 1 }) : undefined);

// A callback's fourth parameter, and a wrapped function's fourth type argument
const folding = def('*, items, step', generic(<T>(_: { items: T[]; step: (a: 0, b: 0, c: 0, item: T) => void }) => 0));
folding(kw({ items: counts, step: (_a, _b, _c, item) => expectType<number>(item) }));
const making = def('x', generic(<A, B, C, D>(_: { x: number }) => ({}) as [A, B, C, D]));
const withTries = wrapper({ adds: signature('*, tries?') }, (call) => call.proceed());
expectType<[1, 2, 3, 4]>(withTries(making)<1, 2, 3, 4>(1, kw({ tries: 1 })));

// A derived function has lost the keys of a generic `**rest`
const changing = def('record, /, **changes', generic(<T extends object>(bound: { record: T; changes: Partial<T> }) => bound.record));
// @ts-expect-error the type of '**changes' has no keys, so it cannot take 'id'
partial(changing, { id: 1 })(kw({ id: 2 }));
