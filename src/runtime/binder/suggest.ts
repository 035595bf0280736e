// "Did you mean", with CPython's costs and limits. It measures UTF-8 bytes, as CPython does.

import { lastOf } from '../base/lists.js';
import { didYouMean } from '../base/messages.js';

const MOST_CANDIDATES = 750;
const LONGEST = 40;
const EDIT = 2;
const CASE_CHANGE = 1;

/**
 * One string for each UTF-8 byte: the character itself, or its `%XX` escape. `encodeURI` throws on half a surrogate
 * pair, so that is replaced by U+FFFD first.
 */
const bytesOf = (text: string): string[] =>
  encodeURI(text.replace(/[\ud800-\udfff]/gu, '\ufffd')).match(/%..|./g) ?? [];

/** The Levenshtein distance, in which a change of case costs half an edit. */
function distance(from: string[], to: string[]): number {
  while (from.length && from[0] === to[0]) [from, to] = [from.slice(1), to.slice(1)];
  while (from.length && lastOf(from) === lastOf(to)) [from, to] = [from.slice(0, -1), to.slice(0, -1)];
  if (!from.length || !to.length) return (from.length + to.length) * EDIT;
  if (from.length > LONGEST || to.length > LONGEST) return Infinity;
  let row = to.map((_, column) => (column + 1) * EDIT);
  let cost = 0;
  from.forEach((byte, line) => {
    let diagonal = line * EDIT;
    cost = diagonal + EDIT;
    row = row.map((above, column) => {
      const change = byte === to[column] ? 0 : byte.toLowerCase() === to[column]?.toLowerCase() ? CASE_CHANGE : EDIT;
      cost = Math.min(diagonal + change, above + EDIT, cost + EDIT);
      diagonal = above;
      return cost;
    });
  });
  return cost;
}

/** The end of an "unexpected keyword" message: the nearest name, if one is near enough. */
export function suggest(keyword: string, names: string[]): string {
  const typed = bytesOf(keyword);
  let suggestion = '';
  let least = Infinity;
  for (const name of names.length < MOST_CANDIDATES ? names : []) {
    const bytes = bytesOf(name);
    const cost = distance(typed, bytes);
    if (cost < least && cost <= (typed.length + bytes.length + 3) / 3) {
      suggestion = didYouMean(name);
      least = cost;
    }
  }
  return suggestion;
}
