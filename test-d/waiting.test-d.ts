// A check that depends on a type parameter waits until that is known, and then refuses as usual.
import { bind, composeWrappers, def, kw, lenient, partial, signature, wrapper } from 'callsig';
import type { Call, DeclaredArguments, Fn, Invocation, Signature } from 'callsig';
import { expectType } from 'tsd';

const handler = def('id, *, db', ({ id }: { id: string; db: number }) => id);

// The names and types of a wrapper's options
const depends = <const Name extends string, Value>(name: Name, make: () => Value) =>
  wrapper({ supplies: signature(name).of<Record<Name, Value>>() }, (call) => call.proceed({ [name]: make() } as Record<Name, Value>));
const converting = <const Name extends string, Value>(name: Name, convert: (value: Value) => Value) =>
  wrapper({ uses: signature(name).of<Record<Name, Value>>() }, (call) => call.proceed({ [name]: convert(call.bound[name]) } as Record<Name, Value>));
const flag = <const Name extends string>(name: Name) =>
  wrapper({ adds: signature(`*, ${name}?`).of<Partial<Record<Name, boolean>>>() }, (call, added) => (added[name] ? null : call.proceed()));
const bare = <const Name extends string>(name: Name) => wrapper({ adds: signature(name) }, (call) => call.proceed());
const careless = <const Name extends string>(name: Name) =>
  wrapper({ supplies: signature(name).of<Partial<Record<Name, number>>>() }, (call) => call.proceed());
const adding = <Sig extends Signature>(adds: Sig) => wrapper({ adds }, (call) => call.proceed());
const having = <Members extends object>(members: Members) => wrapper({ members: () => members }, (call) => call.proceed());

expectType<'id'>(depends('db', () => 1)(handler).signature.text);
expectType<string>(depends('db', () => 1)(handler)('a'));
expectType<typeof handler>(converting('id', (id: string) => id.trim())(handler));
expectType<string | null>(flag('dry')(handler)('a', kw({ db: 1, dry: true })));
expectType<'*, dry?'>(composeWrappers(flag('dry'), depends('id', () => 'a'), depends('db', () => 1))(handler).signature.text);
expectType<'id, *, db, more'>(adding(signature('*, more'))(handler).signature.text);
expectType<Date>(having({ made: new Date() })(handler).made);
// @ts-expect-error the wrapper supplies 'db' with a type that does not fit
depends('db', () => 'one')(handler);
// @ts-expect-error the function has no parameter 'other'
depends('other', () => 1)(handler);
// @ts-expect-error invalid syntax: 'd b' is not a parameter name
depends('d b', () => 1)(handler);
// @ts-expect-error parameter 'db' is in the text but not in the types
depends('db?', () => 1)(handler);
// @ts-expect-error property 'db' is in the types but not in the text
depends(Math.random() ? 'db' : 'id', () => 1)(handler);
// @ts-expect-error only what wrapper() or composeWrappers() returns can be composed
composeWrappers(depends('d b', () => 1));
// @ts-expect-error the names that a wrapper supplies or uses must be literals
depends(String('db'), () => 1)(def('**rest', (_: { rest: Record<string, number> }) => 0));
// @ts-expect-error the wrapper uses 'id' with a type that does not fit
converting('id', (id: number) => id)(handler);
// @ts-expect-error the function has a parameter 'db' already
flag('db')(handler);
// @ts-expect-error 'more' is not a keyword-only parameter
bare('more')(handler);
// @ts-expect-error 'more' is not a keyword-only parameter
adding(signature('more'))(handler);
// @ts-expect-error 'db' must be optional in both the text and the types, or in neither
careless('db')(handler);
// @ts-expect-error a member cannot be named 'signature'
having({ signature: 1 })(handler);
export const forgetful = <const Name extends string>(name: Name) =>
  // @ts-expect-error is not assignable to parameter of type
  wrapper({ supplies: signature(name).of<Record<Name, number>>() }, (call) => call.proceed());

// The type of a **rest or a *args
const named = <More extends object>() => signature('*, name, **rest').of<{ name: string; rest: More }>();
const gather = <Items,>() => signature('*items').of<{ items: Items }>();
const defined = <More extends object>() => def('*, name, **rest', (bound: { name: string; rest: More }) => bound.rest);
const made = <More extends object>() => def(named<More>(), ({ name, rest }) => ({ ...rest, size: name.length }));
const declared = <More extends object>() => (...args: DeclaredArguments<ReturnType<typeof named<More>>>) => bind(named<More>(), args).rest;
const padded = <More extends object>() => def(signature('pad?, **rest').of<{ pad?: number; rest: More }>().defaults({ pad: 1 }), ({ pad }) => pad);

type Wide = { width: number; unit?: 'px' | 'em' };
expectType<Wide>(def(named<Wide>(), ({ rest }) => rest)(kw({ name: 'a', width: 1, unit: 'px' })));
expectType<Wide>(defined<Wide>()(kw({ name: 'a', width: 1 })));
expectType<Wide>(declared<Wide>()(kw({ name: 'a', width: 1 })));
expectType<number>(made<Wide>()(kw({ name: 'a', width: 1 })).width);
expectType<number>(padded<Partial<Wide>>()());
expectType<Wide>(partial(defined<Wide>(), kw({ name: 'a' }))(kw({ width: 1 })));
expectType<Wide>(depends('width', () => 1)(defined<Wide>())(kw({ name: 'a' })));
expectType<[string, number]>(def(gather<[string, number]>(), ({ items }) => items)('a', 1));
expectType<{ name: 'a'; rest: { width: 1 } }>(0 as unknown as Call<ReturnType<typeof named<Wide>>, [], { name: 'a'; width: 1 }>);
export const annotated: Signature<'*, name, **rest', { name: string; rest: Wide }> = named<Wide>();
// @ts-expect-error got an unexpected keyword argument 'height'
defined<Wide>()(kw({ name: 'a', width: 1, height: 1 }));
// @ts-expect-error '**rest' needs an object type
def(named<string[]>(), () => 0);
// @ts-expect-error '*items' needs an array type
bind(gather<number>(), []);
// @ts-expect-error '**rest' can never hold 'name'
export type Shadowing = DeclaredArguments<ReturnType<typeof named<{ name: number }>>>;
// @ts-expect-error '**rest' can never hold 'name'
made<{ name: number }>()(kw({ name: 'a' }));
// @ts-expect-error '**rest' can never hold 'name'
defined<{ name: number }>()(kw({ name: 'a' }));
// @ts-expect-error '**rest' can never hold 'name'
declared<{ name: number }>()(kw({ name: 'a' }));
// @ts-expect-error '**rest' can never hold 'pad'
padded<{ pad: number }>()();
// @ts-expect-error '**rest' can never hold 'pad'
lenient(padded<{ pad: number }>())();
// @ts-expect-error '**rest' can never hold 'pad'
partial(padded<{ pad: number }>(), 1)();
// @ts-expect-error '**rest' can never hold 'pad'
flag('dry')(padded<{ pad: number }>())();
// @ts-expect-error a call cannot be checked against a union for '**rest'
defined<{ a: 1 } | { b: 1 }>()(kw({ name: 'a' }));

// What the compiler can prove does not wait.
type Tagged<Tag> = Signature<'width, tag', Wide & { tag: Tag }>;
expectType<Signature<'width, tag', Wide & { tag: 1 }>>(0 as unknown as Tagged<1>);

// What can be decided is refused at once.
// @ts-expect-error parameter 'name' is in the text but not in the types
export const lacking = <More extends object>() => signature('name, **rest').of<{ rest: More }>();
// @ts-expect-error * argument may appear only once
export type Invalid<More extends object> = Signature<'*, a, *, **rest', { rest: More }>;

// The type `Signature`
type Changes<Fields extends object> = Signature<'**changes', { changes: Partial<Fields> }>;
type Single<Name extends string, Value> = Signature<Name, Record<Name, Value>>;
type Exactly<Types> = Signature<'a, b', Types>;
declare function replace(...args: DeclaredArguments<Changes<Wide>>): void;
declare const single: <Name extends string>() => Fn<Single<Name, number>, void>;
declare const exactly: <Types>() => Fn<Exactly<Types>, void>;
replace();
replace(kw({ unit: 'em' }));
single<'a'>()(kw({ a: 1 }));
exactly<{ a: 1; b: string }>()(1, 'b');
export const changes: Changes<Wide> = signature('**changes').of<{ changes: Partial<Wide> }>();
// @ts-expect-error Type '"cm"' is not assignable
replace(kw({ unit: 'cm' }));
// @ts-expect-error invalid syntax: '1' is not a parameter name
single<'1'>()();
// @ts-expect-error parameter 'b' is in the text but not in the types
exactly<{ a: 1 }>()(1, 'b');

// Whether a wrapper fits a function
const traced = wrapper(async (call) => await call.proceed());
const shouting = wrapper((call: Invocation<string>) => call.proceed().toUpperCase());
const withDb = depends('db', () => 1);
const endpoint = <Sig extends Signature, Result>(fn: Fn<Sig, Result>) => flag('dry')(traced(withDb(fn)));
const anyEndpoint = <Of extends (...args: never) => unknown>(fn: Of) => composeWrappers(shouting, withDb)(fn);
expectType<'id, *, dry?'>(endpoint(handler).signature.text);
expectType<Promise<string> | null>(endpoint(handler)('a', kw({ dry: true })));
expectType<string>(anyEndpoint(handler)('a'));
// @ts-expect-error the function has no parameter 'db'
endpoint(def('id', () => 0))('a');
// @ts-expect-error a wrapper in the stack needs another result
anyEndpoint(def('db', () => 0))();
// @ts-expect-error is not assignable to parameter of type
[1].map(anyEndpoint(def('db', () => 0)));
// @ts-expect-error is not assignable to parameter of type 'never'
export const early = <Sig extends Signature>(fn: Fn<Sig, string>) => withDb(fn)('a');
export const decided = <Value,>(value: Value) =>
  expectType<number>(wrapper({ supplies: signature('a').of<{ a: Value }>() }, (call) => call.proceed({ a: value }))(def('a', (_: { a: Value }) => 1))());
