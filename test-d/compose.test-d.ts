import { composeWrappers, def, generic, kw, signature, wrapper, type Invocation } from 'callsig';
import { expectType } from 'tsd';

const retry = wrapper({ adds: signature('*, retries?').of<{ retries?: number }>() }, (call) => call.proceed());
const withDb = wrapper({ supplies: signature('db').of<{ db: Map<string, string> }>() }, (call) => call.proceed({ db: new Map() }));
const traced = wrapper(async (call) => await call.proceed());
const logged = wrapper((call) => call.proceed());
const shouting = wrapper((call: Invocation<string>) => call.proceed().toUpperCase());
const find = def('db, id', ({ db, id }: { db: Map<string, string>; id: string }) => db.has(id));
const first = def('items', generic(<T>({ items }: { items: T[] }) => items));

const endpoint = composeWrappers(traced, retry, withDb);
const nested = traced(retry(withDb(find)));
expectType<typeof nested>(endpoint(find));
expectType<typeof nested>(composeWrappers(traced, composeWrappers(retry, withDb))(find));
expectType<Promise<boolean>>(endpoint(find)('a', kw({ retries: 1 })));
expectType<string[]>(composeWrappers(logged, retry)(first)(['a'], kw({ retries: 1 })));
expectType<(text: string) => string>(composeWrappers(logged, shouting)((text: string) => text));

// @ts-expect-error the function has a parameter 'retries' already
composeWrappers(retry, endpoint)(find);
// @ts-expect-error 'db'
endpoint(first);
// @ts-expect-error a wrapper in the stack needs another result than the function inside it gives
composeWrappers(shouting, traced)((text: string) => text);
// @ts-expect-error only what wrapper() or composeWrappers() returns can be composed
composeWrappers(logged, <F>(fn: F) => fn);
// @ts-expect-error the wrappers must be a list of known length
composeWrappers(logged, ...[retry].slice())(find);

const twice = composeWrappers(logged, logged);
export class Counter {
  @twice
  add(step: number) {
    return step;
  }
}
