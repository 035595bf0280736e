import { def, fresh, signature } from 'callsig';
import type {
  Bound,
  KeywordOnly,
  KeywordsOf,
  Optional,
  ParametersOf,
  PositionalOnly,
  PositionalOrKeyword,
  Signature,
  SignatureOf,
  VarKeyword,
  VarPositional,
} from 'callsig/types';
import { expectTypeOf } from 'expect-type';
import { expectType } from 'tsd';

// The two spellings
type Types = { a: number; b?: string; args: Date[]; c: boolean; rest: Record<string, number> };
type List = [
  PositionalOnly<'a', number>,
  Optional<PositionalOrKeyword<'b', string>>,
  VarPositional<'args', Date>,
  KeywordOnly<'c', boolean>,
  VarKeyword<'rest', number>,
];
type ByText = Signature<'a, /, b?, *args, c, **rest', Types>;
expectTypeOf<Signature<List>>().toEqualTypeOf<ByText>();
expectTypeOf<ParametersOf<ByText>>().toEqualTypeOf<List>();
expectTypeOf<Bound<ByText>>().toEqualTypeOf<Types>();
expectTypeOf<Signature<[PositionalOnly<'a'>, KeywordOnly<'b'>]>['text']>().toEqualTypeOf<'a, /, *, b'>();
expectTypeOf<Signature<[]>['text']>().toEqualTypeOf<''>();
expectTypeOf<ByText>().toExtend<Signature>();

// Text
expectType<'a, *, b?'>(signature(' (a,\n\t*, b ?,) ').text);
expectTypeOf<Bound<Signature<'class, größe?, *args, **rest'>>>().toEqualTypeOf<{
  class: unknown;
  größe?: unknown;
  args: unknown[];
  rest: Record<string, unknown>;
}>();

// @ts-expect-error parameter without a default follows parameter with a default
export type RequiredLast = Signature<'a?, /, b'>;
// @ts-expect-error wrong parameter order: keyword-only parameter before positional-only parameter
export type OutOfOrder = Signature<[KeywordOnly<'a'>, PositionalOnly<'b'>]>;
// @ts-expect-error duplicate argument 'a' in function definition
export type Twice = Signature<[PositionalOnly<'a'>, KeywordOnly<'a'>]>;
// @ts-expect-error instead of 'b=2', write 'b?'
def('a, b=2', () => 0);
// @ts-expect-error instead of 'a: int', write 'a'
def('a: int', () => 0);
// @ts-expect-error instead of '...args', write '*args'
def('...args', () => 0);

// Text against types
// @ts-expect-error parameter 'b' is in the text but not in the types
def('a, b', (bound: { a: number }) => bound);
// @ts-expect-error property 'b' is in the types but not in the text
def('a', (bound: { a: number; b: number }) => bound);
// @ts-expect-error the body takes 'b' as always present, but it is optional and has no default
def('a, b?', (bound: { a: number; b: number }) => bound);
// @ts-expect-error '*args' needs an array type
def('*args', (bound: { args: number }) => bound);
// @ts-expect-error '**rest' needs an object type
def('**rest', (bound: { rest: number }) => bound);
// @ts-expect-error parameter 'b' is in the text but not in the types
signature('a, b').of<{ a: number }>();
// @ts-expect-error property 'c' is in the types but not in the text
export type Extra = Signature<'a', { a: number; c: number }>;

// Defaults
const paged = signature('query, page?, tags?').of<{ query: string; page?: number; tags?: string[] }>();
const filled = paged.defaults({ page: 1, tags: fresh(() => []) });
expectTypeOf<Bound<typeof paged>>().toEqualTypeOf<{ query: string; page?: number; tags?: string[] }>();
expectTypeOf<Bound<typeof filled>>().toEqualTypeOf<{ query: string; page: number; tags: string[] }>();
const search = def(filled, ({ page }) => page);
expectType<number>(search('a'));
expectTypeOf<SignatureOf<typeof search>>().toEqualTypeOf<typeof filled>();
// @ts-expect-error 'query' is not an optional parameter, so it takes no default
paged.defaults({ query: 'a' });
// @ts-expect-error Type 'string' is not assignable to type 'number
paged.defaults({ page: 'first' });
// @ts-expect-error the body takes 'page' as always present, but it is optional and has no default
def(paged, (bound: { query: string; page: number }) => bound);
// @ts-expect-error the body takes 'query' with a type that the signature does not give
def(paged, (bound: { query: number }) => bound);

// Text known only at run time
declare const text: string;
const loose = def(text, (bound) => bound);
expectType<Record<string, unknown>>(loose(1, 2, 3));
declare const pattern: `a${number}`;
expectType<string>(signature(pattern).text);

// Keywords
expectTypeOf<KeywordsOf<Signature<'a, /, b, *, c?', { a: 1; b: 2; c?: 3 }>>>().toEqualTypeOf<{ b: 2; c?: 3 }>();
expectTypeOf<KeywordsOf<typeof search, 'query'>>().toEqualTypeOf<{ page?: number; tags?: string[] }>();

// Types that are generic, `any`, or a union
type Boxed<Item> = Signature<'item, other?, *args, **rest', { item: Item; other?: Item; args: Item[]; rest: Record<string, Item> }>;
expectTypeOf<Bound<Boxed<Date>>['args']>().toEqualTypeOf<Date[]>();
export function collect<Item>(item: Item): Item[] {
  return def('first?, *args', ({ args }: { first?: Item; args: Item[] }) => args)(item, item);
}
def('a, *args, **rest', (bound: any) => bound)(1, 2);
def('a, *args', (bound: Record<string, unknown>) => bound)(1, 2);
// @ts-expect-error missing 1 required positional argument: 'a'
def('a', (bound: unknown) => bound)();
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
def('a, b', (bound: { a: number; [key: string]: unknown }) => bound)('1', 2);
// @ts-expect-error the types must be one object type
def('kind, value', (bound: { kind: 'n'; value: number } | { kind: 's'; value: string }) => bound);
// @ts-expect-error parameter without a default follows parameter with a default
def(text ? 'a' : 'a?, b', (bound: { a: 1 }) => bound);
export const anyList: Parameters<typeof loose> = [1, 2, 3];

// Two faults at once are both spelt out
// @ts-expect-error '**b' needs an object type
def('*a, **b', (bound: { a: 1; b: 1 }) => bound);
// @ts-expect-error the body takes 'b' as always present
def(signature('a?, b?'), (bound: { a: 1; b: 1 }) => bound);

// A default that may be absent
declare const overrides: { page?: number };
def(paged.defaults(overrides), ({ page }) => expectTypeOf(page).toEqualTypeOf<number | undefined>());
