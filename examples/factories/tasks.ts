// Python's `ParamSpec`: functions that take the arguments of another, keywords included, with their checks.
import { wrapper, type DeclaredArguments, type Fn, type Signature } from 'callsig';

export class Executor {
  #last: Promise<unknown> = Promise.resolve();

  #later<Result>(job: () => Result): Promise<Awaited<Result>> {
    const done = this.#last.then(() => Promise.resolve(job()));
    this.#last = done.catch(() => {});
    return done;
  }

  /** Calls the function once the earlier jobs have ended. */
  submit<Sig extends Signature, Result>(fn: Fn<Sig, Result>, ...args: DeclaredArguments<Sig>) {
    return this.#later(() => fn(...args));
  }

  /** Celery's `task`: the function, with a twin `delay` that binds a call now and runs it later. */
  task<Sig extends Signature, Result>(fn: Fn<Sig, Result>) {
    const delay = wrapper((call) => this.#later(() => call.proceed()))(fn);
    return wrapper({ members: () => ({ delay }) }, (call) => call.proceed())(fn);
  }
}
