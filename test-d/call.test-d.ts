import { bind, kw, signature, tryBind } from 'callsig';
import type { Arguments, Bound, Call, CallError, Keywords, Signature } from 'callsig/types';
import { expectTypeOf } from 'expect-type';
import { expectType } from 'tsd';

type Full = Signature<
  'a, /, b?, *args, c, **rest',
  { a: number; b?: string; args: Date[]; c: boolean; rest: Record<string, number> }
>;
type Missing<Name extends string> = CallError<'missing-argument', `missing 1 required positional argument: '${Name}'`>;
type Unexpected<Name extends string> = CallError<'unexpected-keyword', `got an unexpected keyword argument '${Name}'`>;

// The arguments keep their own types
expectTypeOf<Call<Full, [1, 'x'], { c: true; z: 2 }>>().toEqualTypeOf<{
  a: 1;
  b: 'x';
  args: [];
  c: true;
  rest: { z: 2 };
}>();
expectTypeOf<Call<Full, readonly [1, Keywords<{ c: true }>]>>().toEqualTypeOf<{ a: 1; args: []; c: true; rest: {} }>();

// Cases that other binders got wrong
expectTypeOf<Call<Signature<'x?, /, **rest'>, [], { x: 2 }>>().toEqualTypeOf<{ rest: { x: 2 } }>();
expectTypeOf<Call<Signature<'x, /, **rest'>, [], { x: 1 }>>().toEqualTypeOf<Missing<'x'>>();
expectTypeOf<Call<Signature<'opt?, **rest'>, [{ k: 1 }]>>().toEqualTypeOf<{ opt: { k: 1 }; rest: {} }>();
expectTypeOf<Call<Signature<'a, b'>, [1], { z: 1 }>>().toEqualTypeOf<Unexpected<'z'>>();
expectTypeOf<Call<Signature<'x'>, [], { x?: number }>>().toEqualTypeOf<Missing<'x'>>();

// Several keywords at fault
expectTypeOf<Call<Signature<''>, [], { y: 1; z: 1 }>>().toEqualTypeOf<Unexpected<'y'> | Unexpected<'z'>>();

// Every case must be valid
expectTypeOf<Call<Signature<'x'>, [1] | []>>().toEqualTypeOf<Missing<'x'>>();
expectTypeOf<Call<Signature<'x'>, [1] | [2]>>().toEqualTypeOf<{ x: 1 } | { x: 2 }>();
expectTypeOf<Call<Signature<'x'>, [], { x: 1 } | { x: 1; z: 1 }>>().toEqualTypeOf<Unexpected<'z'>>();
expectTypeOf<Call<Signature<'x'>, [1?]>>().toEqualTypeOf<Missing<'x'>>();
expectTypeOf<Call<Signature<'x?'>, [1?]>>().toEqualTypeOf<{ x?: 1 }>();
expectTypeOf<Call<Signature<'x'>, [1, ...number[]]>>().toEqualTypeOf<
  CallError<'too-many-positional', 'takes 1 positional argument but an unknown number was given'>
>();
expectTypeOf<Call<Signature<'x, *args'>, [1, ...number[]]>>().toEqualTypeOf<{ x: 1; args: number[] }>();
expectTypeOf<Call<Signature<'x, *args'>, [...number[], 'z']>>().toEqualTypeOf<{
  x: number | 'z';
  args: (number | 'z')[];
}>();
expectTypeOf<Call<Signature<'x, *args'>, number[]>>().toEqualTypeOf<Missing<'x'>>();
expectTypeOf<Call<Signature<'x?, *args'>, number[], { x: 1 }>['code']>().toEqualTypeOf<'multiple-values'>();
expectTypeOf<Call<Signature<'x?'>, [], Record<string, number>>['code']>().toEqualTypeOf<'unexpected-keyword'>();

// `undefined`
expectTypeOf<Call<Signature<'x, y?'>, [undefined, undefined]>>().toEqualTypeOf<{ x: undefined }>();
expectTypeOf<Call<Signature<'x?'>, [1 | undefined]>>().toEqualTypeOf<{ x?: 1 }>();
const one = signature('a?').of<{ a?: number }>().defaults({ a: 1 });
expectType<{ a: number }>(bind(one, [kw({ a: undefined })]));

// Wrong types, and markers as values
expectTypeOf<Call<Full, ['1'], { c: true }>>().toEqualTypeOf<
  CallError<'wrong-type', "argument 'a' has the wrong type"> & { expected: number; given: '1' }
>();
expectTypeOf<Call<Full, [1, 'x', 2], { c: true }>['message']>().toEqualTypeOf<"argument 'args' has the wrong type">();
expectTypeOf<
  Call<Full, [1], { c: true; z: '' }>['message']
>().toEqualTypeOf<"argument 'rest' has the wrong type at 'z'">();
expectTypeOf<Call<Signature<'*args'>, [Keywords<{}>, 1]>['code']>().toEqualTypeOf<'misplaced-keywords'>();

// bind
const range = signature('start, stop?, *, onStep?').of<{
  start: number;
  stop?: number;
  onStep?: (at: number) => void;
}>();
expectType<{ start: 1; stop: 2 }>(bind(range, [1], { stop: 2 }));
expectType<{ start: 1; stop: 2 }>(bind(range, [1, kw({ stop: 2 })]));
expectTypeOf(bind(range, [1], { onStep: (at) => expectType<number>(at) }).start).toEqualTypeOf<1>();
bind(range, [1, kw({ onStep: (at) => expectType<number>(at) })]);
bind(signature('items').of<{ items: number[] }>(), [[1, 2]]);
bind(signature('items').of<{ items: number[] }>(), [], { items: [1, 2] });
export const generic = <Start extends number>(start: Start): Start[] => [
  bind(range, [start]).start,
  bind(range, [], { start }).start,
];
declare const mystery: unknown;
expectType<{ x: unknown }>(bind(signature('x'), [mystery]));
// @ts-expect-error missing 1 required positional argument: 'start'
bind(range, []);
// @ts-expect-error got multiple values for argument 'start'
bind(range, [1], { start: 1, onStep: (at) => at });
// @ts-expect-error argument 'stop' has the wrong type
bind(range, [1], { stop: '2' });
// @ts-expect-error got kw() as a value: it must be the last argument
bind(range, [1, kw({})], {});

const checked = tryBind(range, mystery, mystery);
if (checked.ok) expectType<{ start: unknown; stop?: unknown; onStep?: unknown }>(checked.bound);
else expectType<readonly string[]>(checked.error.names);

export const relay = <Sig extends Signature>(sig: Sig, ...args: Arguments<Sig>) => bind(sig, args);
expectType<Bound<typeof range>>(relay(range, 1, kw({ stop: 2 })));

// @ts-expect-error argument 'start' has the wrong type
bind(range, [], { start: undefined });
