// A forgotten `kw()` where an optional record would take the object.
import { bind, curry, def, generic, kw, overload, partial, signature, wrapper } from 'callsig';
import type { Arguments, DeclaredArguments } from 'callsig';
import { expectType } from 'tsd';

type Params = { url: string; query?: Record<string, unknown>; timeout?: number };
const get = def('url, query?, *, timeout?', (_: Params) => 0);
declare function declared(...args: DeclaredArguments<typeof get.signature>): number;
declare function bare(...args: Arguments<typeof get.signature>): number;
declare const options: { timeout: number }, record: Record<string, unknown>, numbers: Record<string, number>;

// @ts-expect-error 'timeout' is a keyword. Did you forget kw()? To give this object to 'query', pass it by keyword
get('/a', { timeout: 5 });
// @ts-expect-error 'timeout' is a keyword. Did you forget kw()?
get('/a', options);
// @ts-expect-error 'timeout' is a keyword. Did you forget kw()?
declared('/a', { page: 1, timeout: 5 });
// @ts-expect-error 'timeout' is a keyword. Did you forget kw()?
bare('/a', { timeout: 5 });
// @ts-expect-error 'timeout' is a keyword. Did you forget kw()?
partial(get, '/a', { timeout: 5 });
// @ts-expect-error 'timeout' is a keyword. Did you forget kw()?
partial(get, '/a')({ timeout: 5 });
// @ts-expect-error 'timeout' is a keyword. Did you forget kw()?
curry(get)('/a', { timeout: 5 });
// @ts-expect-error 'timeout' is a keyword. Did you forget kw()?
overload(def('', () => 0), get)('/a', { timeout: 5 });
// @ts-expect-error 'timeout' is a keyword. Did you forget kw()?
bind(get.signature, ['/a', { timeout: 5 }]);
// @ts-expect-error 'retries' is a keyword. Did you forget kw()?
wrapper({ adds: signature('*, retries?') }, (call) => call.proceed())(get)('/a', { retries: 1 });
// @ts-expect-error 'limit' is a keyword. Did you forget kw()?
def('items, where?, *, limit?', generic(<T>(_: { items: T[]; where?: Record<string, unknown>; limit?: number }) => 0))([1], { limit: 1 });
// @ts-expect-error 'page' is a keyword. Did you forget kw()?
def('query?, page?', (_: { query?: string | object; page?: number }) => 0)({ page: 2 });
// @ts-expect-error 'timeout' is a keyword. Did you forget kw()?
def('query?, **rest', (_: { query?: Record<string, number>; rest: { timeout?: number } }) => 0)({ timeout: 5 });

// A spread marker is still the marker at run time
// @ts-expect-error a kw() cannot be spread into an object
get('/a', { ...kw({ timeout: 5 }), page: 1 });
// @ts-expect-error a kw() cannot be spread into an object
def('*rows, limit?', (_: { rows: Record<string, unknown>[]; limit?: number }) => 0)({ ...kw({ limit: 1 }), page: 1 });
// @ts-expect-error is not assignable
declared('/a', { ...kw({ timeout: 5 }), page: 1 });

// What is meant for the record still reaches it
for (const each of [get, declared, bare] as (typeof bare)[]) each('/a', record);
expectType<number>(get('/a', { page: 1, url: '/b', query: 'q' }));
expectType<number>(get('/a', record));
expectType<number>(get('/a', numbers));
expectType<number>(get('/a', undefined));
expectType<number>(get('/a', kw({ query: { timeout: 5 } })));
expectType<number>(get('/a', { timeout: 5 }, kw({})));
expectType<number>(declared('/a', { timeout: 5 }, kw({ timeout: 1 })));
expectType<number>(declared('/a', record));
expectType<number>(partial(get, '/a', { timeout: 5 }, kw({ timeout: 1 }))());
expectType<number>(def('query?, page?', (_: { query?: object; page?: number }) => 0)({ page: 2 }, 1));
expectType<number>(def('query?, *, page?', (_: { query?: { page?: number; [key: string]: unknown }; page?: number }) => 0)({ page: 2 }));
export const native: (url: string, query?: Record<string, unknown>) => number = get;
export const forwarding = (...args: Parameters<typeof get>) => declared(...args);
export const passing = <Query extends Record<string, unknown>>(query: Query) => get('/a', query) + declared('/a', query);
export const inGeneric = <Value>(query: Record<string, Value>) => def('query?, *, page?', (_: { query?: Record<string, Value>; page?: number }) => 0)(query);
