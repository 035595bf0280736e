// `kw()` in each kind of context. `test/lock/native.test.ts` has the values, and `test/types/positions.test.ts` the errors.
import { bind, curry, def, deprecatePositional, kw, overload, partial, placeholder, renameKeyword, signature } from 'callsig';
import type { Arguments, Fn, Keywords, Signature } from 'callsig';
import { expectType } from 'tsd';

declare const text: string, flag: boolean, numbers: number[];
declare function config<T>(key: string): T;
interface Params {
  url: string;
  method?: 'GET' | 'POST';
  timeout?: number;
  onData?: (size: number) => void;
  retry?: { max: number; backoff?: number };
}
const request = def('url, /, method?, *, timeout?, onData?, retry?', ({ url }: Params) => url);
const needy = def('*, key', ({ key }: { key: string }) => key);

// Keywords of type `any` are not checked
const parsed = kw(JSON.parse(text));
expectType<string>(request('/a', kw(JSON.parse(text))));
expectType<string>(request('/a', parsed));
expectType<string>(request('/a', kw(JSON.parse(text), { timeout: 1 })));
expectType<string>(needy(kw(JSON.parse(text))));
expectType<string>(partial(request, parsed)('/a'));
expectType<{ key: string }>(bind(needy.signature, [parsed]));
// @ts-expect-error got kw() as a value
request(parsed, 'GET');

// With no call around it, a marker keeps its literals
expectType<Keywords<{ method: 'GET' }>>(kw({ method: 'GET' }));
expectType<Keywords<{ method: 'GET'; timeout: 1 }>>(kw({ method: 'GET' }, { timeout: 1 }));
request('/a', Object.freeze(kw({ method: 'GET' })));
kw<{ onData: (size: number) => void }>({ onData: (size) => expectType<number>(size) });
console.log(kw({ z: 1 }));
// @ts-expect-error Type 'string' is not assignable to type 'number'
kw<{ timeout: number }>({ timeout: '1' });
// @ts-expect-error Symbol.hasInstance
def('*, name', (bound: { name: string }) => bound)(kw(request));

// `bind` on an untyped signature
expectType<{ a: [1, { b: 'c' }] }>(bind(signature('a'), [kw({ a: [1, { b: 'c' }] })]));

// A marker that is not where it stands in the text
const most = def('a?, b?, *more, key?', (bound: { a?: number; b?: number; more: number[]; key?: (n: number) => void }) => bound.more);
most(...numbers, kw({ key: (n) => expectType<number>(n) }));
request(...(flag ? (['/a', 'GET'] as const) : (['/b', 'POST'] as const)), kw({ timeout: 1 }));
request('/a', flag ? kw({ timeout: 1 }) : kw({ method: 'GET', onData: (size) => expectType<number>(size) }));
// @ts-expect-error got multiple values for argument 'b'
most(...numbers, kw({ b: 1 }));

// An argument's context is its own parameter, and none before it
const both = def('first, gap, second', (bound: { first: (s: string) => void; gap: 1; second: (n: number) => void }) => bound.gap);
both((s) => expectType<string>(s), 1, (n) => expectType<number>(n));
def('none, visit', (bound: { none: null; visit: (n: number) => void }) => bound)(kw({ none: null, visit: (n) => expectType<number>(n) }));
expectType<1>(overload(def('a', (_: { a: string }) => 0 as const), def('a, b', (_: { a: string; b: number }) => 1 as const))('a', config('b')));

// Where another signature may take the call, `kw()` refuses nothing
const left = signature('x, *, a?').of<{ x: string; a?: number }>();
const right = signature('x, *, b?').of<{ x: string; b?: Date }>();
declare function declared(...args: Arguments<typeof left>): 'left';
declare function declared(...args: Arguments<typeof right>): 'right';
declare const joined: Fn<typeof left, 'left'> & Fn<typeof right, 'right'>;
declare const mixed: Fn<typeof left, 'left'> & ((...args: Arguments<typeof right>) => 'right');
expectType<'right'>(declared('x', kw({ b: new Date() })));
expectType<'left'>(joined('x', kw({ a: 1 })));
expectType<'right'>(joined('x', kw({ b: new Date() })));
expectType<'right'>(mixed('x', kw({ b: new Date() })));
// @ts-expect-error got an unexpected keyword argument 'z'
joined('x', kw({ z: 1 }));

// More properties leave it strict
interface Counted extends Fn<typeof left, 'left'> {
  calls: number;
}
declare const counted: Counted;
export const uncounted: Fn<typeof left, string> = counted;
// @ts-expect-error Type 'number' is not assignable to type '"got an unexpected keyword argument 'z'"'
counted('x', kw({ z: 1 }));
// @ts-expect-error Type 'number' is not assignable to type '"got an unexpected keyword argument 'z'"'
Object.assign(request, { calls: 0 })('/a', kw({ z: 1 }));

// `Fn` as a type
export const forward = <Sig extends Signature, Result>(fn: Fn<Sig, Result>, ...args: Arguments<Sig>): Result => fn(...args);
export const widened = <Sig extends Signature>(fn: Fn<Sig, 'a'>): Fn<Sig, string> => fn;
export const mock: typeof most = Object.assign((..._: Arguments<typeof most.signature>) => [1], { signature: most.signature });

// A typo within a value, where the binder judges the call
// @ts-expect-error 'backof' does not exist in type
partial(request, kw({ retry: { max: 1, backof: 5 } }));
// @ts-expect-error 'backof' does not exist in type
curry(request)(kw({ retry: { max: 1, backof: 5 } }));

// An old form in which a required parameter follows an optional one
const old = deprecatePositional(def('*, g, a?, **rest', (bound: { g: number; a?: string; rest: Record<string, string> }) => bound.g), ['a', 'g']);
expectType<number>(old('x', 1, kw({ z: 's' })));
expectType<number>(old(undefined, 1));
expectType<number>(old('x', kw({ g: 1 })));
// @ts-expect-error missing 1 required positional argument: 'g'
old('x');
// @ts-expect-error got multiple values for argument 'g'
old('x', 1, kw({ g: 1 }));

// A callback gets its types beside values that the first overload does not take
declare const mystery: unknown;
const visiting = def('tag, visit, *, k?', (bound: { tag: unknown; visit: (n: number) => void; k?: 1 }) => bound.tag);
const ready = kw({ k: 1 });
visiting(mystery, (n) => expectType<number>(n));
partial(visiting, placeholder, (n) => expectType<number>(n), ready)(1);
curry(visiting)(mystery, (n) => expectType<number>(n), ready);
overload(visiting)(mystery, (n) => expectType<number>(n), ready);
renameKeyword(visiting, 'old', 'k')(mystery, (n) => expectType<number>(n), ready);
deprecatePositional(def('tag, *, visit', (bound: { tag: unknown; visit: (n: number) => void }) => bound), ['visit'])(mystery, (n) => expectType<number>(n));
bind(visiting.signature, [mystery, (n) => expectType<number>(n), ready]);
bind(visiting.signature, [mystery], { visit: (n) => expectType<number>(n) });

// A wrong value beside a callback that waits for its types
// @ts-expect-error argument 'timeout' has the wrong type
partial(request, kw({ onData: (size) => size.toFixed(), timeout: '1' }));
// @ts-expect-error 'backof' does not exist in type
partial(request, kw({ onData: (size) => size.toFixed(), retry: { max: 1, backof: 5 } }));

// The keys are also the values of the parameter in whose place the marker stands
def('by, *, name?, size?', (bound: { by: 'name' | 'size'; name?: 1; size?: 1 }) => bound)(kw({ by: 'name', name: 1, size: 1 }));

// A key within a value is no typo if a later signature of the function has it
const narrow = def('*, opts', (_: { opts: { size: number } }) => 'narrow' as const);
const wide = def('*, opts, more', (_: { opts: { size: number; deep: boolean }; more: number }) => 'wide' as const);
declare const either: typeof narrow & typeof wide;
expectType<'wide'>(either(kw({ opts: { size: 1, deep: true }, more: 2 })));

// A marker that no call describes keeps the literal that a nested call returns
declare function lazy<Value>(make: () => Value): Value;
const detached = kw({ method: lazy(() => 'GET') });
expectType<Keywords<{ method: 'GET' }>>(detached);

// A marker as a parameter
const viaOptions = (options: Keywords<{ method?: 'GET' | 'POST'; timeout?: number }>) => request('/a', options);
viaOptions(kw({ timeout: 1 }));
viaOptions(kw({ method: 'GET' }));
// @ts-expect-error is not assignable to parameter of type 'Keywords<
viaOptions(kw({ timeout: 1, timout: 2 }));

// A spread marker would lose the keys beside it
const defaults = kw({ timeout: 5 });
// @ts-expect-error a kw() cannot be spread into an object
request('/a', { ...defaults, method: 'POST' });

// The third of several objects has no contextual type, and that is its only error
// @ts-expect-error Parameter 'size' implicitly has an 'any' type
request('/a', kw({ timeout: 1 }, { method: 'GET' }, { onData: (size) => size }));
