import { invalid, labelOf, orThrow } from '../base/errors.js';
import { requireFunction } from '../base/functions.js';
import { optionsOf } from '../base/options.js';
import { signature, tableOf } from '../signature/signature.js';
import { caller } from '../function/caller.js';
import { publish, type Body } from '../function/core.js';

/* @__NO_SIDE_EFFECTS__ */
export function def(spec: unknown, body: (bound: never) => unknown, options: unknown = {}): unknown {
  const sig = typeof spec === 'string' ? signature(spec) : spec;
  const table = tableOf(sig);
  requireFunction('the body', body);
  const { name = body.name } = optionsOf(options, 'name') as { name?: string };
  if (typeof name !== 'string') orThrow(invalid('the name', 'a string', name));
  return publish(caller(table, body as Body, labelOf(name, sig)), sig, { table, body: body as Body }, name);
}
