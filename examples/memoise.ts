// The bound record is the same however a call is spelt, so it makes a good cache key.
import { def, kw, wrapper, type InnerResult } from 'callsig';

const caches = new WeakMap<object, Map<string, { result: InnerResult }>>();

const memoised = wrapper((call) => {
  const cache = caches.get(call.target) ?? new Map<string, { result: InnerResult }>();
  const key = JSON.stringify(call.bound);
  const entry = cache.get(key) ?? { result: call.proceed() };
  caches.set(call.target, cache.set(key, entry));
  return entry.result;
});

let runs = 0;
const add = memoised(
  def('a, b', ({ a, b }: { a: number; b: number }) => {
    runs++;
    return a + b;
  }),
);

console.log(add(1, 2), add(kw({ b: 2, a: 1 })), `runs: ${runs}`);
