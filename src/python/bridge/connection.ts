// One connection to Python: it sends requests, serves errands, and keeps both sides' numbers for things.

import type { Generated, Plan } from '../plan.js';
import { CycleBreaker } from './objects/cycles.js';
import { planFor, run } from './objects/errands.js';
import { Exports } from './objects/exported.js';
import { hold } from './objects/handles.js';
import { currentScope, inScope, limitOriginals, listeners } from './objects/lifetime.js';
import { NOTHING, type Held, type Lease, type Link } from './objects/link.js';
import { mode } from './objects/modes.js';
import { Tables } from './objects/tables.js';
import { viewOf } from './objects/views/view.js';
import type { Answer, Description, Errand, Packet, Request, Settlement } from './protocol/messages.js';
import type { CallShape, Open, Shortcut, Transport } from './transport/transport.js';
import { hasKind } from './values/choice.js';
import { Ledger, type Loan } from './values/loans.js';
import { Reader, tooLarge, type Context, type Source } from './values/reader.js';
import { Writer, type Target } from './values/writer.js';

export class Connection implements Link, Source, Target {
  readonly tables: Tables;
  readonly held: Map<number, WeakRef<Held>> = new Map();
  readonly lasting: Set<Lease> = new Set();
  readonly ledger: Ledger = new Ledger();
  readonly exports: Exports = new Exports();
  clock = 0;
  readonly #transport: Transport;
  readonly #cycles = new CycleBreaker(this, this.exports);
  readonly #descriptions: Description[] = [];
  /** What to do when each of Python's tasks has ended, by ticket. */
  readonly #waiting = new Map<number, (packet: Packet<Errand>, answer: Answer) => void>();
  /** How many errands are running. */
  #serving = 0;
  /** Whether the answer to an errand has lent containers. Their loan ends when Python's outermost call does. */
  #hasLooseLoans = false;

  constructor(open: Open, generated: Generated) {
    this.tables = new Tables(generated);
    this.#transport = open((packet) => this.#serve(packet));
    this.ask({
      kind: 'start',
      sources: generated.sources,
      files: generated.files ?? [],
      classes: this.tables.classes(),
    });
  }

  writer(): Writer {
    return new Writer(this);
  }

  isNative(value: object): boolean {
    return !!this.#transport.isNative?.(value);
  }

  ask(request: Request, writer?: Writer): unknown {
    const body = mode.isLive ? { isLive: true, ...request, areErrandsLive: true } : request;
    const shared = 'target' in request ? this.ledger.lentTo(request.target) : undefined;
    const packet = this.#sealed(body, writer ?? (shared && this.writer()), shared, request.kind === 'call');
    return this.#resultIn(this.#transport.send(packet), writer);
  }

  hasLoans(key: number): boolean {
    return this.ledger.isLazy(key);
  }

  shortcut(shape: CallShape): Shortcut | undefined {
    return this.#transport.shortcut?.(shape);
  }

  resultOf(given: ReturnType<Shortcut>, plan: Plan): unknown {
    if (typeof given === 'object' && given !== null) return this.#resultIn(given);
    this.clock++;
    if (this.#hasLooseLoans) this.#endLooseLoans();
    if (typeof given === 'bigint' && (hasKind(plan, 'int') || !hasKind(plan, 'any'))) throw tooLarge();
    return given;
  }

  objectFor(...[sent, context, contents]: Parameters<Source['objectFor']>): unknown {
    if (sent.kind === 'promise') return this.#promiseFor(sent.ticket, context);
    const plan = this.tables.planIn(sent.plan);
    if (sent.kind === 'view') return viewOf(this, sent.key, sent.form, plan, contents);
    return hold(this, sent.key, this.#descriptions[sent.description] as Description, plan);
  }

  #resultIn(packet: Packet<Answer>, writer?: Writer): unknown {
    try {
      return this.#reader(packet, { areIntsBig: mode.areIntsBig, frozen: writer?.frozen }).result(packet.message.body);
    } finally {
      if (this.#hasLooseLoans) this.#endLooseLoans();
      if (packet.message.keeper) limitOriginals();
    }
  }

  #endLooseLoans(): void {
    if (this.#serving || !this.#hasLooseLoans) return;
    this.#hasLooseLoans = false;
    this.ask({ kind: 'review' });
  }

  /** `shared` are the loans to look at for changes, besides those that the values refer to. */
  #sealed<Body>(body: Body, writer?: Writer, shared: readonly Loan[] = [], isForCall = false): Packet<Body> {
    const changes = writer?.changes(shared);
    for (const exported of writer?.exported ?? []) this.exports.add(exported);
    if (writer?.exported.length) this.#cycles.watch();
    for (const [loan, parts] of writer?.renewed ?? []) loan.parts = parts;
    if (writer?.loans.length) this.ledger.begin(writer.batch, writer.loans, isForCall);
    const [plans, named] = [this.tables.untold.splice(0), this.tables.untoldNames.splice(0)];
    const message = {
      body,
      ...(changes?.length && { changes }),
      ...(plans.length && { plans }),
      ...(named.length && { named }),
      ...(writer?.loans.length && { batch: writer.batch }),
    };
    return { message, attachments: writer?.attachments ?? [] };
  }

  #reader(packet: Packet<unknown>, context: Context): Reader {
    this.clock++;
    for (const each of packet.message.descriptions ?? []) this.#descriptions.push(each);
    return new Reader(packet, this, context);
  }

  #promiseFor(ticket: number, context: Context): Promise<unknown> {
    // The handles in a task's result belong to the scope in which the wait began.
    const scope = currentScope();
    listeners.count++;
    this.ledger.doubt('coroutine');
    const promise = new Promise((resolve, reject) =>
      this.#waiting.set(ticket, (packet, answer) => {
        listeners.count--;
        try {
          resolve(inScope(scope, () => this.#reader(packet, context).result(answer)));
        } catch (error) {
          reject(error);
        }
      }),
    );
    this.exports.tickets.set(promise, ticket);
    return promise;
  }

  /**
   * Hands on the answer for what `action` gives. If that throws, or its result cannot cross, the answer is the error.
   */
  #answering<Result>(
    action: () => unknown,
    plan: Plan,
    what: string,
    seal: (answer: Answer, writer: Writer, isLast: boolean) => Result,
  ): Result {
    const raising = (error: unknown, isLast: boolean): Result => {
      const writer = this.writer();
      return seal({ kind: 'raise', value: writer.thrown(error) }, writer, isLast);
    };
    try {
      const [result, writer] = [action(), this.writer()];
      return seal(
        result === NOTHING ? { kind: 'nothing' } : { kind: 'return', value: writer.write(result, plan, what) },
        writer,
        false,
      );
    } catch (error) {
      try {
        return raising(error, false);
      } catch {
        // A change to a lent container cannot cross, so the error goes without the changes.
        return raising(error, true);
      }
    }
  }

  #serve(packet: Packet<Errand>): Packet<Answer> {
    const errand = packet.message.body;
    this.#serving++;
    listeners.count++;
    try {
      if (errand.kind !== 'settle') return this.#perform(packet, errand);
      this.#waiting.get(errand.ticket)?.(packet, errand.answer);
      this.#waiting.delete(errand.ticket);
      return this.#sealed({ kind: 'nothing' });
    } finally {
      this.#serving--;
      listeners.count--;
      // Python goes on from here, so a reading that the errand has left open is stale.
      this.clock++;
    }
  }

  #perform(packet: Packet<Errand>, errand: Exclude<Errand, Settlement>): Packet<Answer> {
    const reader = this.#reader(packet, { areIntsBig: mode.areIntsBig });
    if (errand.kind === 'note')
      return this.#answering(
        () => (reader.all([]), NOTHING),
        'any',
        '',
        (answer, writer) => this.#sealed(answer, writer),
      );
    // The message may say that Python has dropped its target.
    const [exported, { stepping }] = [this.exports.find(errand.target), packet.message];
    const { plan: own = 'any', what: name = '' } = exported ?? {};
    const [plan, what] = [planFor(errand, own), errand.kind === 'call' ? `the result of ${name}` : name];
    const action = (): unknown => {
      const args = reader.all('args' in errand ? errand.args : []);
      if (packet.message.keeper) limitOriginals();
      if (!exported) throw new ReferenceError('Python has reached a collected JavaScript object by a weak reference');
      return run(errand, exported.value, args, this.exports);
    };
    const begin = (ticket: number) => (): unknown => (
      this.#settleLater(ticket, action() as Promise<unknown>, plan, what, stepping),
      NOTHING
    );
    return this.#answering('ticket' in errand ? begin(errand.ticket) : action, plan, what, (answer, writer, isLast) => {
      const sealed = this.#sealed(answer, writer, isLast ? [] : this.ledger.afterCallback(reader.met, stepping));
      // An errand from one of Python's tasks has no call around it, whose end would end the loan.
      const hasLoans = writer.loans.length > 0 || !!writer.lazyLoans;
      if (hasLoans && !this.#hasLooseLoans) queueMicrotask(() => this.#endLooseLoans());
      this.#hasLooseLoans ||= hasLoans;
      return sealed;
    });
  }

  #settleLater(
    ticket: number,
    promise: Promise<unknown>,
    plan: Plan,
    what: string,
    stepping?: readonly number[],
  ): void {
    const settle = (outcome: () => unknown): void => {
      const packet = this.#answering(outcome, plan, what, (answer, writer, isLast) =>
        this.#sealed<Request>(
          { kind: 'settle', ticket, answer },
          writer,
          isLast ? [] : this.ledger.afterCallback([], stepping),
        ),
      );
      this.#resultIn(this.#transport.send(packet));
    };
    promise.then(
      (value) => settle(() => value),
      (error: unknown) =>
        settle(() => {
          throw error;
        }),
    );
  }
}
