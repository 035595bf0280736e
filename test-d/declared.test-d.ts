// Functions, methods and constructors in TypeScript's own syntax.
import { expectType } from 'tsd';
import { bind, composeWrappers, def, kw, partial, placeholder, signature, signed, wrapper } from 'callsig';
import type { Arguments, DeclaredArguments, DeclaredOverload, DeclaredOverloads, Keywords, KeywordsOf, Signature, SignatureOf } from 'callsig';

type BoxParams = { width: number; height?: number; color?: 'red' | 'blue'; onDraw?: (area: number) => void; border?: { width: number } };
const box = signature('width, height?, *, color?, onDraw?, border?').of<BoxParams>().defaults({ height: 1 });

class Box {
  area: number;
  constructor(...args: DeclaredArguments<typeof box>) {
    const { width, height } = bind(box, args);
    this.area = width * height;
  }
}

new Box(1);
new Box(1, 2, kw({ color: 'red', onDraw: (area) => expectType<number>(area) }));
new Box(kw({ width: 1 }, { color: 'blue' }));
declare function config<Value>(key: string): Value;
new Box(config('width'), config('height'));
// @ts-expect-error got an unexpected keyword argument 'widht'
new Box(kw({ widht: 3 }));
// @ts-expect-error got multiple values for argument 'width'
new Box(1, kw({ width: 3 }));
// @ts-expect-error Type '"green"' is not assignable to type
new Box(1, kw({ color: 'green' }));
// @ts-expect-error 'style' does not exist in type
new Box(1, kw({ border: { width: 1, style: 'dotted' } }));
// @ts-expect-error Property 'width' is missing in type
new Box(kw({ color: 'red' }));
// @ts-expect-error takes from 1 to 2 positional arguments but more were given
new Box(1, 2, 3);
// @ts-expect-error Argument of type '[]' is not assignable
new Box();
// @ts-expect-error Type 'string' is not assignable to type 'number'
new Box('1');

// Forwarding, variadics, a union, and a type parameter.
const frame = signature('title, *items, **rest').of<{ title: string; items: number[]; rest: KeywordsOf<typeof box> }>();
class Frame extends Box {
  constructor(...args: DeclaredArguments<typeof frame>) {
    super(kw(bind(frame, args).rest));
  }
}
new Frame('a', 1, 2, kw({ width: 1 }));
// @ts-expect-error got an unexpected keyword argument 'colour'
new Frame('a', 1, kw({ width: 1, colour: 'red' }));

const who = signature('*, id?, email?').of<{ id: number } | { email: string }>();
function find(...args: DeclaredArguments<typeof who>) {
  const bound = bind(who, args);
  return bound.id === undefined ? bound.email.length : bound.id;
}
find(kw({ id: 1 }));
// @ts-expect-error Types of property 'email' are incompatible || Types of property 'id' are incompatible
find(kw({ id: 1, email: 'a' }));

const push = <Item,>() => signature('item, *, first?').of<{ item: Item; first?: boolean }>();
class Queue<Item> {
  items: Item[] = [];
  push(...args: DeclaredArguments<ReturnType<typeof push<Item>>>) {
    this.items.push(bind(push<Item>(), args).item);
  }
  unshift(...args: Arguments<ReturnType<typeof push<Item>>>) {
    this.items.unshift(bind(push<Item>(), args).item);
  }
}
new Queue<string>().push('a', kw({ first: true }));
// @ts-expect-error got an unexpected keyword argument 'last'
new Queue<string>().push('a', kw({ last: true }));

// An override may add an optional parameter, but not a required one.
type SaveParams = { name: string; force?: boolean };
const save = signature('name, *, force?').of<SaveParams>();
const saveAs = signature('name, format?, *, force?, backup?').of<SaveParams & { format?: string; backup?: boolean }>();
const saveTo = signature('name, *, force?, to').of<SaveParams & { to: string }>();
class Base {
  save(...args: DeclaredArguments<typeof save>): string {
    return bind(save, args).name;
  }
}
class Wider extends Base {
  override save(...args: DeclaredArguments<typeof saveAs>): string {
    const { name, force } = bind(saveAs, args);
    return super.save(name, kw({ force }));
  }
}
export class Stricter extends Base {
  // @ts-expect-error is not assignable to the same property in base type
  override save(...args: DeclaredArguments<typeof saveTo>): string {
    return bind(saveTo, args).to;
  }
}
export const base: Base = new Wider();
export const callback: (...args: Arguments<typeof save>) => string = new Wider().save;
export function forward(...args: DeclaredArguments<typeof save>) {
  // @ts-expect-error No overload matches this call
  bind(saveTo, args);
  return base.save(...args);
}

// Decorators.
const logged = wrapper((call) => call.proceed());
const trimming = wrapper({ uses: signature('name').of<{ name: string }>() }, (call) => call.proceed({ name: call.bound.name.trim() }));
const counting = wrapper({ uses: signature('name').of<{ name: number }>() }, (call) => call.proceed());
const retry = wrapper({ adds: signature('*, retries?').of<{ retries?: number }>() }, async (call) => await call.proceed());
const naming = wrapper({ supplies: signature('name').of<{ name: string }>() }, (call) => call.proceed({ name: 'a' }));
const both = composeWrappers(retry, naming);

class Store {
  @logged @trimming @signed(save) save(...args: DeclaredArguments<typeof save>) {
    return bind(save, args).name;
  }

  @retry @trimming @signed(save) async send(...args: DeclaredArguments<typeof save, [typeof retry]>) {
    expectType<{ name: string; force?: boolean }>(bind(save, args));
    return 1;
  }

  @both @signed(save) static async reset(...args: DeclaredArguments<typeof save, [typeof both]>) {
    return bind(save, args).name;
  }
}
expectType<Promise<number>>(new Store().send('a', kw({ retries: 2, force: true })));
void Store.reset(kw({ retries: 2 }));
// @ts-expect-error Type 'string' is not assignable to type 'number
void new Store().send('a', kw({ retries: '2' }));
// @ts-expect-error got an unexpected keyword argument 'name'
void Store.reset(kw({ name: 'a' }));

export class Mistakes {
  // @ts-expect-error list it in DeclaredArguments<Sig, [typeof wrapper]>
  @retry @signed(save) async unlisted(...args: DeclaredArguments<typeof save>) {
    return args;
  }

  // @ts-expect-error the wrapper uses 'name' with a type that does not fit the function's
  @counting @signed(save) mismatch(...args: DeclaredArguments<typeof save>) {
    return args;
  }

  // @ts-expect-error the method does not take the arguments of the signature 'name, *, force?, to'
  @signed(saveTo) other(...args: DeclaredArguments<typeof save>) {
    return args;
  }

  // @ts-expect-error the method does not take the arguments of the signature 'name, *, force?'
  @signed(save) plain(name: string) {
    return name;
  }

  // @ts-expect-error A method also needs DeclaredArguments
  @trimming @signed(save) loose(...args: Arguments<typeof save>) {
    return args;
  }

  clash(...args: DeclaredArguments<typeof save, [typeof retry, typeof retry]>) {
    expectType<[reason: "the function has a parameter 'retries' already"]>(args);
  }
}

// A declared function.
function store(...args: DeclaredArguments<typeof save>) {
  return bind(save, args).name;
}
expectType<string>(trimming(partial(signed(save)(store), kw({ force: true })))('a'));
// @ts-expect-error the function takes keywords but has no signature
trimming(store);
// @ts-expect-error the method does not take the arguments of the signature 'name, *, force?, to'
signed(saveTo)(store);

// Whatever is derived from one with overloads may run any of them.
const forced = signature('name, *, force').of<{ name: string; force: true }>();
const gentle = signature('name, *, force?').of<{ name: string; force?: false }>();
function write(...args: Arguments<typeof forced>): string;
function write(...args: Arguments<typeof gentle>): number;
function write(...args: Arguments<typeof save>): string | number {
  return bind(save, args).force ? '' : 0;
}
expectType<string>(signed(save)(write)('a', kw({ force: true })));
expectType<string | number>(partial(signed(save)(write), kw({ force: true }))('a'));
expectType<Promise<string | number>>(retry(signed(save)(write))('a', kw({ force: true })));

// A marker is not inferred for a type parameter.
declare function copy<Item>(...args: Arguments<ReturnType<typeof push<Item>>>): Item;
declare function clone<Item extends object>(...args: Arguments<ReturnType<typeof push<Item>>>): Item;
expectType<Date>(copy(new Date(), kw({ first: true })));
expectType<Date>(copy(kw({ item: new Date() })));
// @ts-expect-error is not assignable
copy(kw({ itme: 1 }));
// @ts-expect-error is not assignable
clone(kw({ first: true }));

// Nor for one of an optional positional, or one within a union.
type Asking<Value> = Signature<'text, fallback?, suffix?', { text: string; fallback?: Value | null; suffix?: string }>;
declare function ask<Value>(...args: Arguments<Asking<Value>>): Value;
expectType<number>(ask('a', kw({ fallback: 1 as number, suffix: ':' })));
// @ts-expect-error is not assignable
ask('a', kw({ suffix: null }));

// An override may add a `**rest`, with or without repeating the signature of its base as an overload.
const saveAny = signature('name, *, force?, **rest').of<SaveParams & { rest: Record<string, unknown> }>();
export class Open extends Base {
  override save(...args: Arguments<typeof saveAny>): string;
  override save(...args: Arguments<typeof save>): string;
  override save(...args: unknown[]): string {
    return bind(saveAny, args as Arguments<typeof saveAny>).name;
  }
}
new Open().save('a', kw({ other: 1 }));
export class Opener extends Base {
  override save(...args: DeclaredArguments<typeof saveAny>): string {
    return bind(saveAny, args).name;
  }
}
new Opener().save('a', kw({ other: 1 }));
export declare class Typed extends Base {
  save(...args: DeclaredArguments<Signature<'name, **rest', { name: string; rest: { force?: boolean | undefined; tag?: string } }>>): string;
}
export declare class Narrower extends Base {
  // @ts-expect-error is not assignable to the same property in base type
  save(...args: DeclaredArguments<Signature<'name, **rest', { name: string; rest: Record<string, string> }>>): string;
}

// A positional of any type.
const entry = <Value,>() => signature('key, value, /').of<{ key: string; value: Value }>();
class Cache<Value> {
  put(...args: DeclaredArguments<ReturnType<typeof entry<Value>>>): Value {
    return bind(entry<Value>(), args).value;
  }
  fill(value: Value, other: unknown) {
    // @ts-expect-error Type 'unknown' is not assignable
    this.put('b', other);
    return this.put('a', value);
  }
}
declare const mystery: unknown;
expectType<unknown>(new Cache().put('a', new Cache().put('b', mystery)));
expectType<Date>(new Cache<Date>().put('a', new Date()));
// @ts-expect-error missing 1 required positional argument: 'value'
new Cache().put('a', kw({}));
declare const stored: Keywords<{}>;
// @ts-expect-error is not assignable to type 'object & NotKeywords'
new Cache<object>().put('a', stored);

// `partial` takes a declared function as it is.
class Cell {
  constructor(..._: DeclaredArguments<typeof save>) {}
  draw(this: Cell, ...args: DeclaredArguments<typeof box>): number {
    return bind(box, args).width;
  }
}
const drawRed = partial(Cell.prototype.draw, 1, kw({ color: 'red', onDraw: (area) => expectType<number>(area) }));
expectType<number>(drawRed.call(new Cell('a'), 2, kw({ color: 'blue' })));
expectType<number>(Object.assign(new Cell('a'), { drawRed }).drawRed());
expectType<number>(partial(partial(Cell.prototype.draw, placeholder, 2), 1).call(new Cell('a')));
expectType<Cell>(partial(Cell, kw({ force: true }))('a'));
expectType<Promise<number>>(partial(new Store().send, kw({ retries: 1 }))('a'));
// @ts-expect-error The 'this' context of type 'void' is not assignable
drawRed();
// @ts-expect-error got multiple values for argument 'name'
partial(store, 'a')(kw({ name: 'b' }));
// @ts-expect-error missing 1 required positional argument: 'name'
partial(store, kw({ force: true }))();
// @ts-expect-error Property 'signature' does not exist
partial(store, 'a').signature.toString();
// @ts-expect-error give it one signature with def() or DeclaredArguments
partial(callback, 'a');

// `signed` gives back a function that has the signature, and refuses one that has another.
const saving = def(save, ({ name }) => name);
expectType<typeof saving>(signed(save)(saving));
// @ts-expect-error the function has a signature already
signed(saveAs)(saving);

// Overloads. A callback gets its types from a later one, and a literal keeps its type.
type Ungrouped<Item> = Signature<'items, key?', { items: Item[]; key?: null }>;
type Grouped<Item, Key> = Signature<'items, key, *, order?', { items: Item[]; key: (item: Item) => Key; order?: 'up' | 'down' }>;
type Grouping<Item, Taken = Item> = Signature<'items, key?, *, order?', { items: Item[]; key?: ((item: Taken) => unknown) | null; order?: 'up' | 'down' }>;
interface GroupBy extends DeclaredOverloads<Grouping<unknown, never>> {
  <Item>(...args: DeclaredOverload<Ungrouped<Item>, Grouping<Item>>): Map<Item, Item[]>;
  <Item, Key>(...args: DeclaredOverload<Grouped<Item, Key>, Grouping<Item>>): Map<Key, Item[]>;
}
declare const groupby: GroupBy, dates: Date[], anything: any;
expectType<Map<Date, Date[]>>(groupby(dates));
expectType<Map<Date, Date[]>>(groupby(dates, kw({ key: null })));
expectType<Map<string, string[]>>(groupby<string>(['a']));
expectType<Map<number, Date[]>>(groupby(dates, (date) => date.getDay()));
expectType<Map<number, Date[]>>(groupby(dates, kw({ key: (date) => date.getDay(), order: 'up' })));
expectType<Map<number, Date[]>>(groupby(dates, (date) => date.getDay(), kw({ order: anything })));
// @ts-expect-error missing 1 required positional argument: 'items'
groupby(kw({ key: null }));
// @ts-expect-error no overload accepts the call
groupby(dates, kw({ order: 'up' }));
// @ts-expect-error Type 'number' is not assignable to type 'string'
groupby<string>([1]);
export const inGenericCode = <Item,>(items: Item[]) => expectType<Map<Item[], Item[]>>(groupby(items, kw({ key: (item) => [item] })));

// Overloads with one result stay apart in an intersection.
type Pair<Value> = Signature<'a, b, /', { a: Value; b: Value }>;
declare function same(...args: DeclaredOverload<Pair<Uint8Array>, Pair<string | Uint8Array>>): boolean;
declare function same(...args: DeclaredOverload<Pair<string>, Pair<string | Uint8Array>>): boolean;
declare const explained: typeof same & DeclaredOverloads<Pair<string | Uint8Array>>;
expectType<boolean>(explained('a', 'b'));
// @ts-expect-error no overload takes them all
explained('a', new Uint8Array());

// A marker does not pass for an item of the widest signature's `*args`, though that has no required key.
type Config = { strict?: boolean };
type AnyConfig = Signature<'*args, config?', { args: Config[]; config?: Config }>;
declare function configure(...args: DeclaredOverload<Signature<'*, config', { config: Config }>, AnyConfig>): 'named';
declare function configure(...args: DeclaredOverload<Signature<'config, /', { config: Config }>, AnyConfig>): 'placed';
expectType<'named'>(configure(kw({ config: {} })));
// @ts-expect-error No overload matches this call
configure({}, kw({ config: {} }));

// Overloads that differ by a literal, where the widest signature has its base type
type Coded<Code> = Signature<'*, code', { code: Code }>;
declare function exit(...args: DeclaredOverload<Coded<0>, Coded<number | string>>): 'zero';
declare function exit(...args: DeclaredOverload<Coded<1>, Coded<number | string>>): 'one';
declare function exit(...args: DeclaredOverload<Coded<'ok'>, Coded<number | string>>): 'ok';
expectType<'zero'>(exit(kw({ code: 0 })));
expectType<'one'>(exit(kw({ code: 1 })));
expectType<'ok'>(exit(kw({ code: 'ok' })));
// @ts-expect-error No overload matches this call
exit(kw({ code: 2 }));

// A typo within a value, behind `Arguments`
const retrying = def('*, retry', (_: { retry: { max: number; backoff?: number } }) => 0);
const passOn = (...args: Parameters<typeof retrying>) => retrying(...args);
const wider = { max: 1, other: 5 };
// @ts-expect-error 'backof' does not exist in type
passOn(kw({ retry: { max: 1, backof: 5 } }));
expectType<number>(passOn(kw({ retry: wider })));

// The signature of a declared method, and of a class
type Getting = Signature<'url, /, method?, *, timeout?', { url: string; method?: 'GET' | 'POST'; timeout?: number }>;
declare abstract class Fetcher {
  constructor(...args: DeclaredArguments<Signature<'*, base', { base: string }>>);
  get(...args: DeclaredArguments<Getting>): string;
  close(force: boolean): void;
}
expectType<Getting>({} as SignatureOf<Fetcher['get']>);
expectType<{ timeout?: number }>({} as KeywordsOf<Fetcher['get'], 'method'>);
expectType<{ base: string }>({} as KeywordsOf<typeof Fetcher>);
expectType<'*, base'>({} as SignatureOf<typeof Fetcher>['text']);
export function forwarding<Fn extends { signature: Signature }>(keywords: KeywordsOf<Fn>, sig: SignatureOf<Fn>): [object, Signature] {
  return [keywords, sig];
}
// @ts-expect-error this has no one signature
export type OfPlain = KeywordsOf<Fetcher['close']>;
// @ts-expect-error this has no one signature
export type OfOverloads = SignatureOf<typeof configure>;

// A value is not refused for a type parameter that is yet to be inferred.
type Copying<Value, Item> = Signature<'*, value?, items?, memo?', { value?: Value; items?: Iterable<Item>; memo?: unknown }>;
declare function copied<Value>(...args: DeclaredOverload<Copying<Value, unknown>, Copying<Value, unknown>>): Value;
declare function listed<Item>(...args: DeclaredOverload<Copying<unknown, Item>, Copying<unknown, Item>>): Item[];
expectType<number>(copied(kw({ value: 2 as number })));
expectType<string[]>(listed(kw({ items: 'ab' })));
