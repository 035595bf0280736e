// Writes the declarations and the tables: for each module that was asked for, and for each class that those lead to.

import type { Entry } from '../../plan.js';
import { typesIn } from '../model/callables.js';
import { derivesFrom, keysOf, lineageOf } from '../model/classes.js';
import { constructorOf, fieldNamesOf, isAbstract } from '../model/constructors.js';
import { docOf, moduleDoc } from '../model/docs.js';
import { classMembers, moduleMembers, type Member } from '../model/members.js';
import { fullName, type ClassDefinition, type Module } from '../model/names.js';
import { variablesIn, type InstanceType } from '../model/types.js';
import { callableFor, hoverFor, withVariables, type Callable } from './functions.js';
import { asyncItemOf, itemOf } from './items.js';
import { brandArguments, typescriptFor, type Context } from './mapping.js';
import { fieldEntry, planOf } from './plans.js';
import { itemsOf, shapeOf, tableOf, type Direction } from './shapes.js';
import { commentFor, identifierFor, indented, keyFor, quoted } from './text.js';

/** What is written for one module. */
export interface Sheet {
  readonly declarations: Map<string, string>;
  readonly imports: Set<string>;
}

export interface Written {
  readonly sheets: Map<string, Sheet>;
  readonly tables: Map<string, Entry[]>;
  /** For each member that lost an annotation, by its full name, the reasons. */
  readonly losses: Map<string, Set<string>>;
  /** The full names of the callables. */
  readonly callables: Set<string>;
}

/** JavaScript reads these from any object or function, so a Python member cannot have them. */
const TAKEN = /^(then|toString|constructor)$/;
const TAKEN_ON_CALLABLE = /^(then|toString|constructor|signature|bind|call|apply|prototype)$/;

export const namespaceFor = (module: string): string => `$$${identifierFor(module)}`;

const interfaceFor = (head: string, lines: readonly string[], comment = ''): string =>
  `${comment}export interface ${head} {\n${indented(lines.join('\n'))}${lines.length ? '\n' : ''}}\n`;

/**
 * The compiler works out all the overloads of an intersection at its first call, and those of an interface only as it
 * tries them. But without `skipLibCheck` an interface takes four times as long to check, so it is used where it gains most.
 */
const functionType = (self: string, { areNative, overloads, base }: Callable): string =>
  areNative
    ? interfaceFor(`${self} extends ${base}`, overloads)
    : `export type ${self} = {\n${indented(overloads.join('\n'))}\n} & ${base};\n`;

/** A value that can be written takes what a parameter of its type takes. */
function valueFor(
  key: string,
  { type, isWritable, written: taken = type }: Extract<Member, { kind: 'value' }>,
  context: Context,
): string {
  const read = typescriptFor(type, 'out', context);
  if (!isWritable) return `readonly ${key}: ${read};`;
  const written = typescriptFor(taken, 'in', context);
  return written === read ? `${key}: ${read};` : `get ${key}(): ${read};\nset ${key}(value: ${written});`;
}

const applied = (name: string, args: readonly string[]): string => (args.length ? `${name}<${args.join(', ')}>` : name);

// The suffixes `$class`, `$def` and `$in` are keywords of Python, so no nested class has such a name.
const ownName = ({ name, scope }: ClassDefinition): string => identifierFor(scope.path + name);

export class Writer implements Written {
  readonly sheets: Map<string, Sheet> = new Map();
  readonly tables: Map<string, Entry[]> = new Map();
  readonly losses: Map<string, Set<string>> = new Map();
  readonly callables: Set<string> = new Set();
  readonly #wanted: readonly Module[];
  /** Declarations that were referred to. They wait here, since a chain of classes can be long. */
  readonly #pending: (() => void)[] = [];

  constructor(wanted: readonly Module[]) {
    this.#wanted = wanted;
    for (const module of wanted) this.#declare(module, module, '$Module', () => this.#module(module));
    for (const write of this.#pending) write();
  }

  #sheet({ name }: Module): Sheet {
    if (!this.sheets.has(name)) this.sheets.set(name, { declarations: new Map(), imports: new Set() });
    return this.sheets.get(name) as Sheet;
  }

  /** Has `home` declare a name, and gives the way to write it in `from`. */
  #declare(from: Module, home: Module, name: string, write: () => string): string {
    const { declarations } = this.#sheet(home);
    if (!declarations.has(name)) {
      declarations.set(name, '');
      this.#pending.push(() => declarations.set(name, write()));
    }
    if (from === home) return name;
    this.#sheet(from).imports.add(home.name);
    return `${namespaceFor(home.name)}.${name}`;
  }

  #context(module: Module, place: string): Context {
    const refer = (of: ClassDefinition, direction: Direction): string => {
      const name = ownName(of) + (direction === 'in' ? '$in' : '');
      const write = (): string => (lineageOf(of).isTypedDict ? this.#record(of, name, direction) : this.#instance(of));
      return this.#declare(module, of.scope.module, name, write);
    };
    const lose = (reason: string): void =>
      void this.losses.set(place, (this.losses.get(place) ?? new Set<string>()).add(reason));
    return { refer, lose, variables: new Map() };
  }

  /** The lines for some members. Their entries go to the table of that name, and `owner` starts their functions' names. */
  #members(
    members: readonly Member[],
    table: string,
    owner: string,
    module: Module,
    outer: Context['variables'],
    taken: RegExp,
  ): string[] {
    const entries = this.tables.get(table) ?? [];
    this.tables.set(table, entries);
    return members.flatMap((member) => {
      const [{ name, definition }, key] = [member, keyFor(member.name)];
      // An inherited member is counted and reported once, where it is defined.
      const place = definition ? fullName(definition) : `${table.replace(':', '.')}.${name}`;
      const context = { ...this.#context(module, place), variables: outer };
      const doc = definition && docOf(definition);
      if (taken.test(name)) return (context.lose(`JavaScript needs the name '${name}', so it is left out`), []);
      if (member.kind === 'function') {
        const used = new Set(variablesIn(member.overloads.flatMap(typesIn)));
        const variables = [...outer].flatMap(([variable, { name: written }]) => (used.has(variable) ? written : []));
        const own = `${owner}${identifierFor(name)}$def`;
        const self = applied(own, variables);
        const callable = callableFor(name, member.overloads, doc, context, self);
        this.#declare(module, module, own, () => functionType(self, callable));
        this.callables.add(place);
        entries.push(callable.entry(name));
        return `${callable.comment}readonly ${key}: ${self};`;
      }
      if (member.kind === 'value') {
        entries.push(
          member.isWritable
            ? fieldEntry(name, member.type, member.written)
            : [name, 'value', planOf(member.type, 'out')],
        );
        return commentFor(member.doc ?? doc) + valueFor(key, member, context);
      }
      if (member.kind === 'module') {
        if (!this.#wanted.includes(member.of)) return [];
        entries.push([name, 'value', ['handle', member.of.name]]);
        return `readonly ${key}: ${this.#declare(module, member.of, '$Module', () => '')};`;
      }
      const { of } = member;
      entries.push([name, 'value', ['handle', `${tableOf(of)}:class`]]);
      return `${hoverFor(of.name, constructorOf(of), doc)}readonly ${key}: ${this.#declare(module, of.scope.module, `${ownName(of)}$class`, () => this.#class(of))};`;
    });
  }

  #module(module: Module): string {
    const members = this.#members(moduleMembers(module), module.name, '', module, new Map(), TAKEN);
    return interfaceFor('$Module extends Handle', members, commentFor(moduleDoc(module)));
  }

  /** The context within a class, and its name with its type parameters. */
  #opening(of: ClassDefinition, name: string): [Context, string] {
    const { parameters } = lineageOf(of);
    const context = withVariables(this.#context(of.scope.module, fullName(of)), parameters, false);
    const declared = [...context.variables.values()].map((each) => `${each.name} = unknown`);
    return [context, applied(name, declared)];
  }

  #record(of: ClassDefinition, name: string, direction: Direction): string {
    const [context, head] = this.#opening(of, name);
    const lines = keysOf(lineageOf(of).ancestors[0] as InstanceType).map(
      (key) =>
        `${commentFor(key.doc)}${keyFor(key.name)}${key.isOptional ? '?' : ''}: ${typescriptFor(key.type, direction, context)};`,
    );
    return interfaceFor(head, lines, commentFor(docOf(of)));
  }

  #instance(of: ClassDefinition): string {
    const [[context, head], table] = [this.#opening(of, ownName(of)), tableOf(of)];
    const { ancestors } = lineageOf(of);
    const members = classMembers(of, 'instance');
    const call = members.find(({ name }) => name === '__call__');
    const lines = [
      ...ancestors.map(
        (each) => `readonly ${quoted(`~${fullName(each.of)}`)}: [${brandArguments(each, context).join(', ')}];`,
      ),
      ...this.#members(
        members,
        table,
        `${ownName(of)}$`,
        of.scope.module,
        context.variables,
        call ? TAKEN_ON_CALLABLE : TAKEN,
      ),
    ];
    const entries = this.tables.get(table) as Entry[];
    // The type of `python.plain` reads this.
    const fields = fieldNamesOf(of);
    if (fields) lines.push(`readonly '~fields': { ${fields.map((name) => `${keyFor(name)}: true`).join('; ')} };`);
    const item = itemOf(members);
    if (item) {
      const items = typescriptFor(item, 'out', context);
      const isIterator =
        members.some(({ name }) => name === '__next__') && !members.some(({ name }) => name === 'next');
      lines.push(
        `[Symbol.iterator](): IterableIterator<${items}>;`,
        ...(isIterator ? [`next(): IteratorResult<${items}>;`] : []),
      );
      entries.push(['[]', 'value', planOf(item, 'out')]);
    }
    const asyncItem = asyncItemOf(members);
    if (asyncItem) {
      lines.push(`[Symbol.asyncIterator](): AsyncIterableIterator<${typescriptFor(asyncItem, 'out', context)}>;`);
      entries.push(['[async]', 'value', planOf(asyncItem, 'out')]);
    }
    const future = ancestors.find((each) => /^_?asyncio(\.futures)?\.Future$/.test(fullName(each.of)));
    if (future) {
      const [outcome] = itemsOf(future);
      lines.push(`readonly then: PromiseLike<${typescriptFor(outcome, 'out', context)}>['then'];`);
      entries.push(['[await]', 'value', planOf(outcome, 'out')]);
    }
    const self = applied(
      ownName(of),
      [...context.variables.values()].map(({ name }) => name),
    );
    const callable =
      call?.kind === 'function' ? callableFor('__call__', call.overloads, undefined, context, self) : undefined;
    if (callable) entries.push(callable.entry('()'));
    const bases = ['Handle', ...(callable ? [callable.base] : [])].join(', ');
    return interfaceFor(`${head} extends ${bases}`, [...(callable?.overloads ?? []), ...lines], commentFor(docOf(of)));
  }

  #class(of: ClassDefinition): string {
    const [{ module }, table] = [of.scope, `${tableOf(of)}:class`];
    const context = this.#context(module, fullName(of));
    const own: InstanceType = { kind: 'instance', of, args: [] };
    const callable = callableFor(of.name, constructorOf(of), docOf(of), context, `${ownName(of)}$class`);
    this.callables.add(fullName(of));
    const made = typescriptFor(own, 'out', context);
    // `new` cannot give a primitive, as the classes of `int` and `str` do.
    const isConstructed = !/^(str|bool|int|float)$/.test(shapeOf(of, 'out'));
    const lines = [
      ...(isAbstract(of)
        ? [`(this: ${quoted(`cannot instantiate the abstract class ${of.name}`)}, ...args: unknown[]): ${made};`]
        : [...callable.overloads, ...(isConstructed ? callable.constructors() : [])]),
      `[Symbol.hasInstance](value: unknown): ${shapeOf(of, 'out') === 'handle' ? `value is ${made}` : 'boolean'};`,
      `readonly '~builtins.type': [${made}];`,
      ...this.#members(classMembers(of, 'class'), table, `${ownName(of)}$class$`, module, new Map(), TAKEN_ON_CALLABLE),
    ];
    const entries = this.tables.get(table) as Entry[];
    entries.push(callable.entry('()'));
    if (derivesFrom(of, 'enum.Enum')) {
      lines.push(`[Symbol.iterator](): IterableIterator<${made}>;`);
      entries.push(['[]', 'value', planOf(own, 'out')]);
    }
    const bases = isAbstract(of) ? 'Handle' : `Handle, ${callable.base}`;
    return interfaceFor(`${ownName(of)}$class extends ${bases}`, lines, callable.comment);
  }
}
