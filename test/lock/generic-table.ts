// Generic signatures as people write them, each with some calls. Some calls are wrong. The table does not say which:
// `generic.test.ts` asks the compiler, with a native function.

export const DECLARATIONS = `interface User { id: number; name: string; role?: 'admin' | 'guest' }
interface Admin extends User { powers: string[] }
interface Box<T> { value: T }
interface Column<K> { key: K; width?: number }
interface Events { open: { path: string }; close: { code: number } }
interface Parser<T> { parse(text: string): T }
interface Retry { max: number; backoff?: number }
declare const user: User, admin: Admin, users: User[], names: string[], counts: number[], frozen: readonly string[];
declare const text: string, count: number, flag: boolean, mode: 'r' | 'w', maybe: string | undefined;
declare const mixed: (string | number)[], mystery: unknown, whatever: any, table: Record<string, number>;
declare const ages: Map<string, number>, pending: Promise<User>, userParser: Parser<User>;
declare const isText: (value: unknown) => value is string, lengthOf: (word: string) => number;
declare function box<T>(value: T): Box<T>;
declare function debounce<A extends unknown[]>(fn: (...args: A) => void): (...args: A) => void;`;

/**
 * By name: the type parameters, the parameters, the result and the calls. A call is its arguments with ` ; ` between
 * them. It may start with type arguments, or with `as Type from` for the type that its result is assigned to.
 */
const TABLE = {
  identity: ['T', ['value: T'], 'T', ['user', 'text', '[1, 2]', '{ a: 1 }', '1', 'whatever', 'mystery', 'lengthOf']],
  wrap: ['T', ['value: T'], 'Box<T>', ["'a'", 'mode', 'box(1)', 'as Box<"r"> from "r"', '<number>"a"', '<User>admin']],
  cell: [
    'T',
    ['value: T | T[]'],
    '{ set: (value: T) => void }',
    ["'a'", "as { set: (value: string) => void } from 'a'"],
  ],
  repeat: ['T', ['value: T', 'times?: number'], 'T[]', ["'a'", 'user ; 2', "user ; '2'", 'null ; count']],
  head: ['T', ['items: readonly T[]'], 'T | undefined', ['users', 'frozen', '[1, 2]', '[]', 'text', 'whatever']],
  first: ['T, D = undefined', ['items: T[]', 'fallback?: D'], 'T | D', ['users', 'names ; null', 'counts ; text']],
  orElse: [
    'T',
    ['value: T | undefined', 'fallback: T'],
    'T',
    ['maybe ; text', 'user ; admin', 'admin ; user', 'text ; count', "user ; { id: 1, name: 'a', nick: 'b' }"],
  ],
  append: ['T', ['items: T[]', 'item: T'], 'T[]', ['users ; admin', "names ; 'a'", '[] ; 1', 'names ; 1']],
  concat: ['T', ['left: T[]', 'right: T[]'], 'T[]', ['names ; []', "names ; ['a']", 'names ; counts']],
  pair: ['A, B', ['left: A', 'right: B'], '[A, B]', ["1 ; 'a'", 'user ; users', 'flag ; { a: [1] }', 'true ; null']],
  zip: ['A, B', ['left: Iterable<A>', 'right: Iterable<B>'], '[A, B][]', ['names ; ages', 'new Set([1]) ; text']],
  map: [
    'T, U',
    ['items: T[]', 'fn: (item: T, index: number) => U'],
    'U[]',
    ['users ; (u) => u.name', 'names ; lengthOf', 'users ; lengthOf', 'users ; (u) => u.age', 'names ; () => 1'],
  ],
  sorted: [
    'T',
    ['items: Iterable<T>', 'key?: (item: T) => number'],
    'T[]',
    ['users', 'users ; (u) => u.id', 'users ; (u) => u.name', 'names ; (word: string) => word.length', 'count'],
  ],
  filter: [
    'T, S extends T',
    ['items: T[]', 'keep: (item: T) => item is S'],
    'S[]',
    ['mixed ; isText', "mixed ; (x): x is number => x !== ''", 'mixed ; (x) => 1'],
  ],
  reduce: [
    'T, A',
    ['items: T[]', 'start: A', 'step: (all: A, item: T) => A'],
    'A',
    ['users ; 0 ; (sum, u) => sum + u.id', "counts ; '' ; (all, n) => all + n", 'users ; 0 ; (sum, u) => u.name'],
  ],
  groupBy: [
    'T, K extends PropertyKey',
    ['items: T[]', 'key: (item: T) => K'],
    'Record<K, T[]>',
    ['users ; (u) => u.name', "counts ; (n) => (n > 0 ? 'up' : 'down')", 'users ; (u) => u'],
  ],
  pipe: [
    'A, B, C',
    ['value: A', 'first: (a: A) => B', 'second: (b: B) => C'],
    'C',
    ['text ; lengthOf ; (n) => n > 1', 'user ; (u) => u.name ; lengthOf', 'user ; (u) => u.name ; (s) => s.length'],
  ],
  get: [
    'T, K extends keyof T',
    ['o: T', 'k: K'],
    'T[K]',
    ["user ; 'id'", "user ; 'age'", 'table ; text', 'user ; text'],
  ],
  set: [
    'T, K extends keyof T',
    ['o: T', 'k: K', 'v: T[K]'],
    'T',
    ["user ; 'id' ; 2", "user ; 'id' ; 'x'", "user ; 'role' ; 'admin'", "user ; 'role' ; 'root'"],
  ],
  pick: [
    'T, K extends keyof T',
    ['o: T', 'keys: K[]'],
    'Pick<T, K>',
    ["user ; ['id']", "user ; ['id', 'name']", "user ; ['age']"],
  ],
  column: [
    'T, K extends keyof T',
    ['rows: T[]', 'column: Column<K>'],
    'T[K][]',
    ["users ; { key: 'id' }", "users ; { key: 'age' }", "users ; { key: 'id', widht: 1 }"],
  ],
  sortBy: ['T', ['rows: T[]', 'by: keyof T'], 'T[]', ["users ; 'id'", "users ; 'age'"]],
  patch: [
    'T extends object',
    ['o: T', 'changes: Partial<T>'],
    'T',
    ['user ; { id: 2 }', "user ; { id: 'x' }", "user ; { id: 2, nmae: 'x' }", "user ; { role: 'admin' }", '1 ; {}'],
  ],
  merge: ['A extends object, B extends object', ['a: A', 'b: B'], 'A & B', ['user ; { x: 1 }', '1 ; {}', "{} ; 'a'"]],
  longest: [
    'T extends { length: number }',
    ['a: T', 'b: T'],
    'T',
    ['names ; names', 'text ; text', '1 ; 2', 'names ; text'],
  ],
  tag: ['K extends string', ['name: K'], '{ tag: K }', ["'a'", 'text', 'mode', '1', '`id-${count}`']],
  level: ['N extends number = 0', ['name: string', 'depth?: N'], 'N[]', ["'a'", "'a' ; 2", "'a' ; count", "'a' ; 'b'"]],
  run: [
    'X extends boolean = false',
    ['command: string[]', 'text?: X'],
    'X extends true ? string : Uint8Array',
    ["['ls']", "['ls'] ; true", "['ls'] ; false", "['ls'] ; flag", "['ls'] ; 1"],
  ],
  oneOf: ['const V extends readonly string[]', ['values: V'], 'V', ["['a', 'b']", 'names', '[1]', "['a', ...frozen]"]],
  freeze: ['const T', ['config: T'], 'T', ["{ mode: 'r', sizes: [1, 2] }", "'a'", 'user']],
  routes: [
    'const R extends readonly { path: string }[]',
    ['name: string', 'routes: R'],
    "R[number]['path']",
    ["'app' ; [{ path: '/a' }, { path: '/b' }]", "'app' ; [{ paht: '/a' }]"],
  ],
  list: ['V extends readonly string[]', ['values: V'], 'V', ["['a', 'b']", 'frozen']],
  tuple: ['T extends unknown[] | []', ['values: T'], 'T', ["[1, 'a']", 'names', '1']],
  choose: [
    'C extends string',
    ['choices: C[]', 'start: NoInfer<C>'],
    'C',
    ["['a', 'b'] ; 'a'", "['a', 'b'] ; 'c'", "names ; 'c'"],
  ],
  expectEqual: [
    'T',
    ['actual: T', 'wanted: NoInfer<T>'],
    'T[]',
    ['user ; admin', 'admin ; user', 'count ; 1', "mode ; 'r'"],
  ],
  getJson: [
    'T = unknown',
    ['url: string', 'retry?: Retry'],
    'Promise<T>',
    [
      "'/u'",
      "<User>'/u'",
      "<User>'/u' ; { max: 1 }",
      "<User>'/u' ; { max: 1, bakoff: 2 }",
      '<User>1',
      "as Promise<User> from '/u'",
      "as Promise<User> from '/u' ; { max: 2 }",
    ],
  ],
  parse: [
    'T',
    ['text: string', 'parser: Parser<T>'],
    'T',
    ['text ; userParser', 'text ; { parse: (s) => s.length }', 'text ; {}'],
  ],
  empty: ['T', ['size: number'], 'T[]', ['1', 'as User[] from 1', '<string>1', "'1'"]],
  on: [
    'E extends keyof Events',
    ['event: E', 'listener: (data: Events[E]) => void'],
    'E',
    ["'open' ; (data) => data.path", "'open' ; (data) => data.code", "'other' ; () => {}"],
  ],
  emit: [
    'E extends keyof Events',
    ['event: E', 'data: Events[E]'],
    'E',
    ["'open' ; { path: 'a' }", "'open' ; { code: 1 }"],
  ],
  timeout: [
    'T',
    ['task: Promise<T>', 'ms: number'],
    'Promise<T>',
    ['pending ; 1', 'Promise.resolve(1) ; 1', 'user ; 1'],
  ],
  attempt: [
    'T',
    ['task: () => T | Promise<T>', 'times?: number'],
    'Promise<T>',
    ['() => user', 'async () => 1 ; 3', '1'],
  ],
  memoize: [
    'A extends unknown[], R',
    ['fn: (...args: A) => R', 'key?: (...args: A) => string'],
    '(...args: A) => R',
    ['lengthOf', 'lengthOf ; (word) => word.trim()', 'lengthOf ; (n: number) => `${n}`', 'debounce(lengthOf)'],
  ],
  apply: [
    'A extends unknown[], R',
    ['fn: (...args: A) => R', 'args: A'],
    'R',
    ["lengthOf ; ['a']", 'lengthOf ; [1]', 'lengthOf ; []'],
  ],
  keep: [
    'F extends (...args: never[]) => unknown',
    ['fn: F', 'ms?: number'],
    'F',
    ['lengthOf ; 1', '(n: number) => n', 'user'],
  ],
  create: ['T', ['kind: new () => T'], 'T', ['Date', 'class { a = 1 }', 'lengthOf']],
  lookup: ['K, V', ['from: Map<K, V>', 'key: K'], 'V | undefined', ["ages ; 'a'", 'ages ; 1']],
  mapValues: [
    'K extends string, V, W',
    ['from: Record<K, V>', 'fn: (value: V) => W'],
    'Record<K, W>',
    ['{ a: 1, b: 2 } ; (n) => n > 1', 'table ; (n) => n.toFixed()', 'table ; lengthOf'],
  ],
  query: [
    'P = never',
    ['sql: string', 'params?: Record<string, P>'],
    'P[]',
    ["'select'", "'select' ; { id: 1 }", "'select' ; table"],
  ],
  withDefaults: ['T = {}', ['name: string', 'given?: Partial<T>'], 'T', ["'a'", "'a' ; { size: 1 }"]],
  collect: ['T', ['items: T[]', 'into: Set<T>'], 'Set<T>', ['users ; new Set()', 'names ; new Set([1])']],
  all: [
    'T extends unknown[]',
    ['tasks: [...{ [K in keyof T]: Promise<T[K]> }]'],
    'Promise<T>',
    ['[pending, Promise.resolve(1)]', '[1]'],
  ],
};

function callOf(written) {
  const [, target, typeArguments = '', values] = /^(?:as (.+) from )?(<\w+>)?(.*)$/.exec(written);
  return { written, target, typeArguments, values: values.split(' ; ') };
}

export const GENERICS = Object.entries(TABLE).map(([name, [typeParameters, parameters, result, calls]]) => ({
  name,
  typeParameters,
  parameters,
  result,
  calls: calls.map(callOf),
}));
