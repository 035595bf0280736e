import type { CheckedPositional, CheckedRename, WithPositional, WithRename } from '../../types/derive/evolve.js';
import type { SignedFunction } from '../../types/function/def.js';
import { invalid, labelOf, orThrow, type Fault } from '../base/errors.js';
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
import { put, type Values } from '../base/values.js';
import { givenTwice, shapeFault } from '../call/binder.js';
import { kw, split } from '../call/keywords.js';
import type { History, OldForm } from '../function/core.js';
import { tabulate, type Slot, type Table } from '../signature/table.js';
import { derive, signatureFor } from './derive.js';
import { oldForms, partsOf, type Parts } from './parts.js';

declare const console: { warn(message: string): void };

interface Options {
  /** Gets each warning, once. By default it goes to `console.warn`. */
  warn?: (message: string) => void;
}

function oldForm(name: string, message: string, options: unknown): OldForm {
  const { warn = (text: string) => console.warn(text) } = optionsOf(options, 'warn') as Options;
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

/** The table with these keyword-only parameters after the positional ones. */
function widen({ slots, positional, taken }: Table, names: string[]): Table {
  const moved = names.flatMap((name) => slots.filter((slot) => slot.name === name));
  const others = slots.slice(positional.length).filter((slot) => !moved.includes(slot));
  return tabulate(
    [...positional, ...moved.map((slot): Slot => ({ ...slot, kind: 'positional-or-keyword' })), ...others],
    taken,
  );
}

/** The arguments with each old form turned into the new one. */
export function renewed(
  visible: Table,
  { positional, renames }: History,
  given: readonly unknown[],
): readonly unknown[] | Fault {
  const [args, keywords] = split(given);
  const keys = Object.keys(keywords);
  const count = visible.positional.length;
  const renamed = keys.flatMap((key) => renames.get(key) ?? []);
  const moved = positional.slice(0, Math.max(0, args.length - count));
  if (!renamed.length && !moved.length) return given;

  const kwargs: Values = {};
  for (const key of keys) {
    const current = renames.get(key)?.name ?? key;
    if (Object.hasOwn(kwargs, current)) return givenTwice(current);
    put(kwargs, current, keywords[key]);
  }
  const table = moved.length
    ? widen(
        visible,
        positional.map((form) => form.name),
      )
    : visible;
  const fault = shapeFault(table, args, kwargs);
  if (fault) return fault;
  moved.forEach((form, index) => put(kwargs, form.name, args[count + index]));
  for (const form of [...moved, ...renamed]) form.warn();
  return [...args.slice(0, args.length - moved.length), kw(kwargs)];
}

/** The function again, with a step before binding that renews the arguments. */
function evolve({ visible, core, name }: Parts, history: History, reserved: string[]): Callable {
  const adapt = (given: readonly unknown[]): readonly unknown[] => orThrow(renewed(visible, history, given), name);
  const table = tabulate(core.table.slots, [...core.table.taken, ...reserved]);
  const signature = signatureFor(table);
  oldForms.set(signature, { adapt, history });
  return derive({ ...core, table, adapt, history }, name, signature);
}

const historyOf = ({ core }: Parts): History => core.history ?? { positional: [], renames: new Map() };

function requireName(name: unknown): void {
  if (typeof name !== 'string') orThrow(invalid('a name', 'a string', name));
}

/**
 * Keeps keyword-only parameters working by position, in the order of `names`, with a warning.
 *
 * @example
 * const fit = deprecatePositional(def('data, *, alpha?', ({ alpha }) => alpha), ['alpha']);
 */
export function deprecatePositional<Of extends SignedFunction, const Names extends readonly string[]>(
  fn: CheckedPositional<Of, Names>,
  names: Names,
  options?: Options,
): WithPositional<Of, Names>;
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
    const message = `${labelOf(parts.name)} ${deprecatedPosition(name)}`;
    positional.push(oldForm(name, message, options));
  }
  return evolve(parts, { ...history, positional }, []);
}

/**
 * Keeps the old name of a parameter working, with a warning.
 *
 * @example
 * const paint = renameKeyword(def('color', ({ color }) => color), 'colour', 'color');
 */
export function renameKeyword<Of extends SignedFunction, Old extends string, New extends string>(
  fn: CheckedRename<Of, Old, New>,
  oldName: Old,
  newName: New,
  options?: Options,
): WithRename<Of, Old, New>;
export function renameKeyword(fn: unknown, oldName: string, newName: string, options: unknown = {}): unknown {
  const parts = partsOf(fn);
  const { slots, byName, taken, varKeyword } = parts.visible;
  const history = historyOf(parts);
  [oldName, newName].forEach(requireName);
  if (!byName.has(newName)) throw new TypeError(notNameable(newName));
  if (taken.includes(oldName) || history.renames.has(oldName) || slots.some((slot) => slot.name === oldName))
    throw new TypeError(nameClash(oldName));
  const form = oldForm(newName, `${labelOf(parts.name)} ${deprecatedName(oldName, newName)}`, options);
  // Where the old forms do not reach, a `**rest` must not swallow the old name.
  return evolve(
    parts,
    { ...history, renames: new Map(history.renames).set(oldName, form) },
    varKeyword ? [oldName] : [],
  );
}
