// The fast way to call Python. Packing a call into one wire takes many times as long as the call itself. So once a shape
// of call is hot, Python gets a function for it, which takes the values as they are. A shape is the names of the
// keywords and the `Form` of each argument. A call with any other argument, such as a list, always goes as one wire.

import type { Helper } from './helper.js';
import type { Link } from './link.js';
import type { Wire } from './wire.js';

/** Compiling a function takes far longer than a call, so a shape that is seldom used gets none. */
export const HOT = 30;

/** This bounds the memory for a function whose `*args` or `**kwargs` differ from call to call. */
const MOST_SHAPES = 200;

/** What Python does with a value to get the argument: nothing, make a float of it, or look it up. */
type Form = 'bare' | 'float' | 'handle';

type Caller = ReturnType<Helper['caller']>;

/** A shape, with the shapes that have one more argument. */
class Shape {
  bare: Shape | undefined;
  float: Shape | undefined;
  handle: Shape | undefined;
  /** The name of a keyword is a step of its own, before that of its form. */
  named: Map<string, Shape> | undefined;
  calls = 0;
  caller: Caller | undefined;
}

function formOf(wire: Wire): Form | undefined {
  if (typeof wire !== 'object') return 'bare';
  const tag = (wire as unknown[])[0];
  return tag === 'float' || tag === 'handle' ? tag : undefined;
}

/** The shapes in which one function has been called. */
export class Shapes {
  readonly #link: Link;
  /** The key of the object whose member is called, or `null` if each call brings that. */
  readonly #owner: number | null;
  readonly #member: string;
  readonly #result: number;
  readonly #empty = new Shape();
  #count = 0;

  constructor(link: Link, owner: number | null, member: string, result: number) {
    this.#link = link;
    this.#owner = owner;
    this.#member = member;
    this.#result = result;
  }

  #added(): Shape | undefined {
    return this.#count++ < MOST_SHAPES ? new Shape() : undefined;
  }

  #named(shape: Shape, name: string): Shape | undefined {
    const known = shape.named?.get(name);
    // Python takes this name in a dictionary of keywords, but does not compile a call that has it.
    if (known || name === '__debug__') return known;
    const added = this.#added();
    if (added) (shape.named ??= new Map()).set(name, added);
    return added;
  }

  /** Counts a call, whose last wires are the keywords `keys`. If its shape is hot, this gives the function for that. */
  callerFor(wires: readonly Wire[], keys: readonly string[]): Caller | undefined {
    let shape: Shape | undefined = this.#empty;
    for (let index = 0, key = keys.length - wires.length; shape && index < wires.length; index++, key++) {
      const form = formOf(wires[index]);
      if (key >= 0) shape = this.#named(shape, keys[key] as string);
      // Each property is named, since reading one by a computed key is slower.
      if (!shape || !form) return undefined;
      if (form === 'bare') shape = shape.bare ??= this.#added();
      else shape = form === 'float' ? (shape.float ??= this.#added()) : (shape.handle ??= this.#added());
    }
    if (shape && !shape.caller && ++shape.calls > HOT)
      shape.caller = this.#link.helper.caller(
        JSON.stringify([this.#owner, this.#member, this.#result, wires.map(formOf), keys]),
      );
    return shape?.caller;
  }

  /** Runs the function from `callerFor`, for a member of the object with this key. It uses `wires` up. */
  run(caller: Caller, key: number, wires: Wire[]): Wire {
    for (let index = 0; index < wires.length; index++)
      if (typeof wires[index] === 'object') wires[index] = (wires[index] as unknown[])[1];
    return this.#owner === null ? caller(key, ...wires) : caller(...wires);
  }
}
