// The form in which values cross, in both directions.
//
// A wire is a primitive, with `undefined` for `None`, or an array that starts with a tag, such as `['float', 1]`.
// `python/decode.ts` has the tags on the way to Python, and `inbound.ts` those on the way back.
//
// A "column" is a wire that stands for a list, and every container is made of columns: `['dict', keys, values]`. Python
// is slow to treat many values one by one, so a long column takes one of the forms that it can treat in bulk:
//
//   ['list', wires]                 each item by itself, which always works
//   ['numbers', typed array]        numbers, to Python
//   ['json', bytes]                 strings or integers, from Python
//   ['split', ends, items]          lists, with all their items in one column
//   ['zip', ...columns]             tuples of one length, with a column for each place
//   ['records', keys, rows]         dictionaries with the same keys
//   ['dicts', key lists, rows]      other dictionaries

export type Wire = unknown;

/** From this many items on, a column crosses in bulk. */
export const LONG = 16;

/** A JavaScript value that Python holds. Pyodide passes an instance of a class as it is, where it would copy an object. */
export class Box {
  readonly value: unknown;
  /** Calls the function, steps the iterator or awaits the promise. */
  readonly run: ((wire?: Wire) => unknown) | undefined;

  constructor(value: unknown, run?: (wire?: Wire) => unknown) {
    this.value = value;
    this.run = run;
  }

  describe(): string {
    return this.value instanceof Error ? `${this.value.name}: ${this.value.message}` : typeof this.value;
  }
}
