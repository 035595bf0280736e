// "Did you mean", with CPython's costs and limits. It measures UTF-8 bytes, as CPython does.

import { didYouMean } from '../base/messages.js';

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const MOST_CANDIDATES = 750;
const LONGEST = 40;
const EDIT = 2;
const CASE_CHANGE = 1;

const lower = (byte: number): number => (byte > 64 && byte < 91 ? byte + 32 : byte);

function distance(from: Uint8Array, to: Uint8Array): number {
  while (from.length && from[0] === to[0]) [from, to] = [from.subarray(1), to.subarray(1)];
  while (from.length && from.at(-1) === to.at(-1)) [from, to] = [from.subarray(0, -1), to.subarray(0, -1)];
  if (!from.length || !to.length) return (from.length + to.length) * EDIT;
  if (from.length > LONGEST || to.length > LONGEST) return Infinity;
  let row = Array.from(to, (_, column) => (column + 1) * EDIT);
  let cost = 0;
  from.forEach((byte, line) => {
    let diagonal = line * EDIT;
    cost = diagonal + EDIT;
    row = row.map((above, column) => {
      const other = to[column] ?? 0;
      const change = byte === other ? 0 : lower(byte) === lower(other) ? CASE_CHANGE : EDIT;
      cost = Math.min(diagonal + change, above + EDIT, cost + EDIT);
      diagonal = above;
      return cost;
    });
  });
  return cost;
}

/** The end of an "unexpected keyword" message: the nearest name, if one is near enough. */
export function suggest(keyword: string, names: string[]): string {
  const encoder = new TextEncoder();
  const typed = encoder.encode(keyword);
  let suggestion = '';
  let least = Infinity;
  for (const name of names.length < MOST_CANDIDATES ? names : []) {
    const bytes = encoder.encode(name);
    const cost = distance(typed, bytes);
    if (cost < least && cost <= (typed.length + bytes.length + 3) / 3) {
      suggestion = didYouMean(name);
      least = cost;
    }
  }
  return suggestion;
}
