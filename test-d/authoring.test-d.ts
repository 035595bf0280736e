import {
  arityOf,
  bindPartial,
  def,
  deprecatePositional,
  kw,
  lenient,
  namesOf,
  overload,
  renameKeyword,
  signature,
  sourcesOf,
  toArguments,
} from 'callsig';
import type { Arguments, Bound, Call, CanReplace, PartialCall, Signature } from 'callsig';
import { expectTypeOf } from 'expect-type';
import { expectType } from 'tsd';
import * as v from 'valibot';
import { z } from 'zod';

// Introspection
const full = signature('a, /, b, c?, *args, d?, **rest').defaults({ d: 1 });
expectType<{
  positionalOnly: ['a'];
  positionalOrKeyword: ['b', 'c'];
  varPositional: 'args';
  keywordOnly: ['d'];
  varKeyword: 'rest';
}>(namesOf(full));
expectType<{ min: 2; max: number }>(arityOf(full));
expectType<{ min: 1; max: 2 }>(arityOf(def('a, b?, *, c', () => 0)));
expectType<{ b: 2 }>(bindPartial(signature('a, b'), [], { b: 2 }));
expectTypeOf<PartialCall<Signature<'a'>, [1, 2]>['code']>().toEqualTypeOf<'too-many-positional'>();
expectType<{ a: 'position'; b: 'keyword'; c: 'absent'; args: 'absent'; d: 'default'; rest: 'keyword' }>(
  sourcesOf(full, [1], { b: 2, z: 3 }),
);
expectType<Arguments<typeof full>>(toArguments(full, { a: 1, b: 2, args: [], rest: {} }));
// @ts-expect-error got an unexpected keyword argument 'z'
bindPartial(signature('a'), [], { z: 1 });

// Evolving
interface FitParams {
  data: number[];
  alpha?: number;
  solver?: 'qr' | 'svd';
  onStep?: (step: number) => void;
}
const fit = renameKeyword(
  renameKeyword(
    deprecatePositional(
      def('data, *, alpha?, solver?, onStep?', ({ data }: FitParams) => data),
      ['alpha', 'solver'],
    ),
    'method',
    'solver',
  ),
  'callback',
  'onStep',
);
expectType<'data, *, alpha?, solver?, onStep?'>(fit.signature.text);
expectType<number[]>(fit([1], kw({ alpha: 1 })));
expectType<number[]>(fit([1], 1, 'qr'));
fit([1], 1, kw({ method: 'svd', callback: (step) => expectType<number>(step) }));
// @ts-expect-error got multiple values for argument 'solver'
fit([1], kw({ method: 'qr', solver: 'qr' }));
// @ts-expect-error got multiple values for argument 'solver'
fit([1], 1, 'qr', kw({ method: 'qr' }));
// @ts-expect-error argument 'solver' has the wrong type
fit([1], kw({ method: 'lu' }));
// @ts-expect-error takes from 1 to 3 positional arguments but 4 were given
fit([1], 1, 'qr', 2);
// @ts-expect-error 'data' is not a keyword-only parameter
deprecatePositional(fit, ['data']);
// @ts-expect-error 'colour' is not a parameter that a keyword can fill
renameKeyword(fit, 'color', 'colour');
// @ts-expect-error the function has a parameter 'alpha' already
renameKeyword(fit, 'alpha', 'solver');
const open = renameKeyword(
  def('size, **rest', () => 0),
  'length',
  'size',
);
open(kw({ length: 1, other: 2 }));
// @ts-expect-error got multiple values for argument 'size'
open(kw({ length: 1, size: 2 }));

// Replacing
expectTypeOf<CanReplace<Signature<'a, b?'>, Signature<'a'>>>().toEqualTypeOf<true>();
expectTypeOf<CanReplace<Signature<'x?, **rest'>, Signature<'n, /, **rest'>>>().toEqualTypeOf<false>();
expectTypeOf<CanReplace<Signature<'a', { a: string | number }>, Signature<'a', { a: string }>>>().toEqualTypeOf<true>();
expectTypeOf<
  CanReplace<Signature<'a', { a: string }>, Signature<'a', { a: string | number }>>
>().toEqualTypeOf<false>();
type Numbers = Signature<'**rest', { rest: Record<string, number> }>;
expectTypeOf<
  CanReplace<Signature<'*, a?, **rest', { a?: string; rest: Record<string, number> }>, Numbers>
>().toEqualTypeOf<false>();
expectTypeOf<CanReplace<Signature<'**rest', { rest: Record<string, 1> }>, Numbers>>().toEqualTypeOf<false>();
expectTypeOf<
  CanReplace<Signature<'*args', { args: string[] }>, Signature<'*args', { args: number[] }>>
>().toEqualTypeOf<false>();

// Schemas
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
// @ts-expect-error argument 'port' has the wrong type
listen(80);
// @ts-expect-error the signature has no parameter 'b'
signature('a').schemas({ a: z.number(), b: z.number() });
// @ts-expect-error Types of property 'async' are incompatible
signature('a').schemas({ a: v.pipeAsync(v.string()) });

// lenient
const double = def('x', ({ x }: { x: number }) => x * 2);
expectType<number[]>([1, 2].map(lenient(double)));
declare const settings: { x: number; verbose: boolean };
lenient(double)(kw(settings));
// @ts-expect-error missing 1 required positional argument: 'x'
lenient(double)(kw({ verbose: true }));
// @ts-expect-error argument 'x' has the wrong type
lenient(double)('1', 2);

// overload
const area = overload(
  def('side', (bound: { side: number }) => bound.side),
  def(
    'width, height, *, onDone?',
    (_: { width: number; height: number; onDone?: (area: number) => void }) => 'rectangle',
  ),
);
expectType<number>(area(1));
expectType<string>(area(1, kw({ height: 2, onDone: (result) => expectType<number>(result) })));
expectType<number | string>(area(...([1] as [1] | [1, 2])));
expectType<string>(area(1, 2, kw({} as { onDone?: () => void })));
// @ts-expect-error no overload accepts the call: (side) missing 1 required positional argument: 'side'; (width, height, *, onDone?) missing 2
area();

const ofText = def('x', ({ x }: { x: string }) => x);
expectType<number>(overload(double, ofText)(1));
// @ts-expect-error at run time this call may reach an overload that it does not fit: (x) argument 'x' has the wrong type
overload(double, ofText)('a');

const ofNumber = def(signature('x').schemas({ x: z.number() }), ({ x }) => x);
const ofString = def(signature('x').schemas({ x: v.string() }), ({ x }) => x);
const ofPoint = def(signature('x').schemas({ x: z.object({ at: z.number() }) }), () => true);
const show = overload(ofNumber, ofString, ofPoint);
expectType<number>(show(1));
expectType<string>(show(kw({ x: 'a' })));
expectType<boolean>(show({ at: 1 }));
// @ts-expect-error no overload accepts the call: (x) argument 'x' has the wrong type; (x)
show(null);
// A schema may refuse a value of the right type, and then the next function gets it
expectType<number | Date>(
  overload(
    ofNumber,
    def('x', () => new Date()),
  )(1),
);
// @ts-expect-error at run time this call may reach an overload that it does not fit
overload(ofNumber, ofText)(1);
// The empty array is a list of anything
const ofNumbers = def(signature('x').schemas({ x: z.array(z.number()) }), () => 0);
const ofStrings = def(signature('x').schemas({ x: z.array(z.string()) }), () => '');
expectType<number | string>(overload(ofNumbers, ofStrings)([] as string[]));

// Old forms keep their callbacks' types, and an old name is never dropped
const visiting = deprecatePositional(def('items, *, visit', (bound: { items: number[]; visit: (item: number) => void }) => bound.items), ['visit']);
expectType<number[]>(visiting([1], (item) => expectType<number>(item)));
// @ts-expect-error 'method'
lenient(fit)([1], kw({ method: 'qr' }));
