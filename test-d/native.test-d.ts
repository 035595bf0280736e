// What native functions have: overloads, guards and constructors.
/// <reference types="node" />
import * as fs from 'node:fs';
import { readFile, readdir, writeFile } from 'node:fs/promises';
import { adopt, curry, def, kw, overload, partial, placeholder, signature, wrapper } from 'callsig';
import type { Invocation } from 'callsig';
import { expectType } from 'tsd';
import { z } from 'zod';

// An async wrapper on an async function
const awaiting = wrapper(async (call) => await call.proceed());
declare function first<Item>(items: Item[]): Promise<Item>;
declare function mixed(text: string): number;
declare function mixed(value: number): Promise<string>;
declare function spawned(): Promise<string> & { pid: number };
expectType<typeof readdir>(awaiting(readdir));
expectType<typeof first>(awaiting(first));
expectType<Promise<number>>(awaiting(mixed)('a'));
expectType<Promise<string>>(awaiting(mixed)(1));
expectType<() => Promise<string>>(awaiting(spawned));
export class Store {
  @awaiting
  async get<Item>(items: Item[]) {
    return items;
  }
}

declare const store: Store;
expectType<Store['get']>(awaiting(store.get));
expectType<Promise<unknown[]>[]>(wrapper((call) => [call.proceed()])(store.get)([1]));
expectType<Promise<unknown[]>>(partial(store.get, [1])());
expectType<Promise<unknown[]>>(wrapper({ adds: signature('*, n?') }, (call) => call.proceed())(store.get)([1]));

// Overloads
expectType<Promise<string>>(partial(readFile, placeholder, 'utf8')('f'));
expectType<Promise<string>>(partial(readFile, 'f')('utf8'));
expectType<Promise<string[]>>(partial(readdir, '.')());
expectType<string>(partial(fs.readFileSync, placeholder, { encoding: 'utf8' })('f'));
expectType<fs.BigIntStats>(partial(fs.statSync, '.')({ bigint: true }));
expectType<fs.Stats>(partial(fs.statSync, '.')());
partial(fs.readFile, 'f', (error, data) => [error?.code, data.byteLength])();
partial(fs.readFile, 'f', 'utf8', (error, data) => [error?.code, data.length])();
export const entries: Promise<fs.Dirent[]> = partial(readdir, placeholder, { withFileTypes: true })('.');
// @ts-expect-error argument '1' has the wrong type
partial(readdir, true);
const listing = wrapper((call) => [call.proceed()]);
expectType<Promise<string>[]>(listing(readFile)('f', 'utf8'));
expectType<Promise<string[]>>(awaiting(fs.readdirSync)('.'));
const retrying = wrapper({ adds: signature('*, retries?').of<{ retries?: number }>() }, async (call) => await call.proceed());
expectType<Promise<string[]>>(retrying(readdir)('.', kw({ retries: 2 })));
expectType<Promise<string>>(retrying(readFile)('f', 'utf8', kw({ retries: 2 })));
export const retried: Promise<fs.Dirent[]> = retrying(readdir)('.', { withFileTypes: true });
// @ts-expect-error got an unexpected keyword argument 'retrys'
retrying(readFile)('f', kw({ retrys: 2 }));
// Only the overloads whose result the wrapper can work on
const doubling = wrapper((call: Invocation<number>) => `${call.proceed() * 2}`);
expectType<(text: string) => string>(doubling(mixed));

// `partial` of `overload`
const area = overload(
  def('*, radius, unit?', (_: { radius: number; unit?: 'cm' | 'm' }) => 'circle' as const),
  def('width, height, *, unit?, done?', (_: { width: number; height: number; unit?: 'cm'; done?: (area: number) => void }) => 'rectangle' as const),
);
expectType<'rectangle'>(partial(area, 2)(3));
expectType<'rectangle'>(partial(area, placeholder, 3)(2, kw({ done: (size) => expectType<number>(size) })));
expectType<'circle'>(partial(area, kw({ unit: 'cm' }))(kw({ radius: 1 })));
expectType<'rectangle'>(partial(partial(area, kw({ unit: 'cm' })), 1)(2));
expectType<'rectangle'[]>(partial(listing(area), 1)(2));
// @ts-expect-error at run time this call may reach an overload that it does not fit
partial(area, kw({ unit: 'm' }))(1, 2);
// @ts-expect-error no overload accepts the call
partial(area, 1, 2, 3);
// @ts-expect-error no overload accepts the call
partial(area, 'a');
// @ts-expect-error missing positional arguments in 'partial' call
partial(area, placeholder, 3)();
const show = overload(
  def(signature('x, y').schemas({ x: z.number() }), () => 0),
  def(signature('x, y').schemas({ x: z.string() }), () => ''),
);
expectType<string | number>(partial(show, 'a')(1));
expectType<string | number>(partial(show, kw({ y: 0 }))(1));

// Guards
declare const values: unknown[];
declare function isLonger(length: number, value: unknown): value is string;
declare function isAbove(value: string | number, least: number): value is number;
declare function isInstance<T>(type: new () => T, value: unknown): value is T;
expectType<string[]>(values.filter(partial(isLonger, 1)));
expectType<number[]>([1, 'a'].filter(partial(isAbove, placeholder, 1)));
expectType<() => boolean>(partial(isLonger, 1, 'a'));
expectType<unknown[]>(values.filter(partial(isInstance, Date)));

// Classes
class Widget {
  constructor(
    public name: string,
    public size = 1,
  ) {}
}
abstract class Shape {}
expectType<Widget>(partial(Widget, placeholder, 3)('a'));
expectType<Widget>(partial(Widget, 'a')());
expectType<Widget>(adopt(Widget, 'name, size?')('a', kw({ size: 3 })));
expectType<URL>(partial(URL, placeholder, 'https://example.org')('/a'));
expectType<string>(partial(String, 1)());
// @ts-expect-error argument '1' has the wrong type
partial(Widget, 3);
// @ts-expect-error 'typeof Shape' is not assignable
adopt(Shape, '');

// Holes in `curry`
const three = curry(def('n, s, d', (bound: { n: number; s: 'a' | 'b'; d: Date }) => bound.s));
expectType<'a' | 'b'>(three(placeholder, 'a')(1, new Date()));
expectType<'a' | 'b'>(three(placeholder, placeholder, new Date())(placeholder, 'a')(1));
expectType<'a' | 'b'>(three(placeholder, 'a', new Date())()(1));
// @ts-expect-error argument 'n' has the wrong type
three(placeholder, 'a')('b');
// @ts-expect-error got multiple values for argument 'n'
three(placeholder, 'a')(kw({ n: 1 }));
// @ts-expect-error trailing Placeholders are not allowed
three(1, placeholder);

// Options that are a union
const write = adopt(writeFile, 'path, data, **options');
expectType<Promise<void>>(write('f', 'text', kw({ encoding: 'utf8', mode: 0o600 })));
adopt(fs.writeFileSync, 'path, data, **options')('f', 'text', kw({ flag: 'a' }));
// @ts-expect-error got an unexpected keyword argument 'mod'
write('f', 'text', kw({ mod: 1 }));
const either = adopt((options: { a?: 1 } | { b?: 2 } | string) => options, '**options');
either(kw({ a: 1 }));
either(kw({ b: 2 }));
// @ts-expect-error a call cannot be checked against a union
adopt((options: { kind: 'a'; a: 1 } | { kind: 'b'; b: 2 }) => options, '**options');
// @ts-expect-error a call cannot be checked against a union
def('**options', (bound: { options: { a: 1 } | { b: 2 } }) => bound);

// A call tries merged declarations from the last, as with `setTimeout` in the DOM and in Node
interface Timers {
  delay(handler: string | (() => void), ms?: number): 'dom';
}
interface Timers {
  delay(handler: () => void, ms?: number): 'node';
}
declare const delay: Timers['delay'];
expectType<'node'>(delay(() => {}, 1));
expectType<'node'>(partial(delay, placeholder, 1)(() => {}));
expectType<'dom'>(partial(delay, placeholder, 1)('code'));
expectType<'node'[]>(listing(delay)(() => {}, 1));
