import * as say from '../base/messages.js';
import { fail, isName } from '../signature/parse.js';

export type Target = string | Sequence;

export interface Sequence {
  readonly targets: Target[];
  /** The index of the starred target, or -1. */
  readonly star: number;
}

const DEEPEST = 100;

/** Parses a pattern such as `first, (x, y), *rest` by recursive descent. Throws a `SyntaxError`. */
export function parsePattern(text: string): Target {
  const space = /[ \t\n\r]*/y;
  const word = /[$\w\x80-\uffff]+(?=[ \t\n\r]*(?:[,)\]]|$))/y;
  let position = 0;

  function match(pattern: RegExp, isValid?: (found: string) => boolean): string | undefined {
    pattern.lastIndex = position;
    const found = pattern.exec(text)?.[0];
    if (found === undefined || isValid?.(found) === false) return undefined;
    position += found.length;
    return found;
  }

  /** Skips white space, and consumes `mark` if it comes next. The empty mark stands for the end of the text. */
  function take(mark: string): boolean {
    match(space);
    const isThere = mark ? text.startsWith(mark, position) : position === text.length;
    if (isThere) position += mark.length;
    return isThere;
  }

  function stumble(open: string): never {
    fail(open && position === text.length ? say.unclosed(open) : say.badPattern(text.slice(position)));
  }

  function target(open: string, depth: number): Target {
    const bracket = take('(') ? '(' : take('[') ? '[' : '';
    if (!bracket) return match(word, isName) ?? stumble(open);
    if (depth === DEEPEST) fail(say.nestedTooDeep);
    return sequence(bracket, depth + 1);
  }

  /** Reads targets up to the bracket that closes `open`. At the top level, `open` is empty. */
  function sequence(open: string, depth: number): Target {
    const close = open && (open === '(' ? ')' : ']');
    const targets: Target[] = [];
    const stars: number[] = [];
    let commas = 0;
    while (!take(close)) {
      if (targets.length > commas) {
        if (!take(',')) stumble(open);
        commas++;
      } else {
        if (take('*')) stars.push(targets.length);
        targets.push(target(open, depth));
      }
    }
    if (!open && !targets.length) stumble(open);
    // As in Python, parentheses without a comma only group.
    if (targets[0] && !commas && open !== '[')
      return stars.length ? fail(open ? say.enclosedStarred : say.loneStarred) : targets[0];
    return stars.length > 1 ? fail(say.secondStarred) : { targets, star: stars[0] ?? -1 };
  }

  return sequence('', 0);
}
