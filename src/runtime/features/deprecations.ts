import { invalid, orThrow } from '../base/errors.js';
import { requireFunction, type Callable } from '../base/functions.js';
import {
  deprecatedName,
  deprecatedPosition,
  nameClash,
  notKeywordOnly,
  notNameable,
  takenByVarPositional,
} from '../base/messages.js';
import { optionsOf } from '../base/options.js';
import { derive, signatureFor } from '../derive/derive.js';
import { partsOf, type Parts } from '../derive/parts.js';
import type { History, OldForm } from '../function/core.js';
import { tabulate } from '../signature/table.js';

declare const console: { warn(message: string): void };

function oldForm(name: string, message: string, options: unknown): OldForm {
  const { warn = (text: string) => console.warn(text) } = optionsOf(options, 'warn') as {
    warn?: (message: string) => void;
  };
  requireFunction('warn', warn);
  let hasWarned = false;
  return {
    name,
    warn() {
      if (hasWarned) return;
      // Set afterwards, so that a handler that throws refuses the old form every time.
      warn(message);
      hasWarned = true;
    },
  };
}

/** A new function with the same body, and the deprecated forms in `history`. The `reserved` names become taken. */
function evolve(parts: Parts, history: History, reserved: string[] = []): Callable {
  const { table: old, body } = parts.core;
  const table = tabulate(old.slots, { ...old, taken: [...old.taken, ...reserved] });
  return derive(parts, { table, body, prelude: { history } }, signatureFor(table, { history }));
}

const historyOf = ({ core }: Parts): History => core.prelude?.history ?? { positional: [], renames: new Map() };

function requireName(name: unknown): void {
  if (typeof name !== 'string') orThrow(invalid('a name', 'a string', name));
}

/* @__NO_SIDE_EFFECTS__ */
export function deprecatePositional(fn: unknown, names: readonly string[], options: unknown = {}): unknown {
  const parts = partsOf(fn);
  const { varPositional, byName } = parts.visible;
  const history = historyOf(parts);
  if (!Array.isArray(names)) orThrow(invalid('the names', 'an array', names));
  if (varPositional) throw new TypeError(takenByVarPositional(varPositional.name));
  const positional = [...history.positional];
  for (const name of names) {
    requireName(name);
    if (byName.get(name) !== Infinity || positional.some((form) => form.name === name))
      throw new TypeError(notKeywordOnly(name));
    const message = `${parts.label} ${deprecatedPosition(name)}`;
    positional.push(oldForm(name, message, options));
  }
  return evolve(parts, { ...history, positional });
}

/* @__NO_SIDE_EFFECTS__ */
export function renameKeyword(fn: unknown, oldName: string, newName: string, options: unknown = {}): unknown {
  const parts = partsOf(fn);
  const { slots, byName, taken, varKeyword } = parts.visible;
  const history = historyOf(parts);
  [oldName, newName].forEach(requireName);
  if (!byName.has(newName)) throw new TypeError(notNameable(newName));
  if (taken.includes(oldName) || history.renames.has(oldName) || slots.some((slot) => slot.name === oldName))
    throw new TypeError(nameClash(oldName));
  const form = oldForm(newName, `${parts.label} ${deprecatedName(oldName, newName)}`, options);
  // A function derived from this one, such as a partial, has no old forms. The old name is reserved, so that its
  // `**rest` does not swallow it.
  return evolve(
    parts,
    { ...history, renames: new Map(history.renames).set(oldName, form) },
    varKeyword ? [oldName] : [],
  );
}
