import type { ParameterKind, Schema } from '../../types/signature/parameter.js';

/** A parameter as the binder sees it. */
export interface Slot {
  readonly name: string;
  /** A `fixed` slot is one that `partial` has closed: no argument reaches it, so it always takes its default. */
  readonly kind: ParameterKind | 'fixed';
  readonly optional: boolean;
  /** The default as it was declared, for `sig.parameters`. */
  readonly default?: unknown;
  /** Gives the default for one call. A slot without it has no default. */
  readonly make?: (() => unknown) | undefined;
  readonly schema?: Schema | undefined;
  /** A placeholder made this optional parameter required, and `undefined` still stands for its default. */
  readonly wasOptional?: boolean | undefined;
  /** A fixed keyword made this required parameter optional. */
  readonly wasRequired?: boolean | undefined;
  /**
   * The schema and default of a function that is called and not looked through, such as a proxy. That function applies
   * them itself, so they are kept here, where the binder does not see them: see `derive/foreign.ts`.
   */
  readonly declared?: Pick<Slot, 'default' | 'make' | 'schema'> | undefined;
  /** How `partial` gave the value that is now the default. */
  readonly fixedBy?: 'position' | 'keyword' | undefined;
}

/** A signature, indexed for binding. */
export interface Table {
  readonly slots: readonly Slot[];
  readonly positional: readonly Slot[];
  /** The slots that a keyword can fill, each with its place among the positionals, or `Infinity`. */
  readonly byName: ReadonlyMap<string, number>;
  /** Names that an earlier argument has used, so that they are "multiple values" as keywords. */
  readonly taken: readonly string[];
  /** Those of them that a wrapper supplies. The caller has given no value for one, so it is an "unexpected keyword". */
  readonly supplied?: readonly string[] | undefined;
  readonly varPositional: Slot | undefined;
  readonly varKeyword: Slot | undefined;
  /** Whether some parameter has a name that objects inherit, such as `toString`. The record then has no prototype. */
  readonly inherits: boolean;
  /** For each keyword, the index of its slot, or -1 if it is taken. */
  readonly byKey: ReadonlyMap<string, number>;
  /** For each positional, the index of its slot. */
  readonly places: readonly number[];
  readonly hasSchemas: boolean;
  /** The binder that `bind` runs for this table. It is made on first use: see `function/list.ts`. */
  listBinder: ((args: readonly unknown[], kwargs?: unknown) => unknown) | undefined;
}

/** The arguments as they were given, each at the index of its slot. One that was not given leaves a hole. */
export type Given = unknown[];

/** Whether the slot at `index` got a value. For an optional parameter, `undefined` counts as not given. */
export const isGiven = (slot: Slot, given: Given, index: number): boolean =>
  given[index] !== undefined || (!slot.optional && !slot.wasOptional && index in given);

export const isPositional = (slot: Slot): boolean => slot.kind.startsWith('positional');

/**
 * A copy of a slot with every key, in one order. All slots then share a hidden class, which keeps reading them fast.
 */
function uniform({
  name,
  kind,
  optional,
  default: value,
  make,
  schema,
  wasOptional,
  wasRequired,
  declared,
  fixedBy,
}: Slot): Slot {
  return { name, kind, optional, default: value, make, schema, wasOptional, wasRequired, declared, fixedBy };
}

/** The names that are closed come from the table that this one is made from. */
export function tabulate(given: readonly Slot[], { taken = [], supplied }: Partial<Table> = {}): Table {
  const slots = given.map(uniform);
  const positional: Slot[] = [];
  const places: number[] = [];
  const byName = new Map<string, number>();
  const byKey = new Map(taken.map((name) => [name, -1]));
  slots.forEach((slot, index) => {
    if (slot.kind === 'positional-or-keyword') byName.set(slot.name, positional.length);
    if (slot.kind === 'keyword-only') byName.set(slot.name, Infinity);
    if (byName.has(slot.name)) byKey.set(slot.name, index);
    if (isPositional(slot)) places[positional.push(slot) - 1] = index;
  });
  return {
    slots,
    positional,
    byName,
    byKey,
    places,
    hasSchemas: slots.some((slot) => slot.schema),
    listBinder: undefined,
    taken,
    supplied,
    varPositional: slots.find((slot) => slot.kind === 'var-positional'),
    varKeyword: slots.find((slot) => slot.kind === 'var-keyword'),
    inherits: slots.some((slot) => slot.name in {}),
  };
}

export const namesIn = (slots: readonly Slot[]): string[] => slots.map((slot) => slot.name);

export const requiredOf = (slots: readonly Slot[]): Slot[] => slots.filter((slot) => !slot.optional);

export const isVariadic = (slot: Slot): boolean => slot.kind.startsWith('var');

/** `name`, with as many `_` after it as make it unused. */
export const unused = (name: string, used: readonly string[]): string =>
  used.includes(name) ? unused(`${name}_`, used) : name;
