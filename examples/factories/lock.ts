// A lock around a method: a wrapper that demands a type of `this`.
import { wrapper, type InnerValue, type Invocation } from 'callsig';

export class Lock {
  #free: Promise<unknown> = Promise.resolve();

  hold<Value>(work: () => Promise<Value>): Promise<Value> {
    const done = this.#free.then(work);
    this.#free = done.catch(() => {});
    return done;
  }
}

export interface Lockable {
  readonly lock: Lock;
}

export const synchronized = wrapper(function (this: Lockable, call: Invocation<Promise<InnerValue>>) {
  return this.lock.hold(() => call.proceed());
});
