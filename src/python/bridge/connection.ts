// One connection to Python: it sends requests, serves errands, and keeps both sides' numbers for things.

import type { Generated, Plan } from '../plan.js';
import { run, type Exported } from './objects/exported.js';
import { hold } from './objects/handles.js';
import { currentScope, inScope } from './objects/lifetime.js';
import { NOTHING, type Held, type Link } from './objects/link.js';
import { Tables } from './objects/tables.js';
import type { Answer, Description, Errand, Packet, PythonObject, Request, Settlement } from './protocol/messages.js';
import type { CallShape, Open, Shortcut, Transport } from './transport/transport.js';
import { Reader } from './values/reader.js';
import { Writer } from './values/writer.js';

export class Connection implements Link {
  readonly tables: Tables;
  readonly held: Map<number, WeakRef<Held>> = new Map();
  readonly lasting: Set<Held> = new Set();
  readonly #transport: Transport;
  readonly #descriptions: Description[] = [];
  readonly #exported = new Map<number, Exported>();
  /** What to do when each of Python's tasks has ended, by ticket. */
  readonly #waiting = new Map<number, (outcome: () => unknown) => void>();

  constructor(open: Open, generated: Generated) {
    this.tables = new Tables(generated);
    this.#transport = open((packet) => this.#serve(packet));
    this.ask({ kind: 'start', sources: generated.sources, classes: this.tables.classes() });
  }

  writer(): Writer {
    return new Writer(this);
  }

  ask(request: Request, writer?: Writer): unknown {
    return this.resultOf(this.#transport.send(this.#sealed(request, writer)));
  }

  shortcut(shape: CallShape): Shortcut | undefined {
    return this.#transport.shortcut?.(shape);
  }

  resultOf(packet: Packet<Answer>): unknown {
    return this.#read(packet, (reader) => reader.result(packet.message.body));
  }

  #sealed<Body>(body: Body, writer: Writer | undefined): Packet<Body> {
    for (const [id, exported] of writer?.exported ?? []) this.#exported.set(id, exported);
    const plans = this.tables.untold.splice(0);
    return { message: plans.length ? { body, plans } : { body }, attachments: writer?.attachments ?? [] };
  }

  #read<Result>({ message, attachments }: Packet<unknown>, read: (reader: Reader) => Result): Result {
    this.#descriptions.push(...(message.descriptions ?? []));
    try {
      return read(new Reader(attachments, this.#exported, (object) => this.#objectFor(object)));
    } finally {
      for (const id of message.dropped ?? []) this.#exported.delete(id);
    }
  }

  #objectFor(object: Exclude<PythonObject, { kind: 'held' }>): unknown {
    if (object.kind === 'handle')
      return hold(
        this,
        object.key,
        this.#descriptions[object.description] as Description,
        this.tables.planIn(object.plan),
      );
    // The handles in a task's result belong to the scope in which the wait began.
    const scope = currentScope();
    return new Promise((resolve, reject) =>
      this.#waiting.set(object.ticket, (outcome) => {
        try {
          resolve(inScope(scope, outcome));
        } catch (error) {
          reject(error);
        }
      }),
    );
  }

  /** The answer for what `action` gives or throws, with the writer that has made it. */
  #answered(action: () => unknown, plan: Plan, { what, keepsMaps }: Exported): [Answer, Writer] {
    try {
      const [result, writer] = [action(), this.writer()];
      if (result === NOTHING) return [{ kind: 'nothing' }, writer];
      return [{ kind: 'return', value: writer.write(result, plan, what, keepsMaps) }, writer];
    } catch (error) {
      const writer = this.writer();
      return [{ kind: 'raise', value: writer.thrown(error) }, writer];
    }
  }

  #settle(packet: Packet<Errand>, { ticket, answer }: Settlement): void {
    this.#waiting.get(ticket)?.(() => this.#read(packet, (reader) => reader.result(answer)));
    this.#waiting.delete(ticket);
  }

  #serve(packet: Packet<Errand>): Packet<Answer> {
    const errand = packet.message.body;
    if (errand.kind === 'settle') return (this.#settle(packet, errand), this.#sealed({ kind: 'nothing' }, undefined));
    const exported = this.#exported.get(errand.target) as Exported;
    const action = (): unknown =>
      run(
        errand,
        exported.value,
        this.#read(packet, (reader) => reader.all('args' in errand ? errand.args : [])),
      );
    if ('ticket' in errand) {
      const settle = (outcome: () => unknown): void => {
        const [answer, writer] = this.#answered(outcome, exported.gives, exported);
        this.ask({ kind: 'settle', ticket: errand.ticket, answer }, writer);
      };
      (action() as Promise<unknown>).then(
        (value) => settle(() => value),
        (error: unknown) =>
          settle(() => {
            throw error;
          }),
      );
      return this.#sealed({ kind: 'nothing' }, undefined);
    }
    const plan: Plan =
      errand.kind === 'iter'
        ? ['iterator', exported.gives]
        : errand.kind === 'aiter'
          ? ['async', exported.gives]
          : exported.gives;
    return this.#sealed(...this.#answered(action, plan, exported));
  }
}
