import type { CanReplace, Signature } from 'callsig';
import { expectTypeOf } from 'expect-type';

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
