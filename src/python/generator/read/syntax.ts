// The part of Python's syntax tree that declarations need. `parser.ts` makes it.

export type Expression =
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'attribute'; readonly of: Expression; readonly name: string }
  | { readonly kind: 'subscript'; readonly of: Expression; readonly items: readonly Expression[] }
  /** A dictionary is written as the list of its pairs. `minus` is a list without the items of another. */
  | { readonly kind: 'or' | 'plus' | 'minus' | 'list' | 'tuple' | 'all' | 'any'; readonly items: readonly Expression[] }
  | { readonly kind: 'not' | 'star'; readonly of: Expression }
  | { readonly kind: 'compare'; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'constant'; readonly value: number | boolean | null; readonly type: string }
  /** `parsed` is the text as an expression, in case it is a forward reference. */
  | { readonly kind: 'text'; readonly value: string; readonly parsed?: Expression }
  | Call
  | { readonly kind: 'ellipsis' | 'bytes' | 'other' };

export interface Call {
  readonly kind: 'call';
  readonly of: Expression;
  readonly items: readonly Expression[];
  readonly keywords: readonly (readonly [name: string, value: Expression])[];
}

export type ParameterKind = 'only' | 'either' | 'star' | 'keyword' | 'stars';

export interface ParameterNode {
  readonly name: string;
  readonly kind: ParameterKind;
  readonly annotation?: Expression;
  /** The default, as source text. */
  readonly default?: string;
}

/** A statement that binds a name, or deletes one. */
interface Ordered {
  /** It is greater for a later statement of the file. */
  readonly order: number;
}

export interface FunctionNode extends Ordered {
  readonly kind: 'def';
  readonly name: string;
  readonly parameters: readonly ParameterNode[];
  readonly returns?: Expression;
  readonly decorators: readonly Expression[];
  readonly typeParameters: readonly Assignment[];
  /** Whether it is an `async def` that does not yield. */
  readonly isCoroutine: boolean;
  /** What the body assigns to the names that it declares `global`. */
  readonly globals: readonly Assignment[];
  readonly doc?: string;
  /** What the body assigns to attributes of its first parameter. */
  readonly attributes: readonly Assignment[];
}

export interface ClassNode extends Ordered {
  readonly kind: 'class';
  readonly name: string;
  readonly bases: readonly Expression[];
  readonly keywords: Call['keywords'];
  readonly decorators: readonly Expression[];
  readonly typeParameters: readonly Assignment[];
  readonly body: readonly Statement[];
  readonly doc?: string;
}

/** An assignment or a declaration. A `type` statement and a type parameter are written as the older forms. */
export interface Assignment extends Ordered {
  readonly kind: 'assign';
  readonly name: string;
  readonly annotation?: Expression;
  readonly value?: Expression;
  /** Whether it is an annotation alone, which binds nothing. */
  readonly isBare?: boolean;
  /** The value, as source text. */
  readonly shown?: string;
  /** Present on a `type` statement. */
  readonly typeParameters?: readonly Assignment[];
  readonly doc?: string;
}

export interface Import extends Ordered {
  readonly kind: 'import';
  /** With a dot in front for each level of a relative import. */
  readonly module: string;
  /** Absent for `import module`, and `*` for all. */
  readonly name?: string;
  readonly alias?: string;
}

/** An `if` with its `elif`s. A loop and a `match` are written as one whose tests cannot be decided. */
export interface Conditional {
  readonly kind: 'if';
  readonly branches: readonly { readonly test: Expression; readonly body: readonly Statement[] }[];
  readonly otherwise: readonly Statement[];
}

export interface Attempt {
  readonly kind: 'try';
  readonly body: readonly Statement[];
  /** Those that do not end by raising. */
  readonly handlers: readonly (readonly Statement[])[];
  /** Whether it catches nothing but the error of an import. */
  readonly isForImports: boolean;
}

export type Statement =
  | FunctionNode
  | ClassNode
  | Assignment
  | Import
  | (Ordered & { readonly kind: 'delete'; readonly name: string })
  | Conditional
  | Attempt;

export interface Parsed {
  readonly body: readonly Statement[];
  readonly doc?: string;
}
