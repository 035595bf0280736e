import { arityOf, bindPartial, def, namesOf, signature, sourcesOf, toArguments } from 'callsig';
import type { Arguments, PartialCall, Signature } from 'callsig';
import { expectTypeOf } from 'expect-type';
import { expectType } from 'tsd';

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
