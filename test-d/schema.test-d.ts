import { def, kw, signature } from 'callsig';
import type { Bound, Call } from 'callsig';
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
// @ts-expect-error argument 'port' has the wrong type
listen(80);
// @ts-expect-error the signature has no parameter 'b'
signature('a').schemas({ a: z.number(), b: z.number() });
// @ts-expect-error Types of property 'async' are incompatible
signature('a').schemas({ a: v.pipeAsync(v.string()) });
