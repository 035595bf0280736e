// Compares two signatures by putting sample calls to the binder. `before` is the old one, and `after` the new.
//
// A few samples can stand for all calls. Leaving a keyword out can only make a parameter missing. Adding one is right
// or wrong whatever the other keywords are, and more positionals can only make it collide. So it is enough to try each
// number of positionals with just the required keywords, and then each further keyword by itself.

import type { BreakingChange } from '../../types/inspect/replace.js';
import type { Signed } from '../../types/signature/views.js';
import type { Fault } from '../base/errors.js';
import { changedDefault, movedKeyword, movedPositional } from '../base/messages.js';
import { FAULT } from '../base/tags.js';
import { shapeFault } from '../binder/binder.js';
import { isVariadic, requiredOf, unused, type Slot, type Table } from '../signature/table.js';
import { isSameDefault } from './alike.js';
import { tableIn } from './introspect.js';

type Sample = BreakingChange['call'];

const atPosition = (table: Table, index: number): Slot | undefined => table.positional[index] ?? table.varPositional;

const fewestPositionals = (table: Table): number =>
  requiredOf(table.positional).filter(({ name }) => !table.byName.has(name)).length;

/**
 * The most positionals worth trying. With `*args`, one more than either signature has names for stands for any number.
 */
const mostPositionals = (before: Table, after: Table): number =>
  before.varPositional ? Math.max(before.positional.length, after.positional.length) + 1 : before.positional.length;

const faultIn = (table: Table, { args, kwargs }: Sample): Fault | undefined => shapeFault(table, args, kwargs);

/** The required parameters that a call with `count` positionals must give by keyword. */
const neededBy = (table: Table, count: number): string[] =>
  requiredOf(table.slots).flatMap(({ name }) => ((table.byName.get(name) ?? -1) >= count ? [name] : []));

/** A call with `count` positionals, these keywords, and the others that `before` requires. */
function callOf(before: Table, count: number, keys: string[] = []): Sample {
  const meantFor = (key: string): string => (before.byName.has(key) ? key : (before.varKeyword?.name ?? key));
  return {
    args: Array.from({ length: count }, (_, index) => atPosition(before, index)?.name ?? ''),
    kwargs: Object.fromEntries([...keys, ...neededBy(before, count)].map((key) => [key, meantFor(key)])),
  };
}

/**
 * The keywords worth trying. They are the names of `before`, and if it has a `**rest`, also the names that mean
 * something to `after`, and one that neither knows.
 */
function keywordsOf(before: Table, after: Table): Set<string> {
  const own = Array.from(before.byName.keys());
  if (!before.varKeyword) return new Set(own);
  const used = [...own, ...Array.from(after.byName.keys()), ...after.taken, ...before.taken];
  const stranger = unused('other', [...used, ...after.slots.map(({ name }) => name)]);
  return new Set([...used, stranger].filter((key) => !before.taken.includes(key)));
}

/** The sample calls that `before` accepts and `after` refuses. Each kind of fault is reported once for each name. */
function* refusals(before: Table, after: Table): Generator<BreakingChange> {
  const [fewest, most] = [fewestPositionals(before), mostPositionals(before, after)];
  const reported = new Set<string>();
  function* attempt(call: Sample): Generator<BreakingChange> {
    const [code, reason, names = []] = faultIn(after, call)?.[FAULT] ?? [];
    const topics = (names.length ? names : ['']).map((name) => `${code} ${name}`);
    if (!reason || topics.every((topic) => reported.has(topic))) return;
    for (const topic of topics) reported.add(topic);
    yield { kind: 'refused', reason, call };
  }
  for (let count = fewest; count <= most; count++) yield* attempt(callOf(before, count));
  for (const key of keywordsOf(before, after)) {
    // Try the keyword with the fewest positionals that fill its parameter in `after`, if `before` accepts that call.
    // Otherwise try it in the shortest call.
    const colliding = Math.max(fewest, (after.byName.get(key) ?? Infinity) + 1);
    yield* attempt(
      callOf(before, colliding <= Math.min(most, before.byName.get(key) ?? Infinity) ? colliding : fewest, [key]),
    );
  }
}

const spelt = (slot: Slot): string =>
  `'${slot.kind === 'var-keyword' ? '**' : isVariadic(slot) ? '*' : ''}${slot.name}'`;

/** Whether the keyword can follow `count` positionals without being "multiple values". */
const isOpen = (table: Table, key: string, count: number): boolean =>
  (table.byName.get(key) ?? (table.byKey.has(key) ? -1 : Infinity)) >= count;

/** The sample calls that both signatures accept, but where a value goes to another parameter or a default differs. */
function* changes(before: Table, after: Table): Generator<BreakingChange> {
  const [had, has] = [before, after].map((table) => new Map(table.slots.map((slot) => [slot.name, slot])));
  const fewest = Math.max(fewestPositionals(before), fewestPositionals(after));
  const most = mostPositionals(before, after);

  const isAccepted = Array.from({ length: most + 1 }, (_, count) => {
    const call = callOf(before, count, neededBy(after, count));
    return count >= fewest && !faultIn(before, call) && !faultIn(after, call);
  });

  /** Reports the shortest call that both signatures accept and that `shows` the change, if there is one. */
  function* report(reason: string, shows: (count: number) => boolean, ...keys: string[]): Generator<BreakingChange> {
    const count = isAccepted.findIndex((accepted, each) => accepted && shows(each));
    if (count >= 0)
      yield { kind: 'changed', reason, call: callOf(before, count, [...keys, ...neededBy(after, count)]) };
  }

  for (let index = 0; index < most; index++) {
    const [was, now] = [atPosition(before, index), atPosition(after, index)];
    if (!was || !now || (isVariadic(was) && isVariadic(now))) continue;
    // A new name in the same place is only a renaming.
    const isMoved = was.name !== now.name && (has?.has(was.name) || had?.has(now.name));
    if (isMoved || isVariadic(was) !== isVariadic(now)) {
      yield* report(movedPositional(index + 1, spelt(was), spelt(now)), (count) => count > index);
    }
  }
  for (const key of keywordsOf(before, after)) {
    const [was, now] = [before, after].map((table) =>
      table.byName.has(key) ? `'${key}'` : table.varKeyword && spelt(table.varKeyword),
    );
    if (was && now && before.byName.has(key) !== after.byName.has(key)) {
      yield* report(
        movedKeyword(key, was, now),
        (count) => isOpen(before, key, count) && isOpen(after, key, count),
        key,
      );
    }
  }
  for (const was of before.slots) {
    const now = has?.get(was.name);
    if (!was.optional || !now?.optional || isSameDefault(was.default, now.default)) continue;
    const place = before.positional.indexOf(was);
    yield* report(changedDefault(was.name), (count) => place < 0 || count <= place);
  }
}

export function canReplace(after: Signed, before: Signed): boolean {
  return refusals(tableIn(before), tableIn(after)).next().done === true;
}

export function breakingChanges(before: Signed, after: Signed): BreakingChange[] {
  const tables = [tableIn(before), tableIn(after)] as const;
  return [refusals, changes].flatMap((find) => Array.from(find(...tables)));
}
