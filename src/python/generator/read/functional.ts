// Rewrites a class that a call makes, such as `Point = namedtuple('Point', 'x y')`, as the statement that makes the
// same.

import { dotted } from './conditions.js';
import type { Assignment, Call, ClassNode, Expression, FunctionNode } from './syntax.js';

export type Declaration = Assignment | ClassNode | FunctionNode;

/** A field, a key or a member, with its type or its value if one is written. */
type Pair = readonly [name: string, second: Expression | undefined];

const inTyping = (name: string): Expression => ({ kind: 'attribute', of: { kind: 'name', name: '<typing>' }, name });

/**
 * The pairs in a string of names, in a list of names, or in a list of pairs. Only running it could tell of any other.
 */
function pairsIn(listing: Expression): Pair[] | undefined {
  if (listing.kind === 'text') return (listing.value.match(/[^\s,]+/g) ?? []).map((name) => [name, undefined]);
  if (listing.kind !== 'list' && listing.kind !== 'tuple') return undefined;
  const pairs = listing.items.flatMap((item): Pair[] => {
    const [first, second] = item.kind === 'tuple' || item.kind === 'list' ? item.items : [item];
    return first?.kind === 'text' ? [[first.value, second]] : [];
  });
  return pairs.length === listing.items.length ? pairs : undefined;
}

type Field = Omit<Assignment, 'kind' | 'order'>;

function tupleFields(pairs: readonly Pair[], { keywords }: Call): Field[] | undefined {
  const defaults = keywords.find(([key]) => key === 'defaults')?.[1] ?? { kind: 'list', items: [] };
  if ((defaults.kind !== 'list' && defaults.kind !== 'tuple') || keywords.some(([key]) => key === 'rename'))
    return undefined;
  return pairs.map(([name, annotation = inTyping('Any')], index) => ({
    name,
    annotation,
    ...(index >= pairs.length - defaults.items.length && { shown: '...' }),
  }));
}

function classMadeBy(call: Expression | undefined, name: string, order: number): ClassNode | undefined {
  if (call?.kind !== 'call' || !call.items[1]) return undefined;
  const [maker, pairs] = [dotted(call.of).replace(/.*\./, ''), pairsIn(call.items[1])];
  const made = (base: Expression, fields: Field[] | undefined): ClassNode | undefined =>
    fields && {
      kind: 'class',
      order,
      name,
      bases: [base],
      keywords: call.keywords,
      decorators: [],
      typeParameters: [],
      body: fields.map((each) => ({ ...each, kind: 'assign', order })),
    };
  if (!pairs) return undefined;
  if (/^(namedtuple|NamedTuple)$/.test(maker)) return made(inTyping('NamedTuple'), tupleFields(pairs, call));
  if (maker === 'TypedDict')
    return made(
      call.of,
      pairs.map(([key, annotation = inTyping('Any')]) => ({ name: key, annotation })),
    );
  if (!/^((Int|Str)?Enum|(Int)?Flag)$/.test(maker)) return undefined;
  const automatic: Expression =
    maker === 'StrEnum' ? { kind: 'text', value: '' } : { kind: 'constant', value: 1, type: 'int' };
  return made(
    call.of,
    pairs.map(([member, value = automatic]) => ({ name: member, value })),
  );
}

/** The statements that say the same with no such call. One among the bases of a class becomes a private class. */
export function asStatements(node: Declaration): Declaration[] {
  if (node.kind === 'assign') return [classMadeBy(node.value, node.name, node.order) ?? node];
  if (node.kind !== 'class') return [node];
  // They come just before the class itself.
  const made = node.bases.map((base, index) => classMadeBy(base, `_${node.name}_base${index}`, node.order - 0.5));
  const bases = node.bases.map((base, index): Expression =>
    made[index] ? { kind: 'name', name: made[index].name } : base,
  );
  return made.some(Boolean) ? [...made.filter((each) => each !== undefined), { ...node, bases }] : [node];
}
