// A wrapper that adds a keyword and makes any function asynchronous.
import { def, kw, signature, wrapper } from 'callsig';

const retrying = wrapper(
  { adds: signature('*, retries?').of<{ retries?: number }>() },
  async (call, { retries = 3 }) => {
    for (let attempt = 0; ; attempt++) {
      try {
        return await call.proceed();
      } catch (error) {
        if (attempt >= retries) throw error;
      }
    }
  },
);

let attempts = 0;
const download = retrying(
  def('url', ({ url }: { url: string }) => {
    if (++attempts % 3) throw new Error(`attempt ${attempts} failed`);
    return `${url} on attempt ${attempts}`;
  }),
);

console.log(String(download.signature));
console.log(await download('/a'));
console.log(await download('/b', kw({ retries: 1 })).catch(String));
