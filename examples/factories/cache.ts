// Python's `functools.lru_cache`: state for each function, and members that come through the wrappers around it.
import { wrapper, type InnerResult, type Invocation } from 'callsig';

/** The names and values of a call, with each item of `*args` and `**rest` by itself. How it was spelt makes no difference. */
const argumentsOf = ({ signature, bound }: Pick<Invocation, 'signature' | 'bound'>): unknown[] =>
  signature.parameters.flatMap(({ name, kind }) => {
    const items = kind.startsWith('var-') ? Object.entries(Object(bound[name])) : [[name, bound[name]]];
    return [items.length, ...items.flat()];
  });

const areSame = (one: unknown[], other: unknown[]): boolean =>
  one.length === other.length && one.every((value, index) => Object.is(value, other[index]));

export function lruCache(maxsize = 128) {
  return wrapper(
    {
      // The entries are in the order of their last use.
      state: () => ({ entries: new Array<{ key: unknown[]; result: InnerResult }>(), hits: 0, misses: 0 }),
      members: (cache) => ({
        cacheInfo: () => ({ hits: cache.hits, misses: cache.misses, maxsize, currsize: cache.entries.length }),
        cacheClear(): void {
          cache.entries = [];
          cache.hits = cache.misses = 0;
        },
      }),
    },
    (call) => {
      const [cache, values] = [call.state, argumentsOf(call)];
      // An object may have changed since the last call, so such a call is not cached. Python refuses a list for that reason.
      if (values.some((value) => Object(value) === value)) return call.proceed();
      // Each instance has results of its own, as `self` is part of the key in Python.
      const key = [call.receiver, ...values];
      const found = cache.entries.find((each) => areSame(each.key, key));
      cache[found ? 'hits' : 'misses']++;
      const entry = found ?? { key, result: call.proceed() };
      cache.entries = [...cache.entries.filter((each) => each !== entry), entry];
      if (cache.entries.length > maxsize) cache.entries.shift();
      return entry.result;
    },
  );
}
