import { orThrow, refusal, within } from '../../base/errors.js';
import type { Callable } from '../../base/functions.js';
import { noKeywords } from '../../base/messages.js';
import { refuseStrayHoles } from '../../binder/placeholder.js';
import { overloadsOf } from '../../derive/overloads.js';
import { findParts } from '../../derive/parts.js';
import { isMarker, split } from '../../kw/kw.js';
import { fixOverloaded } from './overloaded.js';
import { fixPlain, mayTakeKeywords } from './plain.js';
import { fixSigned } from './signed.js';

function fixAny(fn: unknown, fixed: unknown[]): Callable {
  const parts = findParts(fn);
  const overloads = overloadsOf(fn);
  const [args, kwargs] = split(fixed);
  if (!parts && !overloads && fixed.some(isMarker) && !mayTakeKeywords(fn as Callable))
    orThrow(refusal('invalid-input', noKeywords));
  refuseStrayHoles(args, kwargs);
  if (parts) return fixSigned(parts, args, kwargs);
  return overloads ? fixOverloaded(fn as Callable, overloads, args, kwargs) : fixPlain(fn as Callable, args, kwargs);
}

/* @__NO_SIDE_EFFECTS__ */
export function partial(fn: unknown, ...fixed: unknown[]): unknown {
  return within(partial, () => fixAny(fn, fixed));
}
