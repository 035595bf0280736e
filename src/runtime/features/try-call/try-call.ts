// `tryCall` binds first and runs afterwards, so that a refusal is never confused with what the function throws.

import { isFault, labelOf, toError } from '../../base/errors.js';
import { requireFunction, type Callable } from '../../base/functions.js';
import { adapted, andThen, bindCore } from '../../derive/bind.js';
import { bindOverloaded, overloadsOf } from '../../derive/overloads.js';
import { partsOf } from '../../derive/parts.js';
import { checkCall } from '../../function/bind.js';
import type { Bind } from '../../function/core.js';
import { join } from '../../kw/kw.js';
import { newWaiting } from './waiting.js';

function bindFor(fn: Callable): Bind {
  if (overloadsOf(fn)) return bindOverloaded(fn);
  const { core } = partsOf(fn);
  return (given, waiting) => andThen(adapted(core, given, true), (args) => bindCore(core, args, waiting));
}

export async function tryCall(fn: unknown, args: unknown, kwargs?: unknown): Promise<unknown> {
  requireFunction('the function', fn);
  const call = checkCall(args, kwargs);
  const [waiting, requireAwaited] = newWaiting();
  const ready = isFault(call) ? call : await bindFor(fn as Callable)(join(...call), waiting);
  if (isFault(ready)) {
    const { name, signature } = fn as { name: string; signature?: unknown };
    return { ok: false, error: toError(ready, labelOf(name, signature)) };
  }
  const value = await ready();
  requireAwaited();
  return { ok: true, value };
}
