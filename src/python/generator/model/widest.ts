// One list of parameters that takes the calls of all a function's overloads. The bridge binds to it, and the editor
// takes its completions from it.

import type { Overload } from './callables.js';
import { isNameable, isPositional, isStarred, unionOf, unusedName, type Parameter, type Type } from './types.js';

export type List = readonly Parameter[];

const ofKind = (lists: readonly List[], kind: Parameter['kind']): Parameter[] =>
  lists.flat().filter((each) => each.kind === kind);

const typeAmong = (all: readonly (Parameter | undefined)[]): Type => unionOf(all.flatMap((each) => each?.type ?? []));

/** What takes the keyword `name` in each list. */
const byName = (lists: readonly List[], name: string): (Parameter | undefined)[] =>
  lists.map((list) => list.find((each) => isNameable(each) && each.name === name));

const isNeeded = (all: readonly (Parameter | undefined)[]): boolean => all.every((each) => each && !each.default);

/** The positional parameters, or `undefined` if the overloads disagree on where a name stands. */
function positionals(lists: readonly List[]): Parameter[] | undefined {
  const rows = lists.map((list) => list.filter(isPositional));
  const longest = rows.reduce((found, row) => (row.length > found.length ? row : found));
  const merged: Parameter[] = [];
  for (const [index, fallback] of longest.entries()) {
    const column = rows.map((row) => row[index]);
    const names = new Set(column.flatMap((each) => (each?.kind === 'either' ? each.name : [])));
    const [name = fallback.name] = names;
    const before = merged.at(-1);
    const kind = names.size || before?.kind === 'either' ? 'either' : 'only';
    // A keyword that only `**kwargs` takes in some overload must not fill this position.
    const isAmbiguous =
      kind === 'either' && lists.some((list, row) => column[row]?.kind === 'only' && list.at(-1)?.kind === 'stars');
    const isMisplaced = !names.size && byName(lists, name).some(Boolean);
    if (names.size > 1 || isAmbiguous || isMisplaced || merged.some((each) => each.name === name)) return undefined;
    const starred = ofKind(
      lists.filter((_, row) => !column[row]),
      'star',
    );
    const given = lists.map((list, row) => column[row] ?? byName([list], name)[0]);
    const type = typeAmong([...given, ...starred]);
    merged.push({ name, kind, type, default: isNeeded(given) && !before?.default ? undefined : '...' });
  }
  return merged;
}

export function widestOf(overloads: readonly Overload[]): List {
  const lists = overloads.map(({ parameters }) => parameters);
  if (lists.length === 1) return lists[0] as List;
  const placed = positionals(lists);
  const items = [...ofKind(lists, 'star'), ...(placed ? [] : lists.flat().filter(isPositional))];
  const names = new Set(
    lists
      .flat()
      .filter(isNameable)
      .map(({ name }) => name),
  );
  const keywords = [...names]
    .filter((name) => !placed?.some((each) => each.name === name))
    .map((name): Parameter => {
      const all = byName(lists, name);
      const isRequired = isNeeded(all) && all.every((each) => each?.kind === 'keyword');
      const others = ofKind(
        lists.filter((_, row) => !all[row]),
        'stars',
      );
      return { name, kind: 'keyword', type: typeAmong([...all, ...others]), default: isRequired ? undefined : '...' };
    });
  const [rest, named] = [ofKind(lists, 'stars'), lists.flat().filter((each) => !isStarred(each))];
  return [
    ...(placed ?? []),
    ...(items.length ? [{ name: unusedName('args', named), kind: 'star', type: typeAmong(items) } as const] : []),
    ...keywords,
    ...(rest.length ? [{ name: unusedName('kwargs', named), kind: 'stars', type: typeAmong(rest) } as const] : []),
  ];
}

/** The canonical text of a signature. With `show`, each parameter is written by that. */
export function textOf(list: List, show = (each: Parameter): string => each.name + (each.default ? '?' : '')): string {
  return list
    .flatMap((each, index) => {
      const [before, after] = [list[index - 1]?.kind, list[index + 1]?.kind];
      if (each.kind === 'star' || each.kind === 'stars') return `${each.kind === 'star' ? '*' : '**'}${each.name}`;
      const opensKeywords = each.kind === 'keyword' && before !== 'keyword' && before !== 'star';
      return [...(opensKeywords ? ['*'] : []), show(each), ...(each.kind === 'only' && after !== 'only' ? ['/'] : [])];
    })
    .join(', ');
}
