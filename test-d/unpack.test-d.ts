import { unpack } from 'callsig';
import type { CallError, Unpack } from 'callsig';
import { expectTypeOf } from 'expect-type';
import { expectType } from 'tsd';

expectType<{ first: 1; middle: [2, 3]; x: 'a'; y: 'b' }>(unpack('first, *middle, (x, y)', [1, 2, 3, ['a', 'b']]));
expectType<{ last: 3 }>(unpack('*_, last', [1, 2, 3]));
expectType<{ a: number; b: number[] }>(unpack('[a, *b]', new Set([1, 2] as number[])));
expectType<{ a: string; b: string }>(unpack('a, b', 'xy'));
expectType<{ key: string; value: Date }>(unpack('(key, value),', new Map<string, Date>()));
expectType<Record<string, unknown>>(unpack('a' as string, [1]));

expectTypeOf<Unpack<'head, *tail', [Date, ...number[]]>>().toEqualTypeOf<{ head: Date; tail: number[] }>();
expectTypeOf<Unpack<'*init, last', [...number[], Date]>>().toEqualTypeOf<{ init: number[]; last: Date }>();
expectTypeOf<Unpack<'a, b', [1, 2] | ['x', 'y']>>().toEqualTypeOf<{ a: 1; b: 2 } | { a: 'x'; b: 'y' }>();
expectTypeOf<Unpack<'a, b', [1, 2?]>>().toEqualTypeOf<
  CallError<'not-enough-values', 'not enough values to unpack (expected 2, got 1)'>
>();
expectTypeOf<Unpack<'a,', [1, 2, ...number[]]>>().toEqualTypeOf<
  CallError<'too-many-values', 'too many values to unpack (expected 1)'>
>();

// @ts-expect-error too many values to unpack (expected 2, got 3)
unpack('a, b', [1, 2, 3]);
// @ts-expect-error not enough values to unpack (expected at least 2, got 1)
unpack('a, *b, c', [1]);
// @ts-expect-error cannot unpack non-iterable number object
unpack('a, (b, c)', [1, 2]);
// @ts-expect-error multiple starred expressions in assignment
unpack('*a, *b', [1]);
// @ts-expect-error '(' was never closed
unpack('a, (b', [1]);
