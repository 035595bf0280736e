// The fast way to call Python. A message takes many times as long as the call itself. So once a shape of call is hot,
// the transport is asked for a shortcut, which takes the values as they are. A shape is the names of the keywords and
// the `Form` of each argument. A call with any other argument, such as a list, always goes as a message.

import type { Tagged, Value } from '../protocol/messages.js';
import type { Form, Shortcut } from './transport.js';

/** Making a shortcut takes far longer than a call, so a shape that is seldom used gets none. */
export const HOT = 30;

/** This bounds the memory for a function whose `*args` or `**kwargs` differ from call to call. */
const MOST_SHAPES = 200;

/** A shape, with the shapes that have one more argument. */
class Shape {
  bare: Shape | undefined;
  float: Shape | undefined;
  held: Shape | undefined;
  /** The name of a keyword is a step of its own, before that of its form. */
  named: Map<string, Shape> | undefined;
  calls = 0;
  shortcut: Shortcut | undefined;
}

function formOf(value: Value): Form | undefined {
  if (typeof value !== 'object' || value === null) return 'bare';
  return value.kind === 'float' || (value.kind === 'held' && !value.member) ? value.kind : undefined;
}

/** What a shortcut takes for a value that has a form. */
export function primitiveFor(value: Value): unknown {
  if (typeof value !== 'object') return value;
  if (value === null) return undefined;
  return value.kind === 'float' ? value.value : (value as Extract<Tagged, { kind: 'held' }>).key;
}

type Make = (forms: readonly Form[], keywords: readonly string[]) => Shortcut | undefined;

/** The shapes in which one function has been called. */
export class Shapes {
  readonly #make: Make;
  readonly #empty = new Shape();
  #count = 0;

  constructor(make: Make) {
    this.#make = make;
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

  /** Counts a call, whose last arguments are the `keywords`. If its shape is hot, this gives the shortcut for that. */
  shortcutFor(args: readonly Value[], keywords: readonly string[]): Shortcut | undefined {
    let shape: Shape | undefined = this.#empty;
    for (let index = 0, key = keywords.length - args.length; shape && index < args.length; index++, key++) {
      const form = formOf(args[index] as Value);
      if (key >= 0) shape = this.#named(shape, keywords[key] as string);
      // Each property is named, since reading one by a computed key is slower.
      if (!shape || !form) return undefined;
      if (form === 'bare') shape = shape.bare ??= this.#added();
      else shape = form === 'float' ? (shape.float ??= this.#added()) : (shape.held ??= this.#added());
    }
    if (shape && !shape.shortcut && ++shape.calls > HOT)
      shape.shortcut = this.#make(args.map(formOf) as Form[], keywords);
    return shape?.shortcut;
  }
}
