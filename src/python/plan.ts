// What the generator tells the bridge. Users commit this, so it is a stored format: add to it, or raise `FORMAT` and
// keep reading the earlier one.

export const FORMAT = 1;

/**
 * How a value crosses, in either direction. Under `any` the value itself decides.
 * `dict` is an object in JavaScript, and `map` is a `Map`. `fixed` is a tuple with a plan for each
 * item. `async` is an asynchronous iterable. `function` has the plan of its result, and then those of its parameters.
 */
export type Plan =
  | 'any'
  | 'int'
  | 'float'
  | 'str'
  | 'bytes'
  | 'bytearray'
  | readonly [kind: 'list' | 'tuple' | 'set' | 'frozenset' | 'iterable' | 'iterator' | 'async' | 'await', item: Plan]
  | readonly ['fixed' | 'union', ...Plan[]]
  | readonly [kind: 'dict' | 'map', key: Plan, value: Plan]
  | readonly ['record', ...Field[]]
  | readonly ['function', Plan, ...Plan[]]
  | readonly [kind: 'handle', table: string];

/**
 * The plan for a parameter or a key. One that is not listed has `any`. A parameter is `generic` if its type has a type
 * variable, so that its value may come back under the same type.
 */
export type Field = readonly [name: string, plan: Plan, note?: 'generic'];

/**
 * One member of a module, a class or an instance. A `field` can be written, and a `value` cannot. `written` is the plan
 * for writing, if that differs. The name `()` is for calling the object itself, `[]` for its items, and `[async]` for
 * those of `for await`.
 */
export type Entry =
  | readonly [name: string, kind: 'value' | 'field', plan: Plan, written?: Plan]
  | readonly [name: string, kind: 'def', text: string, result: Plan, ...parameters: Field[]];

/** What a generated `index.ts` gives to `bridge`. */
export interface Generated {
  readonly format: number;
  /** The text of each module that was given as a single file. */
  readonly sources: readonly (readonly [module: string, text: string])[];
  /**
   * Each `Entry` is JSON, which costs the compiler nothing to check. A table is named `textwrap` for a module,
   * `textwrap:TextWrapper` for the instances of a class, and `textwrap:TextWrapper:class` for the class itself.
   */
  readonly tables: readonly (readonly [name: string, entries: readonly string[]])[];
}
