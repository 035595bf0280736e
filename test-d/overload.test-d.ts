import { def, kw, overload, signature } from 'callsig';
import { expectType } from 'tsd';
import { z } from 'zod';
import * as v from 'valibot';

const double = def('x', ({ x }: { x: number }) => x * 2);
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
// A schema may take more than its input type, as one that coerces does, so each function may run
expectType<number | string | boolean>(show(1));
expectType<number | string | boolean>(show(kw({ x: 'a' })));
expectType<number | string | boolean>(show({ at: 1 }));
expectType<number | string>(overload(def(signature('x').schemas({ x: z.coerce.number<number>() }), ({ x }) => x), ofText)('1'));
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
