// The half of the bridge that runs in Python. Only primitives and arrays of them cross, so no proxy of Pyodide's has to
// be destroyed: see `wire.ts`. A handle is the object's key in `objects`.

import { DECODE } from './python/decode.js';
import { ENCODE } from './python/encode.js';
import { OPERATIONS } from './python/operations.js';
import { LONG } from './wire.js';

const HELPER = `
import collections.abc as abc
import functools, importlib, importlib.machinery, importlib.util, itertools, json, linecache, sys, traceback
from pyodide.ffi import to_js

LONG = ${LONG}
objects, plans, kinds, generated = {}, [], {}, {}


def parsed(text):
    """A plan, in tuples, so that it can be the key of a cache."""
    frozen = lambda plan: tuple(map(frozen, plan)) if type(plan) is list else plan
    return frozen(json.loads(text))

${DECODE}${ENCODE}${OPERATIONS}`;

/** The functions of `HELPER`. A `key` stands for an object, and a `plan` is an index that `register` has filled. */
export interface Helper {
  start(text: string): void;
  register(plan: string): void;
  caller(shape: string): (...values: unknown[]) => unknown;
  perform(operation: Operation, plan: number, args: unknown[]): unknown;
  advance(key: number, plan: number): unknown;
  advance_async(key: number, plan: number, resolve: (wire: unknown) => void): void;
  settle(key: number, plan: number, resolve: (wire: unknown) => void): void;
  describe(key: number): Description;
  free(keys: number[]): void;
}

export type Operation = 'import' | 'get' | 'set' | 'str' | 'isinstance' | 'iter' | 'aiter' | 'call';

export type Description = [
  className: string,
  isCallable: boolean,
  isIterable: boolean,
  isIterator: boolean,
  isClass: boolean,
  tables: string[],
  isAsyncIterable: boolean,
];

const NAMES = ['start', 'register', 'caller', 'perform', 'advance', 'advance_async', 'settle', 'describe', 'free'];

/** Runs `HELPER` in a namespace of its own, so that Python's `__main__` stays as the user has it. */
export function startHelper(runPython: (code: string) => unknown): Helper {
  const load = runPython(
    `lambda text: (names := {"__name__": "callsig"}, exec(compile(text, "<callsig>", "exec"), names))[0]`,
  ) as (text: string) => { get(name: string): unknown };
  const names = load(HELPER);
  return Object.fromEntries(NAMES.map((name) => [name, names.get(name)])) as unknown as Helper;
}
