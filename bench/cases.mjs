// Each case makes a function of `i` to time. Every record is stored in `sink`, so it is really allocated.
import { bind, def, disableCodeGeneration, kw, partial, signature, wrapper } from 'callsig';
import { partial as toolkitPartial } from 'es-toolkit';
import lodash from 'lodash';
import { partialBind } from 'remeda';
import { z } from 'zod';

export const sink = { value: undefined };

const store = (bound) => void (sink.value = bound);

const defined = () => def('a, b, c?, *, d?', (bound) => void (sink.value = bound));
const native = (a, b, { c, d }) => void (sink.value = { a, b, c, d });
const nativeThree = (a, b, c) => void (sink.value = { a, b, c });

const keywords = (fn) => (i) => fn(i, 'b', kw({ c: true, d: i }));
const lastTwo = (fn) => (i) => fn('b', i);

/** A function with `size` parameters, given all by position or all by keyword. */
function wide(size, isByKeyword) {
  const names = Array.from({ length: size }, (_, index) => `p${index}`);
  const fn = def(names.join(), store);
  const values = Object.fromEntries(names.map((name) => [name, 1]));
  return isByKeyword ? () => fn(kw(values)) : () => fn(...names);
}

export const cases = {
  'native, options object': () => (i) => native(i, 'b', { c: true, d: i }),
  'two positionals, two keywords': () => keywords(defined()),
  'the same, without generated code': () => (disableCodeGeneration(), keywords(defined())),
  'the same, through three wrappers'() {
    const [one, two, three] = [(call) => call.proceed(), (call) => call.proceed(), (call) => call.proceed()].map(
      (each) => wrapper(each),
    );
    return keywords(one(two(three(defined()))));
  },
  'native, through three handwritten wrappers'() {
    const one = (fn) =>
      function (...args) {
        return fn.apply(this, args);
      };
    const two = (fn) =>
      function (...args) {
        return fn.apply(this, args);
      };
    const three = (fn) =>
      function (...args) {
        return fn.apply(this, args);
      };
    const fn = one(two(three(native)));
    return (i) => fn(i, 'b', { c: true, d: i });
  },
  'bind, as in a constructor'() {
    const sig = signature('a, b, c?, *, d?');
    return keywords((...args) => store(bind(sig, args)));
  },
  'bind, with keywords apart'() {
    const sig = signature('a, b, c?, *, d?');
    return (i) => store(bind(sig, [i, 'b'], { c: true, d: i }));
  },
  'z.function()'() {
    const input = [z.number(), z.string(), z.object({ c: z.boolean().optional(), d: z.number().optional() })];
    const fn = z.function({ input }).implement(native);
    return (i) => fn(i, 'b', { c: true, d: i });
  },
  'def with zod schemas': () =>
    keywords(
      def(signature('a, b, c?, *, d?').schemas({ a: z.number(), b: z.string(), c: z.boolean(), d: z.number() }), store),
    ),
  'native, positionals': () => (i) => nativeThree(i, 'b', true),
  'positionals only'() {
    const fn = defined();
    return (i) => fn(i, 'b', true);
  },
  'lodash partial': () => lastTwo(lodash.partial(nativeThree, 1)),
  'callsig partial': () => lastTwo(partial(defined(), 1)),
  'callsig partial, plain function': () => lastTwo(partial(nativeThree, 1)),
  'remeda partialBind': () => lastTwo(partialBind(nativeThree, 1)),
  'es-toolkit partial': () => lastTwo(toolkitPartial(nativeThree, 1)),
  'native bind': () => lastTwo(nativeThree.bind(undefined, 1)),
  'def itself': () => () => store(defined()),
  ...Object.fromEntries(
    [4, 16, 64, 255].flatMap((size) => [
      [`${size} positionals`, () => wide(size, false)],
      [`${size} keywords`, () => wide(size, true)],
    ]),
  ),
};

/** Each case is shown as a ratio to the last baseline above it. */
export const baselines = [
  'native, options object',
  'z.function()',
  'native, positionals',
  'lodash partial',
  'def itself',
  '4 positionals',
];

/** Runs a dozen other signatures through the shared code of every library, as a real program would. */
export function warm() {
  for (let id = 0; id < 12; id++) {
    const fn = def(`a${id}, b${id}?, *, k${id}?${id % 2 ? ', **rest' : ''}`, (bound) => store(bound));
    const plain = [(a, b) => store([a, b]), (a) => store(a), (a, b, c) => store({ a, b, c })][id % 3];
    const fixed = [
      partial(fn, 1),
      ...[partial, lodash.partial, partialBind, toolkitPartial].map((fix) => fix(plain, id)),
    ];
    const wrapped = wrapper((call) => call.proceed())(fn);
    for (let i = 0; i < 20_000; i++) {
      fn(i % 2 ? i : { [`x${id}`]: i }, kw({ [`k${id}`]: i }));
      wrapped(i, 'b');
      store(bind(fn.signature, [i]));
      for (const each of fixed) each(i);
    }
  }
}
