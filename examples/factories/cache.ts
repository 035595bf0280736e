// Python's `functools.lru_cache`: state for each function, and members that come through the wrappers around it.
import { wrapper, type InnerResult } from 'callsig';

export function lruCache(maxsize = 128) {
  return wrapper(
    {
      state: () => ({ entries: new Map<string, { result: InnerResult }>(), hits: 0, misses: 0 }),
      members: (cache) => ({
        cacheInfo: () => ({ hits: cache.hits, misses: cache.misses, maxsize, currsize: cache.entries.size }),
        cacheClear(): void {
          cache.entries.clear();
          cache.hits = cache.misses = 0;
        },
      }),
    },
    (call) => {
      const cache = call.state;
      // The bound record is the same however a call is spelt, so it makes a good key.
      const key = JSON.stringify(call.bound);
      const found = cache.entries.get(key);
      cache[found ? 'hits' : 'misses']++;
      const entry = found ?? { result: call.proceed() };
      // A map keeps its keys in the order in which they were set, so the first is the least recently used.
      cache.entries.delete(key);
      cache.entries.set(key, entry);
      const [oldest = key] = cache.entries.keys();
      if (cache.entries.size > maxsize) cache.entries.delete(oldest);
      return entry.result;
    },
  );
}
