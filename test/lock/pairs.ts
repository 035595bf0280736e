// Parameter types, each with values as people write them. Some values are wrong for their type. The table does not say
// which: `native.test.ts` asks the compiler, with a native function.

export const DECLARATIONS = `import * as fs from 'node:fs';
import type { SpawnOptions } from 'node:child_process';
import type { RequestOptions, RequestListener } from 'node:http';
import { Readable, type TransformOptions } from 'node:stream';
import { promisify, type InspectOptions, type ParseArgsConfig } from 'node:util';
interface Retry { max: number; backoff?: number }
interface User { id: number; name: string }
interface Service { name: string; start(): string }
interface Tree { label: string; children?: Tree[] }
interface Box<T> { value: T }
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
type Visit = (word: string) => number;
type Source = { kind: 'disk'; path: string; onRead?: (size: number) => void } | { kind: 'web'; url: URL; onRead?: (status: string) => void };
type Id = string & { readonly brand: 'Id' };
enum Level { Low, High }
class Point { constructor(public x = 0, public y = 0) {} }
declare const KEY: unique symbol;
declare const flag: boolean, text: string, count: number, token: string | undefined, mystery: unknown, whatever: any;
declare const names: string[], frozen: readonly string[], users: User[], user: User, id: Id, retry: Retry;
declare const wider: { max: number; note: string }, table: Record<string, string>;
declare function config<T>(key: string): T;
declare function setting<T extends string>(key: string): T;
declare function orDefault<T = string>(key: string): T | undefined;
declare function load<T>(url: string): Promise<T>;
declare function identity<T>(value: T): T;
declare function box<T>(value: T): Box<T>;
declare function emptyBox<T>(): Box<T | undefined>;
declare function oneOf<T>(...values: T[]): T;
declare function lazy<T>(make: () => T): T;
declare function debounce<A extends unknown[]>(fn: (...args: A) => void): (...args: A) => void;
declare function memo<F extends (...args: never[]) => unknown>(fn: F): F;
declare function fail(): never;`;

/** For each type, its values by name. */
const TABLE = {
  string: {
    'a string': "'a'",
    'a template': '`${count} items`',
    'a string that may be absent': 'token',
    'a string with a fallback': "token ?? 'none'",
    'a number for a string': '5',
    'a call that never returns': 'token ?? fail()',
    'a generic result for a string': "config('host')",
    'a generic result with a default': "orDefault('host') ?? 'localhost'",
    'a branded string as a string': 'id',
    'an overloaded function of node:fs': "fs.readFileSync('f', 'utf8')",
    'the wrong overload of node:fs': "fs.readFileSync('f')",
  },
  number: {
    'a negative number': '-1',
    'a generic result for a number': "config('port')",
    'an awaited generic result': "await load('/port')",
    'a promise that is not awaited': "load('/port')",
    'a reduction to a number': 'users.reduce((sum, each) => sum + each.id, 0)',
    'a value of type any': 'whatever',
    'parsed JSON': 'JSON.parse(text)',
    'a value of type unknown': 'mystery',
    'null for a number': 'null',
    'a conditional of numbers': 'flag ? 1 : count',
    'a conditional with a wrong branch': "flag ? 1 : 'many'",
  },
  boolean: {
    'a comparison': 'count > 1',
    'a generic result for a boolean': "config('debug')",
    'a truthy string': 'text && flag',
  },
  bigint: { 'a bigint': '10n' },
  "'r' | 'w'": {
    'a literal': "'r'",
    'a wrong literal': "'x'",
    'a wide string for a literal': 'text',
    'a conditional of literals': "flag ? 'r' : 'w'",
    'a literal through a generic call': "identity('r')",
    'literals through a variadic generic call': "oneOf('r', 'w')",
    'a literal from a generic callback': "lazy(() => 'w')",
    'a constrained generic result': "setting('mode')",
  },
  '1 | 2 | 3': { 'a number literal': '2' },
  '`${number}px`': { 'a pattern': "'12px'", 'a template for a pattern': '`${count}px`', 'a wrong pattern': "'12em'" },
  Level: { 'an enum member': 'Level.High' },
  Id: { 'a branded string': 'id', 'a plain string for a brand': "'a'" },
  'typeof KEY': { 'a unique symbol': 'KEY' },
  'keyof User': { 'a key': "'name'" },
  'string | null': { 'null where it is allowed': 'null', 'a generic result beside null': "config('name')" },
  'number | undefined': { 'undefined where it is allowed': 'undefined', 'an optional chain': 'users[0]?.id' },
  unknown: {
    'an object for unknown': '{ a: 1, b: [2] }',
    'unknown for unknown': 'mystery',
    'a generic result for unknown': "config('x')",
    'an annotated callback for unknown': '(n: number) => n',
    'an unannotated callback for unknown': '(n) => n',
    'a method with this for unknown': '{ n: 1, twice() { return this.n * 2; } }',
  },
  any: { 'an array for any': '[1, text]', 'a function for any': '() => 1' },
  object: { 'an object literal for object': '{ a: 1 }', 'an array for object': '[1]', 'a primitive for object': '1' },
  '{}': { 'a primitive for {}': '1', 'null for {}': 'null' },
  'string[]': {
    'an empty array': '[]',
    'an array with a spread': "['a', ...names]",
    'a mapped array': 'users.map((each) => each.name)',
    'a filtered array': '[token, text].filter((each): each is string => !!each)',
    'an array with a wrong item': "['a', 1]",
    'a readonly array for a mutable one': 'frozen',
    'a constructed array': 'new Array(3)',
    'an array from a set': 'Array.from(new Set(names))',
    'a conditional array': 'flag ? [text] : []',
    'an awaited array': "await Promise.all(names.map(async (name) => name + '!'))",
  },
  'readonly string[]': { 'a const array': "['a', 'b'] as const", 'a frozen array': "Object.freeze(['a'])" },
  "('r' | 'w')[]": { 'an array of literals': "['r', 'w']", 'literals from a callback': "names.map(() => 'r')" },
  'string | string[]': { 'one of one or many': "'a'", 'many of one or many': "['a']" },
  '[number, number]': {
    'a pair': '[0, count]',
    'a pair that is too long': '[0, 1, 2]',
    'a pair through a generic call': 'identity([0, 1])',
  },
  '[string, ...number[]]': { 'a variadic tuple': "['a', 1, 2]" },
  '[name: string, size?: number]': { 'a tuple with an optional element': "['a']" },
  '[string, number][]': {
    'an array of pairs': "[['a', 1]]",
    'mapped pairs': 'names.map((n) => [n, 1])',
    'entries of an object': 'Object.entries({ a: 1 })',
  },
  'number[][]': { 'a matrix': '[[1], [], [2, 3]]' },
  'Iterable<number>': { 'a set for an iterable': 'new Set([1])', 'a generator': '(function* () { yield 1; })()' },
  'Set<string>': {
    'an empty set': 'new Set()',
    'a filled set': "new Set(['a'])",
    'a set of the wrong type': 'new Set([1])',
  },
  "Set<'r' | 'w'>": { 'a set of literals': "new Set(['r'])" },
  'Map<string, number[]>': { 'an empty map': 'new Map()', 'a map from pairs': 'new Map(names.map((n) => [n, []]))' },
  'WeakMap<User, string>': { 'a weak map': 'new WeakMap()' },
  '{ seen: Set<number>; by: Map<string, User> }': {
    'constructors within an object': '{ seen: new Set(), by: new Map() }',
  },
  'Promise<number>': {
    'a constructed promise': 'new Promise((resolve) => resolve(1))',
    'a promise resolved with the wrong type': "new Promise((resolve) => resolve('a'))",
    'a generic promise': "load('/n')",
    'a rejected promise': 'Promise.reject(new Error())',
  },
  "Promise<{ mode: 'r' | 'w' }>": { 'a literal in a promise': "Promise.resolve({ mode: 'r' })" },
  "Box<'r' | 'w'>": { 'a literal in a generic box': "box('r')" },
  'Box<Date | undefined>': { 'an empty generic box': 'emptyBox()' },
  Date: { 'a date': 'new Date()', 'a number for a date': 'Date.now()' },
  'string | URL': { 'a URL': "new URL('https://example.org')" },
  Uint8Array: { 'a buffer': "Buffer.from('a')" },
  Point: { 'an instance': 'new Point()', 'a literal for a class': '{ x: 1, y: 2 }' },
  'new () => Point': { 'a class': 'Point', 'a class expression': 'class extends Point {}' },
  Retry: {
    'an object literal': '{ max: 1 }',
    'a typo in an object': '{ max: 1, backof: 5 }',
    'an object that lacks a key': '{ backoff: 5 }',
    'a wider variable': 'wider',
    'an object with a spread': '{ ...retry, max: 2 }',
    'a spread of a wider variable': '{ ...wider }',
    'a conditional spread': '{ max: 1, ...(flag && { backoff: 2 }) }',
    'a getter': '{ get max() { return count; } }',
    'an object that satisfies': '{ max: 1 } satisfies Retry',
    'a generic result for an object': "config('retry')",
    'a generic result within an object': "{ max: config('max') }",
    'an awaited object': "await load('/retry')",
    'assigned objects': 'Object.assign({}, retry, { max: 2 })',
    'a clone': 'structuredClone(retry)',
  },
  'Retry[]': {
    'objects in an array': '[{ max: 1 }, { max: 2, backoff: 1 }]',
    'a typo in an array': '[{ max: 1, backof: 5 }]',
  },
  'Retry | number | false': { 'an object among primitives': '{ max: 1 }', 'false among others': 'flag && { max: 1 }' },
  'Partial<User>': {
    'an empty object': '{}',
    'a shorthand property': '{ name: text }',
    'nothing in common with a weak type': 'retry',
  },
  "Readonly<{ mode: 'r' | 'w' }>": { 'a frozen object': "Object.freeze({ mode: 'r' })" },
  Tree: { 'a recursive object': "{ label: 'a', children: [{ label: 'b', children: [] }, { label: 'c' }] }" },
  Json: {
    'nested JSON': "{ a: [1, 'b', { c: null }], d: true }",
    'JSON with uneven objects': '[{ a: 1 }, { b: 2 }]',
    'a date in JSON': '{ at: new Date() }',
  },
  'Record<string, string>': {
    'a record': "{ accept: 'text/html' }",
    'a conditional record': 'token ? { auth: token } : {}',
    'a record with a spread': "{ ...table, accept: 'a' }",
    'a computed key': "{ [text]: 'a' }",
    'a record from entries': 'Object.fromEntries(names.map((n) => [n, n]))',
    'a record with a wrong value': '{ accept: 1 }',
  },
  'Record<string, number[]>': { 'a reduction to a record': 'names.reduce((all, n) => ({ ...all, [n]: [] }), {})' },
  'Record<string, unknown>': { 'anything in a record': '{ a: 1, b: () => 2 }', 'an interface for a record': 'user' },
  "Record<'r' | 'w', boolean>": { 'a closed record': '{ r: true, w: false }' },
  'Record<string, Visit>': { 'callbacks in a record': '{ size: (word) => word.length }' },
  Service: {
    'a method with this': "{ name: 'a', start() { return this.name; } }",
    'a function expression with this': "{ name: 'a', start: function () { return this.name; } }",
    'a method that misuses this': "{ name: 'a', start() { return this.title; } }",
  },
  '{ main: Service }': { 'a nested method with this': "{ main: { name: 'a', start() { return this.name; } } }" },
  '{ run(): number } & ThisType<Point>': { 'a method with ThisType': '{ run() { return this.x; } }' },
  '(this: Point, by: number) => number': {
    'a function with a this parameter': 'function (by) { return this.x + by; }',
  },
  Source: {
    'a member of a discriminated union': "{ kind: 'disk', path: '/a' }",
    'a callback in a discriminated union': "{ kind: 'disk', path: '/a', onRead: (size) => size.toFixed() }",
    'a callback in the other member': "{ kind: 'web', url: new URL(text), onRead: (status) => status.trim() }",
    'a typo in a discriminated union': "{ kind: 'disk', path: '/a', url: new URL(text) }",
    'a mixed-up member': "{ kind: 'web', path: '/a' }",
    'a conditional of members': "flag ? { kind: 'disk', path: text } : { kind: 'web', url: new URL(text) }",
  },
  Visit: {
    'an unannotated callback': '(word) => word.length',
    'a callback that misuses its parameter': '(word) => word.size',
    'a callback with the wrong result': '(word) => word',
    'a callback with fewer parameters': '() => 1',
    'a callback with more parameters': '(word: string, index: number) => index',
    'a callback with a default': "(word = '') => word.length",
    'a destructuring callback': '({ length }) => length',
    'a callback with a rest parameter': '(...all) => all[0].length',
    'a built-in function': 'parseFloat',
    'a conditional of callbacks': 'flag ? (word) => word.length : () => 0',
    'a callback through a generic call': 'identity((word) => word.length)',
    'a callback through a constrained generic call': 'memo((word) => word.length)',
  },
  '(word: string) => string': {
    'a generic function': 'identity',
    'a generic arrow': '<T,>(value: T) => value',
    'a constructor as a function': 'String',
  },
  '(word: string) => void': {
    'a debounced callback': 'debounce((word) => word.trim())',
    'a bound method': 'console.log.bind(console)',
  },
  '<T>(value: T) => T[]': { 'a callback for a generic type': '(value) => [value]' },
  "() => 'r' | 'w'": { 'a callback that returns a literal': "() => 'r'" },
  '() => [number, string]': { 'a callback that returns a tuple': "() => [1, 'a']" },
  '() => Set<string>': { 'a callback that constructs': '() => new Set()' },
  '(n: number) => Promise<{ ok: true }>': { 'an async callback': 'async (n) => ({ ok: true })' },
  '(n: number) => Iterable<number>': { 'a generator callback': 'function* (n) { yield n; }' },
  '(a: number) => (b: string) => string': { 'a curried callback': '(a) => (b) => b.repeat(a)' },
  '(value: unknown) => value is string': { 'a guard': "(value): value is string => typeof value === 'string'" },
  '(path: string) => Promise<fs.Stats>': { 'a promisified function': 'promisify(fs.stat)' },
  Function: { 'a function for Function': '() => 1', 'an unannotated callback for Function': '(n) => n' },
  'RegExp | ((s: string) => boolean)': {
    'a callback beside an object': '(s) => s.length > 1',
    'an object beside a callback': '/a/',
  },
  'Visit | Visit[]': {
    'one callback of one or many': '(word) => word.length',
    'many callbacks': '[(word) => word.length, () => 0]',
  },
  'number | (() => number)': { 'a value or its maker': '() => 1' },
  'Visit | { visit: Visit }': { 'a callback in an object beside a callback': '{ visit: (word) => word.length }' },
  'Visit | null': { 'a callback beside null': 'flag ? (word) => word.length : null' },
  EventListenerOrEventListenerObject: {
    'a listener': '(event) => event.preventDefault()',
    'a listener object': '{ handleEvent(event) { event.preventDefault(); } }',
  },
  'boolean | AddEventListenerOptions': { 'listener options': '{ once: true, signal: AbortSignal.timeout(5) }' },
  'HTMLInputElement | null': {
    'a queried element': "document.querySelector('#a')",
    'an element of the wrong tag': "document.querySelector('div')",
  },
  HTMLCanvasElement: {
    'a created element': "document.createElement('canvas')",
    'an asserted query': "document.querySelector('#a')!",
  },
  RequestInit: {
    'fetch options': "{ method: 'POST', mode: 'cors', headers: { accept: 'a' }, body: JSON.stringify(user) }",
    'fetch headers as pairs': "{ headers: [['accept', 'a']] }",
    'conditional fetch headers': '{ headers: token ? { auth: token } : {} }',
    'a wrong fetch mode': "{ mode: 'course' }",
  },
  ScrollIntoViewOptions: { 'scroll options': "{ behavior: 'smooth', block: flag ? 'start' : 'end' }" },
  IntersectionObserverCallback: {
    'an observer callback': '([entry], observer) => entry?.isIntersecting && observer.disconnect()',
  },
  'Keyframe[]': { keyframes: '[{ opacity: 0, offset: 0 }, { opacity: 1 }]' },
  'Intl.DateTimeFormatOptions': { 'date format options': "{ year: 'numeric', month: 'long' }" },
  'ProxyHandler<User>': { 'a proxy handler': "{ get: (target, key) => (key === 'id' ? target.id : undefined) }" },
  'UnderlyingDefaultSource<string>': { 'a stream source': "{ start(controller) { controller.enqueue('a'); } }" },
  'fs.WriteFileOptions': {
    'write options': "{ encoding: 'utf8', mode: 0o600 }",
    'an encoding for write options': "'utf8'",
  },
  'fs.CopySyncOptions': { 'copy options with a filter': "{ recursive: true, filter: (from) => !from.endsWith('~') }" },
  'fs.NoParamCallback': { 'an error-first callback': '(error) => console.log(error?.code)' },
  SpawnOptions: {
    'spawn options': "{ stdio: ['ignore', 'pipe', 2], env: { ...process.env, CI: '1' } }",
    'a typo in spawn options': "{ cwd: '/', shel: true }",
  },
  RequestOptions: { 'request options': "{ port: config('port'), headers: { 'content-length': 1 } }" },
  RequestListener: { 'a request listener': '(request, response) => response.end(request.url)' },
  TransformOptions: {
    'a transform with this': '{ transform(chunk, encoding, done) { this.push(chunk, encoding); done(); } }',
  },
  'NodeJS.ReadableStream': { 'a stream': 'Readable.from(names)' },
  InspectOptions: { 'inspect options': '{ depth: null, sorted: (a, b) => a.localeCompare(b) }' },
  ParseArgsConfig: {
    'nested literals of node:util': "{ options: { all: { type: 'boolean', short: 'a' }, out: { type: 'string' } } }",
  },
};

export const PAIRS = Object.entries(TABLE).flatMap(([type, values]) =>
  Object.entries(values).map(([name, value]) => ({ name, type, value })),
);
