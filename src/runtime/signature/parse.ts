import type { ParameterKind } from '../../types/signature/parameter.js';
import { lastOf } from '../base/lists.js';
import * as say from '../base/messages.js';
import type { Slot } from './table.js';

const LIMIT = 10_000;
const TOKEN = /^(\*{0,2})[ \t\n\r]*([$\w\x80-\uffff]+)[ \t\n\r]*(\??)$/;

/**
 * Whether a word is an identifier. Hermes has no `\p{…}` classes, so that pattern is built only for a word that is not
 * ASCII. On an engine that cannot build it, every such word passes.
 */
export function isName(word: string): boolean {
  if (/^[$\w]*$/.test(word)) return /^\D/.test(word);
  try {
    return new RegExp('^[$_\\p{ID_Start}][$\u200c\u200d\\p{ID_Continue}]*$', 'u').test(word);
  } catch {
    return true;
  }
}

// Without the lookbehind, the search for trailing space would restart at each space of a long run, in quadratic time.
const trim = (text: string): string => text.replace(/^[ \t\n\r]+|(?<![ \t\n\r])[ \t\n\r]+$/g, '');

export function fail(message: string): never {
  throw new SyntaxError(message);
}

/** The message for a token that is no parameter. For `...args`, `a = 1` and `a: number`, it says what to write. */
function advise(token: string): string {
  const name = trim(token.split(/[:=]/, 1).join());
  if (token.startsWith('...')) return say.writeInstead(token, `'*${token.slice(3)}'`);
  if (token.includes('=')) return say.writeInstead(token, say.defaultAdvice(name));
  return token.includes(':') ? say.writeInstead(token, say.typeAdvice(name)) : say.invalidName(token);
}

/** The stars or slash, the name and the `?` of each token. */
function tokenize(text: string): string[][] {
  const whole = trim(text);
  // The split is bounded, so that a huge text is cheap to refuse. Beside `LIMIT` parameters there may be a `/`, a `*`
  // and a trailing comma, and one piece more shows that there are too many.
  const pieces = (whole.startsWith('(') && whole.endsWith(')') ? whole.slice(1, -1) : whole)
    .split(',', LIMIT + 4)
    .map(trim);
  if (!lastOf(pieces)) pieces.pop();
  const isMark = (piece: string): boolean => piece === '/' || piece === '*';
  if (pieces.filter((piece) => !isMark(piece)).length > LIMIT) fail(say.tooManyParameters(LIMIT));
  return pieces.map((piece) => {
    if (isMark(piece)) return [piece];
    const [, stars = '', name = '', mark = ''] = TOKEN.exec(piece) ?? [];
    return isName(name) ? [stars, name, mark] : fail(advise(piece));
  });
}

/** The parameters of a text. Throws a `SyntaxError` with Python's reason. */
export function parse(text: string): Slot[] {
  let slots: Slot[] = [];
  // `slash` is after a `/`, `bare` just after a lone `*`, `star` among the keyword-only names, and `done` after
  // `**rest`.
  let stage: 'names' | 'slash' | 'bare' | 'star' | 'done' = 'names';
  for (const [stars, name, mark] of tokenize(text)) {
    const starred = stage === 'bare' || stage === 'star';
    let kind: ParameterKind = starred ? 'keyword-only' : 'positional-or-keyword';
    if (stage === 'done') fail(say.afterVarKeyword);
    if (stars === '/') {
      if (starred) fail(say.slashAfterStar);
      if (stage === 'slash') fail(say.secondSlash);
      if (!slots.length) fail(say.leadingSlash);
      slots = slots.map((slot) => ({ ...slot, kind: 'positional-only' }));
      stage = 'slash';
    } else if (stars === '**') {
      if (stage === 'bare') fail(say.bareStar);
      if (mark) fail(say.optionalVariadic('keyword'));
      kind = 'var-keyword';
      stage = 'done';
    } else if (stars) {
      if (starred) fail(say.secondStar);
      if (mark) fail(say.optionalVariadic('positional'));
      kind = 'var-positional';
      stage = name ? 'star' : 'bare';
    } else if (starred) stage = 'star';
    else if (!mark && lastOf(slots)?.optional) fail(say.requiredAfterOptional);
    if (name) slots.push({ name, kind, optional: !!mark });
  }
  if (stage === 'bare') fail(say.bareStar);
  const seen = new Set<string>();
  for (const { name } of slots) {
    if (seen.has(name)) fail(say.duplicateName(name));
    seen.add(name);
  }
  return slots;
}

/** The canonical text of some parameters. */
export function print(slots: readonly Slot[]): string {
  return slots
    .map(({ name, kind, optional }, index) => {
      const before = slots[index - 1]?.kind;
      if (kind === 'var-positional') return `*${name}`;
      if (kind === 'var-keyword') return `**${name}`;
      const star = kind === 'keyword-only' && before !== kind && before !== 'var-positional' ? '*, ' : '';
      const slash = kind === 'positional-only' && slots[index + 1]?.kind !== kind ? ', /' : '';
      return `${star}${name}${optional ? '?' : ''}${slash}`;
    })
    .join(', ');
}
