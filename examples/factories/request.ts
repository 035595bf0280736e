// Python's `Concatenate[Request, P]`: a wrapper that adds a positional in front of the function's own.
import { signature, wrapper } from 'callsig';

export interface Request {
  readonly user?: string;
}

export const loginRequired = wrapper(
  { adds: signature('request, /').of<{ request: Request }>() },
  (call, { request }) => (request.user ? call.proceed() : 401),
);
