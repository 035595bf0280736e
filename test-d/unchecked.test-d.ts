// Input that the compiler has not seen gets its types from schemas alone.
import { bind, def, generic, kw, lenient, overload, partial, renameKeyword, signature, signed, tryBind, tryCall, wrapper } from 'callsig';
import type { AnyFn, BindError, DeclaredArguments, Fn, Signature } from 'callsig';
import { expectTypeOf } from 'expect-type';
import { expectType } from 'tsd';
import { z } from 'zod';

type Tried<Value> = Promise<{ ok: true; value: Value } | { ok: false; error: BindError }>;
declare const mystery: unknown, list: unknown[], anything: object, record: Record<string, unknown>;
const double = def('x', ({ x }: { x: number }) => x + x);
const checked = def(signature('x').schemas({ x: z.number() }), ({ x }) => x + x);
const loose = def('x, y?, *args, **rest', () => 0);
const optional = def('*, size?', ({ size }: { size?: number }) => size);
const named = def('**rest', ({ rest }: { rest: { name?: string } }) => rest.name);
const first = def('items', generic(<T>({ items }: { items: T[] }) => items[0]));
const find = def('*, id?, email?', (_: { id: unknown } | { email: unknown }) => 0);

// Any input, where each type has a schema
expectType<Tried<number>>(tryCall(checked, JSON.parse('["x"]')));
expectType<Tried<number>>(tryCall(checked, ['x'], mystery));
expectType<Tried<number>>(tryCall(loose, mystery, mystery));
expectType<Tried<number>>(tryCall(lenient(checked), list, record));
expectType<Tried<number>>(tryCall(partial(double, 1), mystery));
expectType<Tried<number>>(tryCall(def('x' as string, () => 0), mystery));

// Unchecked input, where one has none
// @ts-expect-error nothing checks 'x' at run time: give it a schema
tryCall(double, JSON.parse('["x"]'));
// @ts-expect-error nothing checks 'x' at run time
tryCall(double, mystery);
// @ts-expect-error nothing checks 'x' at run time
tryCall(double, list);
// @ts-expect-error nothing checks 'x' at run time
tryCall(double, [mystery]);
// @ts-expect-error nothing checks 'x' at run time
tryCall(double, [JSON.parse('"x"')]);
// @ts-expect-error nothing checks 'x' at run time
tryCall(double, [], JSON.parse('{}'));
// @ts-expect-error nothing checks 'x' at run time
tryCall(double, [], { x: JSON.parse('"x"') });
// @ts-expect-error nothing checks 'x' at run time
tryCall(double, [kw(JSON.parse('{}'))]);
// @ts-expect-error nothing checks 'size' at run time
tryCall(optional, [], anything);
// @ts-expect-error nothing checks 'size' at run time
tryCall(optional, [], mystery ?? {});
// @ts-expect-error nothing checks 'size' at run time
tryCall(lenient(optional), [], record);
// @ts-expect-error nothing checks 'rest' at run time
tryCall(named, [], mystery);
// @ts-expect-error nothing checks 'id' at run time
tryCall(find, [], mystery);
// @ts-expect-error nothing checks 'x' at run time
tryCall(overload(loose, double), mystery);
// @ts-expect-error nothing checks 'tag' at run time
tryCall(wrapper({ adds: signature('*, tag?').of<{ tag?: string }>() }, (call) => call.proceed())(checked), mystery);
// @ts-expect-error nothing checks 'items' at run time
tryCall(first, mystery);
// @ts-expect-error nothing checks 'x' at run time
tryCall(Object.assign((x: number) => x, { signature: double.signature }), mystery);

// Typed arguments that fit
const request = def('url, method?, *, tags?, onData?', (_: { url: string; method?: 'GET' | 'PUT'; tags?: string[]; onData?: (size: { bytes: number; last?: true }) => void }) => '');
const half = def(signature('id, count').of<{ id: unknown; count: number }>().schemas({ id: z.string() }), () => '');
expectType<Tried<number>>(tryCall(double, [2]));
expectType<Tried<number>>(tryCall(double, [2], {}));
expectType<Tried<number>>(tryCall(double, [], { x: 2 }));
expectType<Tried<number>>(tryCall(double, [kw({ x: 2 })]));
expectType<Tried<string>>(tryCall(request, ['/a', 'GET'], { tags: ['a'], onData: (size) => expectType<number>(size.bytes) }));
expectType<Tried<string>>(tryCall(half, [mystery, 1]));
expectType<Tried<number>>(tryCall(renameKeyword(double, 'old', 'x'), [], { old: 1 }));
expectType<Tried<number | string>>(tryCall(overload(double, def('a, b', (_: { a: 'a'; b: number[] }) => '')), ['a'], { b: [1] }));
// @ts-expect-error nothing checks 'x' at run time
tryCall(double, ['x']);
// @ts-expect-error got an unexpected keyword argument 'admin'
tryCall(named, [], { admin: true });
// @ts-expect-error takes 1 positional argument but 2 were given
tryCall(double, [1, 2]);
// @ts-expect-error no member of the union takes 'id' and 'email' as given
tryCall(find, [], { id: 1, email: 'a' });
// @ts-expect-error nothing checks 'x' at run time
tryCall(overload(double), ['x']);

// An `any` within a value is unchecked too, unless its place takes anything
const sum = def('sizes, *, at?, extra?', (_: { sizes: number[]; at?: { x: number }; extra?: { data: any } }) => 0);
const body = JSON.parse('{}');
// @ts-expect-error nothing checks 'sizes' at run time
tryCall(sum, [[body.a, 1]]);
// @ts-expect-error nothing checks 'at' at run time
tryCall(sum, [[1]], { at: { x: body.x } });
// @ts-expect-error nothing checks 'at' at run time
tryCall(sum, [[1], kw({ at: { x: body.x } })]);
// @ts-expect-error nothing checks 'sizes' at run time
tryCall(overload(sum), [body.list as any[]]);
expectType<Tried<number>>(tryCall(sum, [[1]], { extra: { data: body } }));
expectType<Tried<string>>(tryCall(half, [body.id, 1]));

// A record for a `**rest`, and typed arguments in generic code
declare const counts: Record<string, number>;
expectType<Tried<number>>(tryCall(def('**rest', (_: { rest: Record<string, number> }) => 0), [], counts));
// @ts-expect-error nothing checks 'name' at run time
tryCall(def('name?, **rest', (_: { name?: string; rest: Record<string, number> }) => 0), [], counts);
export const withValue = <Size extends number>(x: Size): Tried<number>[] => [tryCall(double, [x]), tryCall(double, [], { x })];
export const forwarding = <Sig extends Signature, Result>(fn: Fn<Sig, Result>, ...args: DeclaredArguments<Sig>): Tried<Awaited<Result>> => tryCall(fn, args);
// @ts-expect-error No overload matches this call
export const withAnyValue = <Value>(x: Value) => tryCall(double, [x]);
// @ts-expect-error No overload matches this call
export const forwardingAny = <Sig extends Signature>(fn: Fn<Sig, number>) => tryCall(fn, body);

// A function that is stored as `AnyFn`
export const table: AnyFn[] = [checked, loose, overload(checked, loose), partial(overload(double), 1)];
// @ts-expect-error nothing checks 'x' at run time
export const stored: AnyFn = double;
// @ts-expect-error nothing checks 'x' at run time
export const storedOverloads: AnyFn = overload(checked, double);
// @ts-expect-error nothing checks 'x' at run time
export const storedDeclared: AnyFn = signed(double.signature)((...args: DeclaredArguments<typeof double.signature>) => args);
// @ts-expect-error nothing checks 'items' at run time
export const storedGeneric: AnyFn = first;
export const serve = <Of extends AnyFn>(fn: Of) => tryCall(fn as AnyFn, mystery);
// @ts-expect-error No overload matches this call
export const serveAny = <Sig extends Signature>(fn: Fn<Sig, number>) => tryCall(fn, mystery);

// `tryBind`
const sig = signature('id, count, size?, *args, **rest')
  .of<{ id: unknown; count: number; size?: number; args: string[]; rest: { name?: string } }>()
  .schemas({ id: z.string().transform(Number) })
  .defaults({ size: 1 });
const tried = tryBind(sig, mystery);
if (tried.ok) expectTypeOf(tried.bound).toEqualTypeOf<{ id: number; count: unknown; size: unknown; args: unknown[]; rest: Record<string, unknown> }>();
const who = tryBind(signature('*, id?, email?').of<{ id: number } | { email: string }>(), [], mystery);
if (who.ok) expectTypeOf(who.bound).toEqualTypeOf<{ id?: unknown; email?: unknown }>();
expectTypeOf(bind(sig, ['1', 2]).count).toEqualTypeOf<2>();
