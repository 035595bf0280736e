import { requireFunction } from '../base/functions.js';

/* @__NO_SIDE_EFFECTS__ */
export function generic(body: unknown): unknown {
  requireFunction("generic()'s argument", body);
  return body;
}
