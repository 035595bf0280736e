// A wrapper that keeps the signature, on a function and as a method decorator.
import { def, kw, wrapper } from 'callsig';

const timings: { name: string; milliseconds: number }[] = [];

const timed = wrapper((call) => {
  const start = performance.now();
  const stop = (): unknown => timings.push({ name: call.name, milliseconds: performance.now() - start });
  const result = call.proceed();
  if (result instanceof Promise) result.then(stop, stop);
  else stop();
  return result;
});

const repeat = timed(
  def('text, /, *, times', ({ text, times }: { text: string; times: number }) => text.repeat(times), {
    name: 'repeat',
  }),
);

class Shelf {
  @timed
  async first<Item>(items: Item[]): Promise<Item | undefined> {
    return items[0];
  }
}

console.log(repeat('ab', kw({ times: 2 })), await new Shelf().first([7]));
console.log(
  'timed:',
  timings.map(({ name }) => name),
);
