// The containers that Python has on loan. Python works on a copy of each, and for as long as the loan lasts, each side
// tells the other what it has changed. `python/loans.py` is the other half.

import type { Choice, Kind, Parts } from './kind.js';

export interface Loan extends Choice {
  readonly container: object;
  /** A `Date` has none. */
  readonly kind: Kind | undefined;
  readonly batch: number;
  readonly index: number;
  /** The words that name its argument in an error. */
  readonly what: string;
  /** What it held when the two sides last agreed. */
  parts: Parts;
}

export interface Batch {
  readonly loans: readonly Loan[];
  readonly size: number;
  /** Whether a callback has run, whose changes Python may not have been told. */
  isDoubtful: boolean;
}

/** Up to this size of all loans, a callback shares every change. Beyond it, each callback would take too long. */
const SMALL = 1000;

/** What a batch adds to that size by itself, since each takes time to look at. */
const BATCH_SIZE = 100;

function areSame(first: ArrayLike<unknown> = [], second: ArrayLike<unknown> = []): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) if (!Object.is(first[index], second[index])) return false;
  return true;
}

/** Whether JavaScript has changed a container that can change in Python too. */
export function hasChanged({ container, kind, type, parts }: Loan): boolean {
  if (!kind || type === 'tuple' || type === 'frozenset' || type === 'bytes') return false;
  const { keys, values } = kind.partsOf(container);
  return !areSame(values, parts.values) || !areSame(keys, parts.keys);
}

export class Ledger {
  readonly #batches = new Map<number, Batch>();
  readonly #byContainer = new Map<object, Loan>();
  /** The batches that `#byContainer` lacks. Most loans end before anything is looked up. */
  readonly #unindexed = new Set<Batch>();
  /** The batches of calls that no callback has met yet. */
  readonly #trusted = new Set<Batch>();
  #size = 0;
  #lastNumber = 0;

  nextNumber(): number {
    return ++this.#lastNumber;
  }

  begin(number: number, loans: readonly Loan[], isForCall: boolean): void {
    const size = loans.reduce((sum, { parts }) => sum + 1 + parts.values.length, BATCH_SIZE);
    const batch = { loans, size, isDoubtful: false };
    this.#batches.set(number, batch);
    this.#unindexed.add(batch);
    if (isForCall) this.#trusted.add(batch);
    this.#size += size;
  }

  /** Ends a batch. It gives a loan that JavaScript has changed without Python's knowing, if there is one. */
  end(number: number): Loan | undefined {
    const batch = this.#batches.get(number) as Batch;
    this.#batches.delete(number);
    this.#trusted.delete(batch);
    this.#size -= batch.size;
    if (!this.#unindexed.delete(batch))
      for (const loan of batch.loans)
        if (this.#byContainer.get(loan.container) === loan) this.#byContainer.delete(loan.container);
    return batch.isDoubtful ? batch.loans.find(hasChanged) : undefined;
  }

  at(batch: number, index: number): Loan {
    return this.#batches.get(batch)?.loans[index] as Loan;
  }

  find(container: unknown): Loan | undefined {
    if (!this.#size) return undefined;
    for (const { loans } of this.#unindexed) for (const loan of loans) this.#byContainer.set(loan.container, loan);
    if (this.#unindexed.size) this.#unindexed.clear();
    return this.#byContainer.get(container as object);
  }

  /** The loans to look at after a callback, which has been given those in `met`. */
  afterCallback(met: readonly Loan[]): readonly Loan[] {
    if (this.#size <= SMALL) return [...this.#batches.values()].flatMap(({ loans }) => loans);
    for (const batch of this.#trusted) batch.isDoubtful = true;
    this.#trusted.clear();
    return met.filter(({ batch }) => this.#batches.has(batch));
  }
}
