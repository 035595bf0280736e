// The grammar of an unpacking pattern. A target is a name, a tuple of targets, or `{ star: Target }`, so `a, (b, *c)`
// gives `['a', ['b', { star: 'c' }]]`.
//
// Open brackets are kept on an explicit stack, so the scan stays tail-recursive however deeply the pattern nests. In
// the example, `(` pushes the frame that holds `['a']` and starts an empty one. `)` closes the frame that holds
// `['b', { star: 'c' }]`, pops the outer one, and adds the closed frame to it as one target.

import type { IsUnion } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Invalid, NotAName, Space, Trim } from '../signature/parse.js';

/**
 * An open bracket (`''` at the top level), its targets so far, whether it has had a comma, and whether it is starred.
 */
type Frame = [open: string, targets: unknown[], comma: boolean, starred: boolean];

type UpTo<Text, Delimiter extends string> = Text extends `${infer Head}${Delimiter}${string}` ? Head : Text;

/** The name at the start of a text. */
type NameAt<Text> = Trim<UpTo<UpTo<UpTo<Text, ','>, ')'>, ']'>>;

type StarredIndexes<Targets> = Extract<
  { [Index in keyof Targets]: Targets[Index] extends { star: unknown } ? Index : never }[number & keyof Targets],
  string
>;

type Add<Top extends Frame, Item, Starred> = Starred extends true
  ? [Top[0], [...Top[1], { star: Item }], Top[2], Top[3]]
  : [Top[0], [...Top[1], Item], Top[2], Top[3]];

/** The target that a finished frame stands for. As in Python, parentheses without a comma only group: `(a)` is `a`. */
type Close<Top extends Frame> = [Top[0], Top[1], Top[2]] extends ['(' | '', [infer Only], false]
  ? Only extends { star: unknown }
    ? Invalid<Top[0] extends '' ? Say.LoneStarred : Say.EnclosedStarred>
    : Only
  : IsUnion<StarredIndexes<Top[1]>> extends false
    ? Top[1]
    : Invalid<Say.SecondStarred>;

/**
 * Reads one token a step. `Text` is the unread part, `Top` the innermost open bracket, and `Stack` the brackets around
 * it, innermost first. `Wants` is `target` at the start of an item, `starred` just after a star, and `comma` after an
 * item.
 */
type ScanPattern<
  Text extends string,
  Top extends Frame,
  Stack extends Frame[],
  Wants,
> = Text extends `${Space}${infer Rest}`
  ? ScanPattern<Rest, Top, Stack, Wants>
  : Text extends ''
    ? Stack extends []
      ? [Wants, Top[1]] extends ['starred', unknown] | [unknown, []]
        ? Invalid<Say.BadPattern<''>>
        : Close<Top>
      : Invalid<Say.Unclosed<Top[0]>>
    : [Top[0], Text, Wants] extends ['(', `)${string}`, 'target' | 'comma'] | ['[', `]${string}`, 'target' | 'comma']
      ? [Stack, Text] extends [[infer Outer extends Frame, ...infer Below extends Frame[]], `${')' | ']'}${infer Rest}`]
        ? Close<Top> extends Invalid<unknown>
          ? Close<Top>
          : ScanPattern<Rest, Add<Outer, Close<Top>, Top[3]>, Below, 'comma'>
        : never
      : Wants extends 'comma'
        ? Text extends `,${infer Rest}`
          ? ScanPattern<Rest, [Top[0], Top[1], true, Top[3]], Stack, 'target'>
          : Invalid<Say.BadPattern<Text>>
        : [Text, Wants] extends [`*${infer Rest}`, 'target']
          ? ScanPattern<Rest, Top, Stack, 'starred'>
          : Text extends `${'(' | '['}${infer Rest}`
            ? Stack['length'] extends 100
              ? Invalid<Say.NestedTooDeep>
              : ScanPattern<
                  Rest,
                  [Text extends `(${string}` ? '(' : '[', [], false, Wants extends 'starred' ? true : false],
                  [Top, ...Stack],
                  'target'
                >
            : NameAt<Text> extends NotAName
              ? Invalid<Say.BadPattern<Text>>
              : Text extends `${NameAt<Text> & string}${infer Rest}`
                ? ScanPattern<Rest, Add<Top, NameAt<Text>, Wants extends 'starred' ? true : false>, Stack, 'comma'>
                : never;

/** The target that a pattern spells, or `Invalid`. */
export type ParsePattern<Text extends string> = ScanPattern<Text, ['', [], false, false], [], 'target'>;
