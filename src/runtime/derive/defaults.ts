// Finds out whether a parameter of a plain function has a default. `length` counts the parameters before the first one
// that has, so only the source can tell for a later one.

import type { Callable } from '../base/functions.js';
import { mayForward } from './forward.js';

/** Matches a comment, a string or a template. Their brackets and commas are no syntax. */
const PROSE = /\/\*[^]*?\*\/|\/\/.*|(["'`])(?:\\[^]|(?!\1)[^\\])*\1/g;

/**
 * Each parameter in the list that starts first in `source`, less all that is in brackets: `a, { b = 1 } = {}` gives `a`
 * and `_ = _`.
 */
function parametersIn(source: string): string[] {
  let [depth, outermost] = [0, ''];
  for (const character of source.slice(source.indexOf('('))) {
    if ('([{'.includes(character)) depth++;
    else if (!')]}'.includes(character)) outermost += depth === 1 ? character : '';
    else if (!--depth) break;
    else if (depth === 1) outermost += '_';
  }
  return outermost.split(',').map((each) => each.trim());
}

export function hasDefaultAt(fn: Callable, index: number): boolean {
  if (index < fn.length) return false;
  const source = Function.prototype.toString.call(fn).replace(PROSE, '');
  const start = /^class\b/.test(source) ? source.search(/(?<![.\w$])constructor\s*\(/) : 0;
  if (start < 0) return hasDefaultAt(Object.getPrototypeOf(fn) as Callable, index);
  const parameter = parametersIn(source.slice(start))[index];
  if (parameter && !parameter.startsWith('...')) return parameter.includes('=');
  // The source does not show the parameter: the function is bound or wrapped, or a compiler has rewritten it. Its
  // `length` still holds, unless it is 0 because the function passes all its arguments on. A bound one gets that of its
  // target.
  return fn.length > 0 || !mayForward(fn) || (index === 0 && fn.name.startsWith('bound '));
}
