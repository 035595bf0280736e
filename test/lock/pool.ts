// Parameter types as users declare them, each with values as users write them: inline, and with no `as const`.
import { namesIn } from './cases.js';

export const DECLARATIONS = `enum Level { Low, High }
type UserId = string & { readonly brand: 'UserId' };
class Point { private at = 0; }
declare const userId: UserId, mystery: unknown, maybe: string | undefined;`;

/** `exact` is the type that `bind` reports for `right`. */
// prettier-ignore
const POOL = [
  { type: "'GET' | 'POST'", right: "'GET'", exact: "'GET'", wrong: "'PUT'" },
  { type: 'Level', right: 'Level.High', exact: 'Level.High', wrong: "'High'" },
  { type: 'number[]', right: '[1, 2]', exact: '[1, 2]', wrong: "[1, 'b']" },
  { type: 'readonly string[]', right: "['a']", exact: "['a']", wrong: '[1]' },
  { type: "[number, 'x' | 'y']", right: "[0, 'x']", exact: "[0, 'x']", wrong: '[0]' },
  { type: "{ kind: 'a' | 'b'; at?: number[] }", right: "{ kind: 'a', at: [1] }", exact: "{ readonly kind: 'a'; readonly at: [1] }", wrong: "{ kind: 'c' }" },
  { type: '(size: number) => string', right: '(size) => size.toFixed()', exact: '(size: number) => string', wrong: '(size: string) => size' },
  { type: 'string | undefined', right: 'maybe', exact: 'string | undefined', wrong: '1' },
  { type: 'unknown', right: 'mystery', exact: 'unknown' },
  { type: 'UserId', right: 'userId', exact: 'UserId', wrong: "'id'" },
  { type: 'Point', right: 'new Point()', exact: 'Point', wrong: '{}' },
];

/** For an argument that no parameter takes. */
const STRAY = { type: 'number', right: '0', exact: '0' };

/** A signature's parameters, each with a seeded entry of the pool. */
export function furnish(text, seed) {
  const tokens = text.split(', ');
  const star = tokens.findIndex((token) => token.startsWith('*'));
  const parameters = tokens.flatMap((token, index) =>
    namesIn(token).map((name) => ({
      ...POOL[(seed + index * (1 + (Math.floor(seed / POOL.length) % 10))) % POOL.length],
      name,
      stars: /^\**/.exec(token)[0],
      isOptional: token.endsWith('?'),
      isPositional: star < 0 || index < star,
      isNameable: !token.startsWith('*') && index > tokens.indexOf('/'),
    })),
  );
  const starred = (stars) => parameters.find((each) => each.stars === stars);
  const declared = ({ stars, type }) => (stars === '*' ? `(${type})[]` : stars ? `Record<string, ${type}>` : type);
  return {
    parameters,
    declared,
    types: `{ ${parameters.map((each) => `${each.name}${each.isOptional ? '?' : ''}: ${declared(each)}`).join('; ')} }`,
    atPosition: (index) => parameters.filter((each) => each.isPositional)[index] ?? starred('*') ?? STRAY,
    atKey: (key) => parameters.find((each) => each.isNameable && each.name === key) ?? starred('**') ?? STRAY,
  };
}
