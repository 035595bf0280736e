import { bind, def, kw, overload, partial, signature, tryCall } from 'callsig';
import type { AnyFn, BindError, Bound, Call, Fn, KeywordsOf, Signature, WithDefaults, WithOutputs } from 'callsig';
import { expectTypeOf } from 'expect-type';
import { expectType } from 'tsd';
import { z } from 'zod';
import * as v from 'valibot';

const checked = signature('port, host?, *flags, **limits').schemas({
  port: z.string().transform(Number),
  host: v.string(),
  flags: v.pipe(
    v.string(),
    v.transform((flag) => flag.length),
  ),
  limits: z.number(),
});
expectTypeOf<Bound<typeof checked>>().toEqualTypeOf<{
  port: number;
  host?: string;
  flags: number[];
  limits: Record<string, number>;
}>();
expectTypeOf<Call<typeof checked, ['80']>['port']>().toEqualTypeOf<number>();
const listen = def(checked.defaults({ host: 'localhost' }), ({ host, port }) => [host, port] as const);
expectType<readonly [string, number]>(listen('80', 'h', 'a', kw({ most: 1 })));
// @ts-expect-error Argument of type 'number' is not assignable to parameter of type 'string'
listen(80);
// @ts-expect-error the signature has no parameter 'b'
signature('a').schemas({ a: z.number(), b: z.number() });

// A schema that is marked as asynchronous leaves the function to `tryCall`
const awaited = def(signature('a, b').schemas({ a: v.pipeAsync(v.string()) }), ({ a }) => a.length);
// @ts-expect-error the schema for 'a' is asynchronous: call it with tryCall()
awaited('a', 1);
// @ts-expect-error the schema for 'a' is asynchronous: call it with tryCall()
partial(awaited, 'a')(1);
expectType<Promise<{ ok: true; value: number } | { ok: false; error: BindError }>>(tryCall(partial(awaited, 'a'), [1]));

// A table of different functions
const methods: Record<'listen' | 'awaited' | 'either', AnyFn> = { listen, awaited, either: overload(listen, def('', () => 0)) };
expectType<Promise<{ ok: true; value: unknown } | { ok: false; error: BindError }>>(tryCall(methods.either, null, null));
const table = { size: def('', async () => 1), name: def('', () => '') };
declare const key: keyof typeof table;
expectType<Promise<{ ok: true; value: number | string } | { ok: false; error: BindError }>>(tryCall(table[key], []));
// @ts-expect-error is not assignable to parameter of type 'Runnable'
tryCall(() => 1, []);
// @ts-expect-error the function needs a this
tryCall(def('', function (this: Date) {}), []);

// Annotations that keep defaults and outputs
type Listening = Signature<'port, host?', { port: string; host?: string }>;
const declared = signature('port, host?').of<{ port: string; host?: string }>();
const annotated: WithDefaults<WithOutputs<Listening, { port: number }>, 'host'> = declared.schemas({ port: z.string().transform(Number) }).defaults({ host: 'h' });
expectTypeOf<Bound<typeof annotated>>().toEqualTypeOf<{ port: number; host: string }>();
export const annotatedFn: Fn<typeof annotated, number> = def(annotated, ({ port }) => port);
// @ts-expect-error { defaults: { host: string; }; }
export const lacking: WithDefaults<Listening, 'host'> = declared;
// @ts-expect-error Type '"port"' does not satisfy the constraint
export type Required = WithDefaults<Listening, 'port'>;

// A schema whose type is a type parameter
interface Standard<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Outcome<Output> | Promise<Outcome<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}
type Outcome<Output> = { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] };
const checking = <S extends Standard>(schema: S) =>
  def(signature('a').schemas({ a: schema }), ({ a }): NonNullable<S['~standard']['types']>['output'] => a);
const toNumber = checking(z.string().transform(Number));
expectType<number>(toNumber('1'));
// @ts-expect-error Argument of type 'number' is not assignable to parameter of type 'string'
toNumber(1);

// A parameter's schema is a standard one
const shownSchema = toNumber.signature.parameters[0]?.schema;
export const standard: Standard | undefined = shownSchema;
expectType<Record<string, unknown> | undefined>(shownSchema?.['~standard'].jsonSchema?.input({ target: 'draft-2020-12' }));

// The value of such a schema has its constraint, and other parameters can still get defaults
export const measuring = <S extends Standard<string>>(schema: S): unknown =>
  def(signature('a, b?').schemas({ a: schema }).defaults({ b: 1 }), ({ a }) => expectType<number>(a.length));

// The default in a schema would never apply
const limited = signature('limit?');
// @ts-expect-error the schema's default for 'limit' would never apply: give it in .defaults()
limited.schemas({ limit: z.number().default(5) });
// @ts-expect-error the schema's default for 'limit' would never apply
limited.schemas({ limit: z.coerce.number().default(5) });
// @ts-expect-error the schema's default for 'limit' would never apply
limited.schemas({ limit: z.number().optional().transform((limit) => limit ?? 5) });
// @ts-expect-error the schema's default for 'limit' would never apply
limited.schemas({ limit: v.optional(v.number(), 5) });
// @ts-expect-error the schema's default for 'limit' would never apply
limited.schemas({ limit: v.optional(v.pipe(v.unknown(), v.transform(Number)), 5) });
expectType<number>(bind(limited.defaults({ limit: 5 }).schemas({ limit: z.number().default(5) }), []).limit);
expectTypeOf<Bound<typeof coerced>>().toEqualTypeOf<{ limit?: number }>();
const coerced = limited.schemas({ limit: z.coerce.number() });
signature('limit').schemas({ limit: z.number().default(5) });

// A schema that gives `undefined` leaves no key
const noted = signature('*, note?').schemas({ note: z.string().optional().transform((text) => text || undefined) });
expectTypeOf(bind(noted, [], { note: '' })).toEqualTypeOf<{ note?: string }>();
expectTypeOf(bind(partial(def(noted, () => 0), kw({ note: '' })).signature, [])).toEqualTypeOf<{}>();

// After `.schemas()`, `.of()` needs only the types of the other parameters.
const mixed = signature('db, port, *, host?').schemas({ port: z.string().transform(Number), host: z.string() });
const injected = mixed.of<{ db: Date }>();
expectType<{ db: Date; port: number; host?: string }>({} as Bound<typeof injected>);
expectType<number>(def(injected, ({ port }) => port)(new Date(), '80'));
// @ts-expect-error Type 'number' is not assignable to type 'string'
def(injected, ({ port }) => port)(new Date(), kw({ port: 80 }));
// @ts-expect-error parameter 'db' is in the text but not in the types
mixed.of<{}>();
// A type may narrow that of a schema, but not contradict it.
const contradicted = mixed.of<{ db: Date; port: number; host?: 'a' }>();
expectType<{ db: Date; port: string; host?: 'a' }>({} as KeywordsOf<typeof contradicted>);
export const injecting = <Db>() => mixed.of<{ db: Db }>();
expectType<boolean>(def(injecting<boolean>(), ({ db }) => db)(true, '80'));
