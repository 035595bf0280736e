// From JavaScript to Python. The plan says what a value cannot: that `1` is a float, or that an array is a tuple.

import type { Plan } from '../../plan.js';
import { passedOn, PythonError } from '../objects/errors.js';
import { meetsProtocol, standinFor, type Exported, type Exports } from '../objects/exported.js';
import { keyOf } from '../objects/lifetime.js';
import { isForeignHandle, origins, type Link, type Writing } from '../objects/link.js';
import {
  LONG,
  MOST_DEPTH,
  type Change,
  type Column,
  type Heading,
  type Numbers,
  type Value,
} from '../protocol/messages.js';
import { canJoin, writeRows } from './bulk.js';
import { hasKind, openPlan } from './choice.js';
import { originals, type Frozen } from './copies.js';
import type { Choice, Kind, Outgoing, Parts } from './kind.js';
import { ARRAY } from './kinds/arrays.js';
import { BYTES, NUMBERS } from './kinds/buffers.js';
import { MAP, OBJECT } from './kinds/dictionaries.js';
import { WholeFloat, writeBigint, writeNumber, writeNumbers } from './kinds/numbers.js';
import { SET } from './kinds/sets.js';
import { hasChanged, type Ledger, type Loan } from './loans.js';
import { asInPython, typeInPython } from './notes.js';

const CONTAINERS: readonly Kind[] = [ARRAY, BYTES, NUMBERS, SET, MAP];

const isData = (value: object): boolean => !(Symbol.iterator in value || Symbol.asyncIterator in value);

/** The kind of container that a value crosses as. Any other value stays in JavaScript, and gets a stand-in. */
function kindFor(value: object, plan: Plan): Kind | undefined {
  if (meetsProtocol(value, plan)) return undefined;
  const kind = CONTAINERS.find((each) => each.is(value));
  // As a value of a type variable, it has to come back as a typed array.
  if (kind) return kind === NUMBERS && plan === 'variable' ? undefined : kind;
  if (value instanceof Promise || !isData(value)) return undefined;
  if ((hasKind(plan, 'iterator') || hasKind(plan, 'async')) && typeof Reflect.get(value, 'next') === 'function')
    return undefined;
  // An instance stays a JavaScript object, unless a dictionary is declared, whose type its fields may well fit.
  return OBJECT.is(value) || hasKind(plan, 'record') || hasKind(plan, 'dict') ? OBJECT : undefined;
}

/** What a writer needs of its connection. */
export interface Target extends Link {
  readonly ledger: Ledger;
  readonly exports: Exports;
  isNative(value: object): boolean;
}

/** Makes the values of one message. Nothing is kept unless that is sent, so a value that is refused leaves no trace. */
export class Writer implements Writing, Outgoing {
  readonly attachments: unknown[] = [];
  readonly exported: Exported[] = [];
  readonly loans: Loan[] = [];
  /** The loans of earlier messages that this one changes, each with its new parts. */
  readonly renewed: [Loan, Parts][] = [];
  batch = 0;
  hasView = false;
  /** The small loans of the lazy objects among the values, if there is any such object. */
  lazyLoans: Loan[] | undefined;
  isHashed = false;
  /** The frozen copies among the values, by the key of their keeper. */
  frozen: Map<number, Frozen> | undefined;
  readonly #link: Target;
  // Most calls have no container, and making these would take a good part of their time.
  #byContainer: Map<object, Loan> | undefined;
  /** The loans of earlier messages that this one refers to. */
  #met: Set<Loan> | undefined;
  /** The loans of a lazy object, which the ledger does not find, while their changes are written. */
  #shared: Map<object, Loan> | undefined;
  #what = '';
  #depth = 0;

  constructor(link: Target) {
    this.#link = link;
  }

  write(value: unknown, plan: Plan, what: string, isKey = false): Value {
    this.#what = what;
    this.isHashed = isKey;
    return this.value(value, plan);
  }

  thrown(error: unknown): Value {
    const [held, member] = origins.get(error instanceof PythonError ? error.handle : (error as object)) ?? [];
    if (held?.link === this.#link && held.description.isException && !held.isFreed && !member) {
      if (error instanceof PythonError) passedOn.set(held.handle, error);
      return { kind: 'held', key: keyOf(held) };
    }
    const id = this.#link.exports.nextId();
    this.exported.push({ id, value: error, plan: 'any', what: '' });
    return { kind: 'thrown', id, text: error instanceof Error ? `${error.name}: ${error.message}` : typeof error };
  }

  /** What JavaScript has changed in these loans, in those that the values refer to, and in all within them. */
  changes(shared: readonly Loan[]): Change[] {
    const [changes, others] = [[] as Change[], this.lazyLoans ? [...shared, ...this.lazyLoans] : shared];
    if (!others.length && !this.#met) return changes;
    const met = (this.#met ??= new Set());
    for (const loan of others) met.add(loan);
    this.#shared = new Map(
      others.flatMap((loan) => (this.#link.ledger.find(loan.container) ? [] : [[loan.container, loan]])),
    );
    // The set grows as it is walked.
    for (const loan of met) {
      const { kind, container, batch, index } = loan;
      if (kind && hasChanged(loan)) {
        const parts = kind.partsOf(container);
        this.renewed.push([loan, parts]);
        [this.#what, this.isHashed] = [loan.what, false];
        changes.push({ batch, index, ...kind.write(asInPython(kind, container, parts), loan, this) });
      } else if (Array.isArray(loan.parts.values))
        for (const part of loan.parts.values) {
          const within = typeof part === 'object' && this.#link.ledger.find(part);
          if (within) met.add(within);
        }
    }
    return changes;
  }

  value(value: unknown, plan: Plan): Value {
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number') return this.#number(value, plan, false);
    if (value === null || value === undefined) return null;
    if (typeof value === 'bigint') return writeBigint(value);
    if (typeof value === 'symbol') return this.#standin(value, plan);
    const known = this.#pythonsOwn(value, plan);
    if (known) return known;
    if (typeof value === 'function') return this.#standin(value, plan);
    if (value instanceof WholeFloat) return this.#number(value.value, plan, true);
    if (value instanceof Date && plan !== 'variable') return this.#moment(value);
    // An iterable keeps to what a `Map` gives in JavaScript, which is pairs.
    if (value instanceof Map && hasKind(plan, 'iterable') && !hasKind(plan, 'map') && !hasKind(plan, 'dict'))
      return this.value([...value], plan);
    const kind = kindFor(value, plan);
    return kind ? this.#container(kind, value, plan) : this.#standin(value, plan);
  }

  column(items: readonly unknown[], plan: Plan): Column {
    const [first] = items;
    const isNumber = typeof first === 'number' || first instanceof WholeFloat;
    const bulk = items.length >= LONG && (isNumber ? writeNumbers(items, plan, this) : this.#rows(items, plan));
    if (bulk) return bulk;
    // Unlike `map`, this sees the holes of a sparse array.
    const values: Value[] = [];
    for (let index = 0; index < items.length; index++) values.push(this.value(items[index], plan));
    return values;
  }

  hashed(items: readonly unknown[], plan: Plan): Column {
    const { isHashed } = this;
    this.isHashed = true;
    const column = this.column(items, plan);
    this.isHashed = isHashed;
    return column;
  }

  numbers({ buffer, byteOffset, byteLength }: ArrayBufferView, format: string): Numbers {
    return {
      kind: 'numbers',
      format,
      attachment: this.attachments.push(new Uint8Array(buffer, byteOffset, byteLength)) - 1,
    };
  }

  #number(value: number, plan: Plan, wasFloat: boolean): Value {
    const written = writeNumber(value, plan, wasFloat);
    if (written !== undefined) return written;
    throw new TypeError(
      `${this.#what} ${this.#depth ? `has ${value} where it needs an int` : `must be an int, not ${value}`}`,
    );
  }

  /** The value for what stands for a Python object: a handle, a view, or a frozen copy whose original is there. */
  #pythonsOwn(value: object, plan: Plan): Value | undefined {
    const [held, member] = origins.get(value) ?? [];
    if (held ? held.link !== this.#link : isForeignHandle(value))
      throw new TypeError(`${this.#what} is a handle of another connect()`);
    if (held?.view?.moved) return this.value(held.view.moved, plan);
    if (held?.view) this.hasView = true;
    const lent = held && this.#link.ledger.lentTo(held.key);
    if (lent) (this.lazyLoans ??= []).push(...lent);
    if (held) return member ? { kind: 'held', key: keyOf(held), member } : { kind: 'held', key: keyOf(held) };
    const [frozen, index = 0] = originals.get(value) ?? [];
    // Where a list is declared, the copy of a tuple has to become one.
    const isConverted = hasKind(plan, 'list') && typeInPython(value) === 'tuple';
    if (frozen?.keeper.link === this.#link && !frozen.keeper.isFreed && !isConverted) {
      (this.frozen ??= new Map()).set(frozen.keeper.key, frozen);
      return { kind: 'original', key: keyOf(frozen.keeper), index };
    }
    return this.#link.isNative(value) ? { kind: 'native', attachment: this.attachments.push(value) - 1 } : undefined;
  }

  #standin(value: object | symbol, plan: Plan): Value {
    if (this.#link.exports.closed.has(value as object))
      throw new TypeError(`${this.#what} is an iterator that Python has closed, by leaving a loop over it`);
    const id = this.#link.exports.idOf(value);
    const exported = { id, value, plan: this.#link.exports.planFor(id, plan), what: this.#what };
    this.exported.push(exported);
    return standinFor(exported, this.#link.tables, this.#link.exports, (primitive) => this.value(primitive, 'any'));
  }

  #lend(container: object, kind: Kind | undefined, { type, plan }: Choice, parts: Parts): void {
    const batch = (this.batch ||= this.#link.ledger.nextNumber());
    const loan = { container, kind, type, plan, batch, index: this.loans.length, what: this.#what, parts };
    this.loans.push(loan);
    (this.#byContainer ??= new Map()).set(container, loan);
  }

  #loanOf(container: object): Loan | undefined {
    return this.#byContainer?.get(container) ?? this.#shared?.get(container) ?? this.#link.ledger.find(container);
  }

  #referTo(loan: Loan): Value {
    if (loan.batch !== this.batch) (this.#met ??= new Set()).add(loan);
    return { kind: 'lent', batch: loan.batch, index: loan.index };
  }

  #moment(date: Date): Value {
    if (Number.isNaN(date.getTime())) throw new TypeError(`${this.#what} has an invalid Date`);
    this.#lend(date, undefined, { type: 'tuple', plan: 'any' }, { values: [] });
    return { kind: 'datetime', milliseconds: date.getTime() };
  }

  #heading({ form }: Kind, { type, plan }: Choice): Heading {
    return { type, form, plan: this.#link.tables.indexOf(plan) };
  }

  #deeper(): void {
    if (++this.#depth > MOST_DEPTH) throw new RangeError(`${this.#what} nests more than ${MOST_DEPTH} deep`);
  }

  #container(kind: Kind, container: object, plan: Plan): Value {
    const loan = this.#loanOf(container);
    // Under an open plan any type will do, and a container that holds itself has to be found again.
    if (loan && plan === openPlan(plan) && !this.isHashed) return this.#referTo(loan);
    const choice = kind.choose(container, plan, typeInPython(container), this);
    if (loan?.type === choice.type) return this.#referTo(loan);
    const parts = kind.partsOf(container);
    this.#lend(container, kind, choice, parts);
    this.#deeper();
    const contents = kind.write(asInPython(kind, container, parts), choice, this);
    this.#depth--;
    return { kind: 'container', ...this.#heading(kind, choice), ...contents };
  }

  /** The column for arrays or objects that are all alike, and all new to Python. */
  #rows(items: readonly unknown[], plan: Plan): Column | undefined {
    const kind: Kind = Array.isArray(items[0]) ? ARRAY : OBJECT;
    const hasProtocol = hasKind(plan, 'protocol');
    const isRow = (item: unknown): item is object =>
      typeof item === 'object' &&
      item !== null &&
      !origins.has(item) &&
      !originals.has(item) &&
      !(hasProtocol && meetsProtocol(item, plan)) &&
      (kind === ARRAY ? Array.isArray(item) : OBJECT.is(item) && isData(item) && !isForeignHandle(item));
    const [first] = items;
    if (!isRow(first)) return undefined;
    const [was, start, rows] = [typeInPython(first), this.loans.length, [] as Parts[]];
    const choice = kind.choose(first, plan, was, this);
    const isUnion = plan[0] === 'union';
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (!isRow(item) || this.#loanOf(item)) break;
      const type = typeInPython(item);
      const own = isUnion || type !== was ? kind.choose(item, plan, type, this) : choice;
      if (own.type !== choice.type || own.plan !== choice.plan) break;
      const parts = kind.partsOf(item);
      this.#lend(item, kind, choice, parts);
      rows.push(type ? asInPython(kind, item, parts) : parts);
    }
    if (rows.length < items.length || !canJoin(rows, choice.plan)) {
      for (const { container } of this.loans.splice(start)) this.#byContainer?.delete(container);
      return undefined;
    }
    this.#deeper();
    const column = writeRows(rows, this.#heading(kind, choice), choice.plan, this);
    this.#depth--;
    return column;
  }
}
