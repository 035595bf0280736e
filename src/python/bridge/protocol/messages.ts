// The protocol: all that JavaScript and Python say to each other. `python/` is the other half.
//
// A message is JSON, with bulk data attached. Each `Request` and each `Errand` gets one `Answer`, and either side may ask
// something of the other before it answers. Objects stay at home and cross as numbers: a `key` stands for one of
// Python's, and an `id` for one of JavaScript's.

import type { Plan } from '../../plan.js';

export interface Packet<Body> {
  readonly message: Message<Body>;
  /** The bulk data. A value names a piece by its `attachment`, which is an index here. */
  readonly attachments: readonly Uint8Array[];
}

export interface Message<Body> {
  readonly body: Body;
  /** To Python: plans that it has not seen. They are numbered on from the earlier ones, for each `PlanIndex`. */
  readonly plans?: readonly Plan[];
  /** From Python: descriptions that JavaScript has not seen, numbered likewise. */
  readonly descriptions?: readonly Description[];
  /** From Python: the ids that it no longer uses, once this message has been read. */
  readonly dropped?: readonly number[];
}

export type PlanIndex = number;

// ---- Values

/** A bare number is a `float` if it has a fraction, and else an `int`. */
export type Value = null | boolean | number | string | Tagged;

export type Tagged = Exact | Bytes | Items | Entries | PythonObject | JavaScriptObject;

/** A number that would change if it were bare. A `float` that JSON lacks, such as `NaN` or `-0`, is given as text. */
export type Exact =
  { readonly kind: 'int'; readonly hex: string } | { readonly kind: 'float'; readonly value: number | string };

export interface Bytes {
  readonly kind: 'bytes';
  readonly type: 'bytes' | 'bytearray';
  readonly attachment: number;
}

export interface Items {
  readonly kind: 'items';
  readonly type: 'list' | 'tuple' | 'set' | 'frozenset';
  readonly values: Column;
}

/** A dictionary. In JavaScript a `dict` is an object, and a `map` is a `Map`. A `kept map` comes back as one. */
export interface Entries {
  readonly kind: 'entries';
  readonly type: 'dict' | 'map' | 'kept map';
  readonly keys: Column;
  readonly values: Column;
}

/** The parts of a container. Python is slow to treat values one by one, so a long column takes a form of `Bulk`. */
export type Column = readonly Value[] | Bulk;

export type Bulk =
  /** Numbers in the machine's own form, by the codes of Python's `array`. */
  | { readonly kind: 'numbers'; readonly format: 'i' | 'd'; readonly attachment: number }
  /** Containers, with all their parts in one column, and the place where each ends. */
  | {
      readonly kind: 'rows';
      readonly type: RowType;
      readonly ends: Column;
      readonly keys?: Column;
      readonly values: Column;
    }
  /** Containers of one length, or dictionaries with the same keys, with a column for each place. */
  | {
      readonly kind: 'table';
      readonly type: RowType;
      readonly keys?: readonly string[];
      readonly columns: readonly Column[];
    };

export type RowType = 'list' | 'tuple' | 'dict';

/** From this many items on, a column crosses in bulk. */
export const LONG = 16;

export type PythonObject =
  /** From Python. `plan` is the one that it crossed under, as JSON. */
  | { readonly kind: 'handle'; readonly key: number; readonly description: number; readonly plan: string }
  /** From Python: an awaitable that is running. It ends with an errand that has this ticket. */
  | { readonly kind: 'promise'; readonly ticket: number }
  /** To Python: the object behind a handle, or a member of it. */
  | { readonly kind: 'held'; readonly key: number; readonly member?: string };

export type JavaScriptObject =
  /** To Python, which makes a stand-in with these abilities. */
  | { readonly kind: 'object'; readonly id: number; readonly abilities: readonly Ability[] }
  | { readonly kind: 'function'; readonly id: number; readonly name: string; readonly parameters: readonly PlanIndex[] }
  /** To Python: what JavaScript has thrown. It becomes an exception with this text. */
  | { readonly kind: 'thrown'; readonly id: number; readonly text: string }
  /** From Python: the value behind any of those. */
  | { readonly kind: 'returning'; readonly id: number };

export type Ability = '__iter__' | '__next__' | '__aiter__' | '__anext__' | '__await__';

/** What JavaScript has to know of a class, to make handles for its instances. A class object has its own. */
export interface Description {
  readonly className: string;
  /** The generated tables that have its members, in the order of search. */
  readonly tables: readonly string[];
  readonly isCallable: boolean;
  readonly isClass: boolean;
  readonly isIterable: boolean;
  readonly isIterator: boolean;
  readonly isAsyncIterable: boolean;
}

// ---- Questions and answers. Only the fields `value` and `args` hold values. `target` is a key, or for an errand an id.

/** What JavaScript asks of Python. `result` is the plan for the answer. */
export type Request = { readonly result?: PlanIndex } & (
  | {
      readonly kind: 'start';
      readonly sources: readonly (readonly [string, string])[];
      readonly classes: readonly string[];
    }
  | { readonly kind: 'import'; readonly name: string }
  /** Calls a member, or with an empty name the object. The last of `args` go under the names in `keywords`. */
  | {
      readonly kind: 'call';
      readonly target: number;
      readonly name: string;
      readonly args: readonly Value[];
      readonly keywords: readonly string[];
    }
  | { readonly kind: 'get'; readonly target: number; readonly name: string }
  | { readonly kind: 'set'; readonly target: number; readonly name: string; readonly value: Value }
  | { readonly kind: 'isinstance'; readonly target: number; readonly value: Value }
  /** Python's functions of these names. `anext` gives a promise. */
  | { readonly kind: 'str' | 'iter' | 'next' | 'aiter' | 'anext'; readonly target: number }
  | { readonly kind: 'free'; readonly keys: readonly number[] }
  | Settlement
);

/** What Python asks of JavaScript. */
export type Errand =
  | {
      readonly kind: 'call';
      readonly target: number;
      readonly args: readonly Value[];
      readonly keywords: readonly string[];
    }
  | { readonly kind: 'iter' | 'next' | 'aiter'; readonly target: number }
  /** The outcome comes later, in a request that has this ticket. */
  | { readonly kind: 'await' | 'anext'; readonly target: number; readonly ticket: number }
  | Settlement;

/** Ends a wait of the other side. */
export interface Settlement {
  readonly kind: 'settle';
  readonly ticket: number;
  readonly answer: Answer;
}

export type Answer =
  | { readonly kind: 'return'; readonly value: Value }
  /** Python adds a `report`, unless the value is one that JavaScript has thrown. */
  | { readonly kind: 'raise'; readonly value: Value; readonly report?: Report }
  /** An iterator has no more items. */
  | { readonly kind: 'nothing' };

export interface Report {
  readonly type: string;
  readonly message: string;
  readonly traceback: string;
}
