// Values and mistakes of the kinds that `test/lock/values.test.ts` does not generate.
import { adopt, bind, bindPartial, curry, def, generic, kw, overload, partial, placeholder, renameKeyword, signature, wrapper } from 'callsig';
import type { Arguments, Bound, Keywords } from 'callsig';
import { expectTypeOf } from 'expect-type';
import { expectType } from 'tsd';

const request = def('method, url', ({ url }: { method: 'GET' | 'POST'; url: string }) => url);
expectType<string>(partial(request, 'GET')('/x'));
// @ts-expect-error argument 'method' has the wrong type" & { expected: "
partial(request, 'PUT');

// The check stays on, however wide the arguments are
const listed = signature('a, b').of<{ a: number[]; b: string }>();
bind(listed, [[1, 2], 'b']).a.reverse();
// @ts-expect-error missing 1 required positional argument: 'b'
bind(listed, [[1, 2]]);
declare const anyList: unknown[];
// @ts-expect-error takes 2 positional arguments but an unknown number was given
partial(request, ...anyList);
// @ts-expect-error takes 2 positional arguments but an unknown number was given
bind(listed, anyList);
// @ts-expect-error takes 2 positional arguments but an unknown number was given
bindPartial(listed, anyList);
// @ts-expect-error an array of unknown length
partial((a: number, b: number) => a + b, ...anyList);
// @ts-expect-error Type 'number' is not assignable to type 'readonly
bind(listed, 5);
// @ts-expect-error keywords must be an object
bind(listed, [[1], 'b'], new Map());

const placed = signature('at?, pick?').of<{ at?: [number, number]; pick?: () => 'a' | 'b' }>();
const filled = placed.defaults({ at: [0, 0], pick: () => 'a' });
expectTypeOf<Bound<typeof filled>>().toEqualTypeOf<{ at: [number, number]; pick: () => 'a' | 'b' }>();
const choose = def('pick, more', (bound: { pick: () => 'a' | 'b'; more: { pick: () => 'a' | 'b' } }) => bound.pick());
partial(choose, () => 'a', { pick: () => 'b' })();
partial(choose, kw({ pick: () => 'a', more: { pick: () => 'b' } }))();
bind(choose.signature, [() => 'a'], { more: { pick: () => 'b' } });
curry(choose)(() => 'a')({ pick: () => 'b' });
overload(choose)(() => 'a', { pick: () => 'b' });

const each = def('items, *, visit', (bound: { items: number[]; visit: (item: number) => void }) => bound.items);
partial(each, kw({ visit: (item) => expectType<number>(item) }))([1], kw({ visit: (item) => expectType<number>(item) }));
const routes = def('n, **rest', (bound: { n: number; rest: Record<string, { method: 'GET' | 'POST' }> }) => bound.n);
routes(1, kw({ x: { method: 'GET' } }));
def('a, b?, *, visit', (bound: { a: 1; b?: unknown; visit: (item: number) => void }) => bound)(1, kw({ visit: (item) => expectType<number>(item) }));

// A typo in an object literal is refused, and a wider variable passes
interface Retry {
  max: number;
  backoff?: number;
}
const get = def('url, retry?, *, page?', (bound: { url: string; retry?: Retry; page?: number }) => bound.url);
const all = def('*retries', (bound: { retries: Retry[] }) => bound.retries);
const loose = def('tag, retry', (bound: { tag: unknown; retry: Retry }) => bound.retry);
const plain = (url: string, retry: Retry, page?: number) => [url, retry, page];
const wider = { max: 1, note: '' };
declare const mystery: unknown;
declare const whatever: any;
declare const more: Retry[];
get('/a', wider);
get(whatever, wider, kw({ page: 1 }));
loose(mystery, wider);
partial(get, '/a', wider);
partial(plain, placeholder, wider);
bind(get.signature, ['/a', wider]);
bind(get.signature, ['/a'], { retry: wider });
curry(get)('/a', wider);
overload(get)('/a', wider);
renameKeyword(get, 'p', 'page')('/a', wider, kw({ p: 1 }));
get.signature.defaults({ retry: wider });
get('/a', kw({ retry: wider }));
// @ts-expect-error 'backof' does not exist in type 'Retry'
get('/a', { max: 1, backof: 5 });
// @ts-expect-error 'backof' does not exist in type 'Retry'
get(whatever, { max: 1, backof: 5 }, kw({ page: 1 }));
// @ts-expect-error 'backof' does not exist in type 'Retry'
all({ max: 1, backof: 5 }, ...more);
// @ts-expect-error 'backof' does not exist in type 'Retry'
loose(mystery, { max: 1, backof: 5 });
// @ts-expect-error 'backof' does not exist in type 'Retry'
partial(get, '/a', { max: 1, backof: 5 });
// @ts-expect-error 'backof' does not exist in type 'Retry'
partial(plain, '/a', { max: 1, backof: 5 });
// @ts-expect-error 'backof' does not exist in type 'Retry'
bind(get.signature, ['/a', { max: 1, backof: 5 }]);
// @ts-expect-error 'backof' does not exist in type 'Retry'
bind(get.signature, ['/a'], { retry: { max: 1, backof: 5 } });
// @ts-expect-error 'backof' does not exist in type 'Retry'
curry(get)('/a', { max: 1, backof: 5 });
// @ts-expect-error 'backof' does not exist in type 'Retry'
overload(get)('/a', { max: 1, backof: 5 });
// @ts-expect-error 'backof' does not exist in type 'Retry'
renameKeyword(get, 'p', 'page')('/a', { max: 1, backof: 5 });
// @ts-expect-error 'backof' does not exist in type 'Retry'
adopt(plain, 'url, retry')('/a', { max: 1, backof: 5 });
// @ts-expect-error 'backof' does not exist in type '
get.signature.defaults({ retry: { max: 1, backof: 5 } });
// @ts-expect-error 'backof' does not exist in type
get('/a', kw({ retry: { max: 1, backof: 5 } }));
// @ts-expect-error 'backof' does not exist in type
def('*, all', (bound: { all: Retry[] }) => bound)(kw({ all: [{ max: 1, backof: 5 }] }));

// A readonly rest parameter
declare function join(...parts: readonly string[]): string;
expectType<string>(partial(join, placeholder, 'b')('a', 'c'));
expectType<string>(partial(join, 'a')('b', 'c'));
expectType<string>(adopt(join, 'first, *more')('a', 'b'));
expectType<string[]>(wrapper((call) => [call.proceed()])(join)('a', 'b'));
// @ts-expect-error not assignable to parameter of type 'string'
partial(join, placeholder, 'b')(1);

// The lists of one signature, handed on to others
declare const lists: Arguments<typeof get.signature>;
def('url, retry?, *, page?, **rest', (bound: { url: string; retry?: Retry; page?: number; rest: Record<string, Date> }) => bound)(...lists);
def('url, retry?, *, page?, size?', (bound: { url: string; retry?: Retry; page?: number; size?: 1 }) => bound)(...lists);
bindPartial(get.signature, lists);
declare function debounce<Args extends unknown[]>(fn: (...args: Args) => unknown): (...args: Args) => void;
debounce(overload(get))('/a', kw({ page: 1 }));
// @ts-expect-error got an unexpected keyword argument 'page'
def('url, retry?', (bound: { url: string; retry?: Retry }) => bound)(...lists);
// @ts-expect-error got an unexpected keyword argument
def('*args', (bound) => bound)(...lists);

// One list of a spread is valid, and would let the other's marker pass for a value
declare const split: [1, 2] | [1, Keywords<{ x: 1 }>];
declare const sound: [1, 2] | [1, Keywords<{ b: 1 }>];
const pair = def('a, b?', () => 'ran');
expectType<string>(pair(...sound));
expectType<string>(curry(pair)(...sound));
expectType<string>(overload(pair)(...sound));
// @ts-expect-error got an unexpected keyword argument 'x'
pair(...split);
// @ts-expect-error got an unexpected keyword argument 'x'
curry(pair)(...split);
// @ts-expect-error got an unexpected keyword argument 'x'
overload(pair)(...split);
// @ts-expect-error got an unexpected keyword argument 'x'
partial(pair, ...split);
// @ts-expect-error got an unexpected keyword argument 'x'
renameKeyword(pair, 'old', 'b')(...split);
// @ts-expect-error got an unexpected keyword argument 'x'
def('a, b?', generic(<T>(bound: { a: T; b?: unknown }) => bound))(...split);
