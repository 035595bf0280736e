import { def, kw, partial, signature, signed, wrapper } from 'callsig';
import type { DeclaredArguments, Fn, InnerResult, InnerValue, Invocation, Signature, Wrapper } from 'callsig';
import { expectTypeOf } from 'expect-type';
import { expectType } from 'tsd';
import { z } from 'zod';

interface Db {
  find(id: number): string;
}
declare const db: Db;
const load = def('id, db, *, fresh?', (bound: { id: number; db: Db; fresh?: boolean }) => bound.db.find(bound.id));
const later = def('id', async ({ id }: { id: number }) => id);

// Keeping the signature keeps the very type
const logged = wrapper((call) => call.proceed());
declare function identity<Value>(value: Value): Value;
declare function parse(text: string): number;
declare function parse(value: number): string;
expectType<typeof load>(logged(load));
expectType<typeof identity>(logged(identity));
expectType<typeof parse>(logged(parse));
export const logAny = <Sig extends Signature, Result>(fn: Fn<Sig, Result>): Fn<Sig, Result> => logged(fn);
export class Service {
  @logged
  first<Item>(items: Item[]) {
    return items[0];
  }
}

// Adding
const retrying = wrapper({ adds: signature('*, retries?').of<{ retries?: number }>() }, (call, { retries = 3 }) => {
  expectType<number>(retries);
  return call.proceed();
});
expectType<'id, db, *, fresh?, retries?'>(retrying(load).signature.text);
expectType<string>(retrying(load)(1, db, kw({ retries: 2, fresh: true })));
expectType<number>(retrying((text: string, radix?: number) => parseInt(text, radix))('1', kw({ retries: 1 })));
// @ts-expect-error Type 'string' is not assignable to type 'number'
retrying(load)(1, db, kw({ retries: '2' }));
// @ts-expect-error Argument of type 'number' is not assignable to parameter of type 'string'
retrying((text: string) => text)(1);
// @ts-expect-error the function has a parameter 'retries' already
retrying(retrying(load));
// @ts-expect-error 'retries' is not a keyword-only parameter
wrapper({ adds: signature('retries?') }, (call) => call.proceed());

// Supplying
const withDb = wrapper({ supplies: signature('db').of<{ db: Db }>() }, (call) => call.proceed({ db }));
expectType<'id, *, fresh?'>(withDb(load).signature.text);
expectType<'id, *, fresh?, retries?'>(withDb(retrying(load)).signature.text);
expectType<'*, fresh?, retries?'>(retrying(partial(withDb(load), 1)).signature.text);
// @ts-expect-error the function has no parameter 'db'
withDb(later);
// @ts-expect-error the wrapper supplies 'db' with a type that does not fit
withDb(def('db', (bound: { db: string }) => bound));
// @ts-expect-error got an unexpected keyword argument 'db'
withDb(def('db, **rest', (bound) => bound))(kw({ db }));
// @ts-expect-error Expected 1 arguments, but got 0
wrapper({ supplies: signature('db').of<{ db: Db }>() }, (call) => call.proceed());

// Using
const absolute = wrapper({ uses: signature('id').of<{ id: number }>() }, (call) =>
  call.proceed({ id: Math.abs(call.bound.id) }),
);
expectType<typeof load>(absolute(load));
// @ts-expect-error the wrapper uses 'id' with a type that does not fit
absolute(def('id', (bound: { id: string }) => bound));

// Changing the result
const deferred = wrapper(async (call) => call.proceed());
expectType<Promise<string>>(deferred(load)(1, db));
expectType<Promise<number>>(deferred(later)(1));
expectType<(text: string) => Promise<number>>(deferred((text: string) => text.length));

type Outcome<Value> = { ok: true; value: Value } | { ok: false; error: Error };
const safe = wrapper((call): Outcome<InnerResult> => ({ ok: true, value: call.proceed() }));
expectTypeOf(safe(load)(1, db)).toEqualTypeOf<Outcome<string>>();
expectTypeOf(safe(later)(1)).toEqualTypeOf<Outcome<Promise<number>>>();
expectTypeOf(deferred(safe(load))(1, db)).toEqualTypeOf<Promise<Outcome<string>>>();

const timed = wrapper(async (call) => ({ ok: true, value: await call.proceed(), at: new Date() }));
expectTypeOf(timed(later)(1)).toEqualTypeOf<Promise<{ ok: true; value: number; at: Date }>>();
expectType<string | undefined>(wrapper((call) => (call.name ? call.proceed() : undefined))(load)(1, db));
expectType<string[]>(wrapper((call) => [call.proceed(), call.proceed()])(load)(1, db));
expectType<() => string>(wrapper((call) => () => call.proceed())(load)(1, db));
expectType<void>(wrapper((call) => void call.proceed() as void)(load)(1, db));
expectType<Promise<string>>(
  wrapper(<Result>(call: Invocation<Result>) => Promise.resolve(call.proceed()))(load)(1, db),
);

// A wrapper for one kind of result
const shouting = wrapper((call: Invocation<string>) => call.proceed().toUpperCase().length);
expectType<number>(shouting(load)(1, db));
// @ts-expect-error Promise<number>' is not assignable to type 'string'
shouting(later);

// The inner result may be anything, so a fallback counts
expectType<string | 0>(wrapper((call) => call.proceed() || (0 as const))(load)(1, db));
expectType<string | null>(wrapper((call) => call.proceed() ?? null)(load)(1, db));
expectType<Promise<number | null>>(wrapper(async (call) => (await call.proceed()) ?? null)(later)(1));
expectType<{}>(wrapper((call) => ({ ...call.proceed() }))(load)(1, db));

// For promises only, keeping their value
const settling = wrapper((call: Invocation<Promise<InnerValue>>) => call.proceed().finally(() => {}));
expectType<Promise<number>>(settling(later)(1));
// @ts-expect-error Type 'string' is not assignable to type 'Promise<unknown>'
settling(load);

// Callbacks in the result
wrapper((call) => ({ use: (visit: (result: InnerResult) => void) => visit(call.proceed()) }))(load)(1, db).use((text) => expectType<string>(text));

// @ts-expect-error 'undefined' is not assignable to type 'number'
wrapper({ uses: signature('id').of<{ id: number }>() }, (call) => call.proceed({ id: call.name ? 1 : undefined }));
// @ts-expect-error supplies and uses take no defaults or schemas
wrapper({ uses: signature('id?').defaults({ id: 1 }) }, (call) => call.proceed());
wrapper({ uses: signature('id').of<{ id: number }>() }, (call) => call.proceed({ ...call.bound, id: 2 }));
wrapper((call) => [call.proceed(call.bound), call.proceed({}), call.proceed(undefined)]);
wrapper({ uses: signature('id').of<{ id: number }>() }, (call) => (call.name ? call.proceed() : call.proceed(call.bound)));

// A change must be declared, and have the declared type
// @ts-expect-error Type 'string' is not assignable to type 'number'
wrapper({ uses: signature('id').of<{ id: number }>() }, (call) => call.proceed({ id: 'a' }));
// @ts-expect-error Type 'string' is not assignable to type 'number'
wrapper({ supplies: signature('id').of<{ id: number }>() }, (call) => call.proceed({ id: 'a' }));
// @ts-expect-error to change 'id', name it in the wrapper's option uses
wrapper((call) => call.proceed({ id: 'a' }));
// @ts-expect-error to change 'id', name it in the wrapper's option uses
wrapper((call) => call.proceed({ ...call.bound, id: 2 }));
// @ts-expect-error to change 'id', name it in the wrapper's option uses
wrapper({ supplies: signature('db') }, (call) => call.proceed({ db, id: 2 }));
// @ts-expect-error to change 'id', name it in the wrapper's option uses
wrapper({ uses: signature('db') }, (call) => call.proceed(call.name ? { db } : { id: 2 }));
// @ts-expect-error to change 'id', name it in the wrapper's option uses
wrapper((call) => call.proceed(Object.assign({}, call.bound, { id: 2 })));
// @ts-expect-error the keys of the changes must be known
wrapper((call) => call.proceed({ [call.name]: 2 }));
// @ts-expect-error the keys of the changes must be known
wrapper((call) => call.proceed({ ...call.bound, [call.name]: 2 }));

// A used value is a schema's output, and a supplied one its input
const port = def(signature('port, **rest').schemas({ port: z.string().transform(Number), rest: z.string().transform(Number) }), () => 0);
expectType<typeof port>(wrapper({ uses: signature('port, base?').of<{ port: number; base?: number }>() }, (call) => call.proceed({ port: call.bound.port + 1, base: 1 }))(port));
expectType<number>(wrapper({ supplies: signature('port').of<{ port: string }>() }, (call) => call.proceed({ port: '80' }))(port)());
// @ts-expect-error the wrapper uses 'port' with a type that does not fit
wrapper({ uses: signature('port').of<{ port: string | number }>() }, (call) => call.proceed({ port: '80' }))(port);
// @ts-expect-error the wrapper supplies 'port' with a type that does not fit
wrapper({ supplies: signature('port').of<{ port: number }>() }, (call) => call.proceed({ port: 80 }))(port);
// A declared function would find the output among its `args`
const nextPort = wrapper({ uses: signature('port').of<{ port: number }>() }, (call) => call.proceed({ port: call.bound.port + 1 }));
// @ts-expect-error the wrapper uses 'port' with a type that does not fit
nextPort(signed(port.signature)((...args: DeclaredArguments<typeof port.signature>) => args));
export class Server {
  // @ts-expect-error the wrapper uses 'port' with a type that does not fit
  @nextPort @signed(port.signature) listen(..._: DeclaredArguments<typeof port.signature>) {}
}

// Recursive types beside the result stay as they are
type Json = string | Json[] | { [key: string]: Json };
declare const json: Json;
expectType<Json>(wrapper((call) => ({ value: call.proceed(), json }))(load)(1, db).json);
expectType<HTMLElement>(wrapper((call) => ({ value: call.proceed(), body: document.body }))(load)(1, db).body);

// An annotation hides neither a wrapper's options, nor its result, nor the result that it needs
export const bare: Wrapper[] = [logged, wrapper({ state: () => 0 }, (call) => call.proceed())];
export const adding: Wrapper<InnerResult, InnerResult, Signature<'*, retries?', { retries?: number }>> = retrying;
export const needing: Wrapper<string, string> = wrapper((call: Invocation<string>) => call.proceed());
// @ts-expect-error no options: give Wrapper its type arguments
export const hidingAdds: Wrapper = retrying;
// @ts-expect-error is not assignable to type 'Wrapper<
export const hidingSupplies: Wrapper = withDb;
// @ts-expect-error is not assignable to type 'Wrapper<
export const hidingUses: Wrapper = absolute;
// @ts-expect-error Type 'string' is not assignable to type 'InnerResult'
export const misleading: Wrapper = wrapper((call) => String(call.proceed()));
// @ts-expect-error is not assignable to type 'Wrapper<string
export const hidingNeeds: Wrapper<string> = needing;
