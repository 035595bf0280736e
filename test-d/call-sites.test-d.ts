import { bind, def, kw, partial, signature } from 'callsig';
import type { Arguments, Bound, Fn, KeywordsOf, Signature } from 'callsig';
import { expectType } from 'tsd';

interface RequestParams {
  url: string;
  method?: 'GET' | 'POST';
  onData?: (size: number) => void;
  range?: [number, number];
  tags?: string[];
  headers: Record<string, string>;
}
const request = def('url, /, method?, onData?, *, range?, tags?, **headers', ({ url }: RequestParams) => url);
const each = def(
  'items, visit, *, step?',
  (bound: { items: number[]; visit: (item: number) => void; step?: 1 | 2 }) => bound.items,
);
const double = def('x', ({ x }: { x: number }) => x * 2);
const sum = def('x, *args', ({ x }: { x: number; args: number[] }) => x);
const anything = def('a, b?, *, c?', (bound) => bound);

// Callbacks, literals and tuples
expectType<string>(request('/a', 'GET', (size) => expectType<number>(size)));
request(
  '/a',
  kw({ method: 'POST', onData: (size) => expectType<number>(size), range: [0, 9], tags: [], accept: 'text/html' }),
);
each([1], (item) => expectType<number>(item), kw({ step: 2 }));
each([1], kw({ visit: (item) => expectType<number>(item) }));
def('**on', (bound: { on: Record<string, (at: Date) => void> }) => bound)(kw({ open: (at) => expectType<Date>(at) }));
const post = kw({ method: 'POST' });
request('/a', post);

// `undefined` counts as not given
each([1], () => {}, kw({ step: undefined }));
request('/a', undefined, undefined, kw({ tags: undefined }));
// @ts-expect-error Type 'undefined' is not assignable to type 'number'
double(kw({ x: undefined }));

// Generic arguments and generic definitions
export function generic<Url extends string, Value>(url: Url, value: Value, mystery: unknown, loose: any) {
  request(url, kw({ tags: [url] }));
  anything(value, mystery, kw({ c: value }));
  anything(value, kw({ b: url }));
  anything(loose, value);
  const inner = def('x, y?', ({ x }: { x: Value; y?: Url }) => x);
  expectType<Value>(inner(value, kw({ y: url })));
  // @ts-expect-error got multiple values for argument 'method'
  request(url, 'GET', kw({ method: 'GET' }));
  // @ts-expect-error got an unexpected keyword argument 'z'
  anything(loose, kw({ z: 1 }));
}
export function withOptions<Options extends { step?: 1 }, Extra extends Record<string, string>>(options: Options, extra: Extra) {
  each([], () => {}, kw(options));
  request('/a', kw(extra));
}
export const define = <Sig extends Signature>(sig: Sig): Fn<Sig, Bound<Sig>> => def(sig, (bound) => bound);

// A marker is never a value
anything({ k: 1 }, [1]);
// @ts-expect-error got kw() as a value: it must be the last argument
anything(kw({}), 1);
// @ts-expect-error got an unexpected keyword argument 'z'
anything(1, kw({ z: 1 }));
// @ts-expect-error got an unexpected keyword argument 'z'
def('o', (bound: { o: object }) => bound)(kw({ z: 1 }));
// @ts-expect-error got an unexpected keyword argument 'z'
def('*args', (bound: { args: any[] }) => bound)(1, kw({ z: 1 }));

// What compiles, binds
declare const maybe: { x?: number };
declare const wider: { x: number; extra: number };
declare const either: { x: number } | { x: number; z: number };
declare const numbers: number[];
declare const lists: [1] | [1, 2];
declare const table: Record<string, string>;
// @ts-expect-error missing 1 required positional argument: 'x'
double(kw(maybe));
// @ts-expect-error got an unexpected keyword argument 'extra'
double(kw(wider));
// @ts-expect-error got an unexpected keyword argument 'extra'
double(kw({ ...wider }));
// @ts-expect-error got an unexpected keyword argument 'z'
double(kw(either));
// @ts-expect-error takes 1 positional argument but an unknown number was given
double(1, ...numbers);
// @ts-expect-error takes 1 positional argument but 2 were given
double(...lists);
// @ts-expect-error got multiple values for argument 'method'
request('/a', 'GET', kw({ method: undefined }));
// @ts-expect-error Type 'number' is not assignable to type 'string'
request('/a', kw({ accept: 1 }));
// @ts-expect-error Type 'string' is not assignable to type 'string[]'
request('/a', kw({ tags: 'a' }));
// @ts-expect-error got an unexpected keyword argument
anything(1, kw(table));
// @ts-expect-error takes 2 positional arguments but 3 were given
each([1], (item) => item, 2);
sum(1, ...numbers);
sum(...lists);
request('/a', kw(table));

// Names that objects inherit
const inherited = def('constructor, *, toString?', (bound: { constructor: unknown; toString?: string }) => bound);
inherited(1, kw({}));
inherited(kw({ constructor: 1, toString: 'a' }));
// @ts-expect-error missing 1 required positional argument: 'constructor'
inherited(kw({}));
// @ts-expect-error argument 'toString' has the wrong type
inherited(1, kw({ toString: () => 'a' }));

// kw
request('/a', kw({ method: 'GET' }, { accept: 'a' }, { onData: (size: number) => size }));
each([1], kw({ step: 2 }, { visit: (item) => expectType<number>(item) }));
// @ts-expect-error got multiple values for keyword argument 'x'
kw({ x: 1 }, { y: 1 }, { x: 2 });
// @ts-expect-error got an unexpected keyword argument 'y'
double(kw({ x: 1 }, { y: 1 }));
// @ts-expect-error Symbol.iterator
kw([1]);
// @ts-expect-error Symbol.toStringTag
kw(Promise.resolve({}));

// As a value among other functions
declare function debounce<Args extends unknown[]>(fn: (...args: Args) => unknown): (...args: Args) => void;
debounce(request)('/a', kw({ method: 'GET', onData: (size) => expectType<number>(size) }));
// @ts-expect-error Argument of type '[]' is not assignable
debounce(double)();
// @ts-expect-error Argument of type '[Keywords<{ z:
debounce(anything)(kw({ z: 1 }));
// @ts-expect-error Type 'number' is not assignable to type 'KeywordsAfter
export const list: Parameters<typeof double> = [1, 2];
export const plain: (url: string, method?: 'GET') => string = request;
expectType<Promise<number>>(Promise.resolve(1).then(double));
void Promise.resolve<unknown>(1).then(anything);
// @ts-expect-error is not assignable to parameter of type '(value: number, index: number, array: number[])
[1, 2].map(double);
// @ts-expect-error is not assignable to parameter of type '(value: Keywords<
[kw({ x: 1 })].map(def('*, x', (bound) => bound));
export const annotated: Fn<Signature<'x', { x: number }>, number> = double;

// Bodies
expectType<Promise<number>>(def('x', async ({ x }: { x: number }) => x)(1));
expectType<Generator<number, void, unknown>>(
  def('x', function* ({ x }: { x: number }) {
    yield x;
  })(1),
);
const add = def('by', function (this: { total: number }, { by }: { by: number }) {
  return this.total + by;
});
const counter = { total: 1, add };
expectType<number>(counter.add(kw({ by: 2 })));
// @ts-expect-error The 'this' context of type 'void' is not assignable
add(1);

// Forwarding
const get = def('url, /, **rest', ({ url, rest }: { url: string; rest: KeywordsOf<typeof request, 'method'> }) =>
  request(url, 'GET', kw(rest)),
);
get('/a', kw({ tags: ['a'], accept: 'text/html' }));
// @ts-expect-error Type 'string' is not assignable to type 'string[]'
get('/a', kw({ tags: 'a' }));
const forward = def('*args', ({ args }: { args: [number, string?] }) => args);
forward(1, kw({}));
// @ts-expect-error argument 'args' has the wrong type
forward();

// Constructors
const shape = signature('*, color, width?').of<{ color: string; width?: number }>();
const circle = signature('radius, **rest').of<{ radius: number; rest: KeywordsOf<typeof shape> }>();
class Shape {
  constructor(...args: Arguments<typeof shape>) {
    expectType<{ color: string; width?: number }>(bind(shape, args));
  }
}
class Circle extends Shape {
  constructor(...args: Arguments<typeof circle>) {
    super(kw(bind(circle, args).rest));
  }
}
export const circles = [
  new Circle(1, kw({ color: 'red' })),
  // @ts-expect-error Property 'color' is missing
  new Circle(1, kw({ width: 1 })),
  // @ts-expect-error "z"
  new Circle(1, kw({ color: 'red', z: 1 })),
];

// A generic function, written over `Arguments`
const pair = <Item>() => signature('value, *, fallback').of<{ value: Item | null; fallback: Item }>();
type Pair<Item> = ReturnType<typeof pair<Item>>;
function orElse<Item>(...args: Arguments<Pair<Item>>): Item {
  const { value, fallback } = bind(pair<Item>(), args);
  return value ?? fallback;
}
expectType<Date>(orElse(null, kw({ fallback: new Date() })));

// `Function.prototype.bind` keeps every list that is left
const fetching = def('url, /, method?, *, timeout?', (_: { url: string; method?: 'GET'; timeout?: number }) => 1);
const fetchOne = fetching.bind(null, 'u');
expectType<number[]>([fetchOne(), fetchOne('GET'), fetchOne(kw({ timeout: 1 })), fetchOne('GET', kw({ timeout: 1 }))]);
// @ts-expect-error is not assignable
fetchOne('GET', kw({ method: 'GET' }));
// @ts-expect-error is not assignable
fetching.bind(null, 1);

// A union of functions
const optionally = def('w, *, color?', (_: { w: number; color?: string }) => 'optional' as const);
const always = def('w, *, color', (_: { w: number; color: string }) => 'required' as const);
for (const each of [optionally, always]) {
  expectType<'optional' | 'required'>(each(1, kw({ color: 'red' })));
  // @ts-expect-error got an unexpected keyword argument 'colour'
  each(1, kw({ colour: 'red' }));
}

// An intersection of functions whose lists start alike
const ofOne = def('a, /', (_: { a: number }) => 1 as const), ofTwo = def('a, b, /', (_: { a: number; b: number }) => 2 as const);
declare const ofEither: typeof ofOne & typeof ofTwo;
expectType<1>(ofEither(1));
expectType<2>(ofEither(1, 2));
// @ts-expect-error got an unexpected keyword argument 'z'
ofEither(1, 2, kw({ z: 1 }));

// A union with a plain function can be bound, and `bind` is no key of a spread
const sized = def('w, *, size?', (_: { w: number; size?: number }) => 'sized' as const);
for (const each of [ofOne, (a: number) => a]) each.bind(null, 1)();
expectType<{ signature: typeof sized.signature }>({ ...sized });

// `bind` keeps the signature of a function that needs a `this`
const timed = def('unit, *, round?', function (this: Date, _: { unit: string; round?: boolean }) {
  return this.getTime();
}).bind(new Date());
expectType<'unit, *, round?'>(timed.signature.text);
expectType<number>(partial(timed, kw({ round: true }))('s'));
