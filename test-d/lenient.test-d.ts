import { def, kw, lenient } from 'callsig';
import { expectType } from 'tsd';

const double = def('x', ({ x }: { x: number }) => x * 2);
expectType<number[]>([1, 2].map(lenient(double)));
declare const settings: { x: number; verbose: boolean };
lenient(double)(kw(settings));
// @ts-expect-error missing 1 required positional argument: 'x'
lenient(double)(kw({ verbose: true }));
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
lenient(double)('1', 2);
