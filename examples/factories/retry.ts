// A wrapper that adds a keyword, and makes any function asynchronous.
import { signature, wrapper } from 'callsig';

export const retry = wrapper(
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
