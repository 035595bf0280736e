// The JavaScript objects that Python holds, and the errands that it has for them.

import { kw } from 'callsig';
import type { Plan } from '../../plan.js';
import type { Errand, Settlement } from '../protocol/messages.js';
import { NOTHING } from './link.js';

export interface Exported {
  readonly value: unknown;
  /** The plan for what it gives: the result of a function or a promise, or the items of an iterable. */
  readonly gives: Plan;
  /** The words that name it in an error. */
  readonly what: string;
  readonly keepsMaps: boolean;
}

const itemIn = ({ done, value }: IteratorResult<unknown>): unknown => (done ? NOTHING : value);

/** Does an errand, whose values are `args`. For one with a ticket, this gives a promise. */
export function run(errand: Exclude<Errand, Settlement>, value: unknown, args: unknown[]): unknown {
  switch (errand.kind) {
    case 'call': {
      const named = args.splice(args.length - errand.keywords.length);
      const keywords = Object.fromEntries(errand.keywords.map((name, index) => [name, named[index]]));
      return (value as (...args: unknown[]) => unknown)(...args, ...(named.length ? [kw(keywords)] : []));
    }
    case 'iter':
      return (value as Iterable<unknown>)[Symbol.iterator]();
    case 'aiter':
      return (value as AsyncIterable<unknown>)[Symbol.asyncIterator]();
    case 'next':
      return itemIn((value as Iterator<unknown>).next());
    case 'anext':
      return Promise.resolve()
        .then(() => (value as AsyncIterator<unknown>).next())
        .then(itemIn);
    case 'await':
      return value;
  }
}
