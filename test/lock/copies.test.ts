// Stacks of features with proxies in them, whose steps come from several installed copies of the library.
// Such a stack must do what a plain one does, and `tryCall` must give what a direct call gives.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as callsig from 'callsig';
import { expect, test } from 'vitest';
import { root } from '../support/compiler.js';
import { scaled } from '../support/suites.js';
import { namesIn, shapes } from './cases.js';
import { attempt, dice, evaluate, someStep } from './stacks.js';

const commonJs = createRequire(import.meta.url)(join(root, 'dist/cjs/index.js'));

/** It marks the value, so that a second pass shows, and refuses one that a wrapper has spoilt or a schema has marked. */
const answer = (value) =>
  value.mode === 'r' && !value.checked ? { value: { ...value, checked: true } } : { issues: [{ message: 'no' }] };

const SCHEMAS = { now: answer, later: async (value) => answer(value) };

function base({ def, signature }, text, kind) {
  const schema = { '~standard': { validate: SCHEMAS[kind] } };
  const schemas = Object.fromEntries(namesIn(text).map((name) => [name, schema]));
  return def(signature(text).schemas(kind ? schemas : {}), (bound) => bound, { name: 'f' });
}

/** The same steps twice: `plain` from this copy alone, and `mixed` from any copy, with proxies and spies between. */
function twinStacks(text, id, copies, kind) {
  const roll = dice(id);
  const seen = [];
  const spying = (copy) => copy.wrapper((call) => (seen.push([call.bound, call.sources]), call.proceed()));
  const levels = [{ plain: base(callsig, text, kind && 'now'), mixed: base(roll.pick(copies), text, kind) }];
  for (let tries = 0; tries < 8; tries++) {
    const { plain, mixed } = levels.at(-1);
    const step = someStep('fn', plain.signature, roll).replace(roll.below(6) ? '\0' : "'r'", "'w'");
    // A wrapper that puts the result in an array does not await it, which an asynchronous schema needs.
    const code = kind === 'later' ? step.replace('[call.proceed()]', 'call.proceed()') : step;
    // Behind a proxy, a wrapper cannot wait for the schema of a value that it supplies: see `docs/limits.md`.
    const mayProxy = kind !== 'later' || !levels.some((level) => level.code?.includes('supplies:'));
    const inner = roll.pick([mixed, mayProxy ? new Proxy(mixed, {}) : mixed, spying(roll.pick(copies))(mixed)]);
    const [copy, { value }] = [roll.pick(copies), attempt(() => evaluate(code, { fn: plain }))];
    if (value) levels.push({ plain: value, mixed: evaluate(code, { ...copy, fn: inner }), code });
  }
  const calls = levels.flatMap(({ plain, mixed }, level) => {
    const either = (copy, fn) =>
      copy.overload(
        copy.def('*, otherwise', () => 0, { name: 'f' }),
        fn,
      );
    const [first, second] = [0, 1].map(() => roll.pick(copies));
    return [
      [plain, mixed],
      [plain, mixed],
      [either(callsig, plain), spying(first)(either(second, mixed))],
    ].map((pair) => {
      const list = roll.someArguments(plain.signature, true).replace(roll.below(6) ? '\0' : "'r'", "'w'");
      const story = `${text}: ${levels
        .slice(1, level + 1)
        .map(({ code }) => code)
        .join(' then ')}, called with ${list}`;
      return { plain: pair[0], mixed: pair[1], args: evaluate(`[${list}]`, {}), story };
    });
  });
  return { calls, seen };
}

const shown = (value) => JSON.stringify(value);

/** A wrapper blames a key of `**rest` that it has supplied by itself. Behind a proxy, the function names its `**rest` too. */
const byKey = (text) => text.replaceAll(/'\w+' has the wrong type at 'z'/g, "'z' has the wrong type");

/** A wrapper's supplied value that is refused rejects, where a direct call throws. */
const tried = (copy, fn, args) =>
  copy.tryCall(fn, args).then(
    ({ ok, value, error }) => (ok ? { value } : { message: error.message }),
    ({ message }) => ({ message }),
  );

/** The calls for which `compare` gives two different outcomes. */
async function differing(copies, kind, compare) {
  const [texts, found, tally] = [shapes(4), [], { accepted: 0, all: 0 }];
  for (let id = 0; id < scaled(120); id++) {
    const { calls, seen } = twinStacks(texts[(id * 37) % texts.length], id, copies, kind);
    for (const call of calls) {
      // `tryCall` refuses a call before any wrapper runs, where one around `overload` sees a direct call first.
      async function watching(perform) {
        seen.length = 0;
        const outcome = await perform();
        return [outcome, 'value' in outcome && shown(seen)];
      }
      const [first, second] = (await compare(call, watching)).map(shown).map(byKey);
      if (first !== second) found.push(`${call.story}\n${first}\n${second}`);
      tally.all++;
      if (first.includes('"value"')) tally.accepted++;
    }
  }
  expect(tally.accepted / tally.all).toBeGreaterThan(0.2);
  expect(tally.accepted / tally.all).toBeLessThan(0.9);
  return found.slice(0, 3);
}

const direct = (fn, args) => attempt(() => fn(...args));

const againstTryCall =
  (copy) =>
  async ({ mixed, args }, watching) => [
    await watching(() => direct(mixed, args)),
    await watching(() => tried(copy, mixed, args)),
  ];

test.each([undefined, 'now'])('a mixed stack does what a plain one does, with schemas: %s', async (kind) => {
  const compare = ({ plain, mixed, args }) => [direct(plain, args), direct(mixed, args)];
  expect(await differing([callsig, commonJs], kind, compare)).toEqual([]);
});

test.each([undefined, 'now'])(
  'tryCall gives what a direct call gives, and wrappers see the same, with schemas: %s',
  async (kind) => {
    expect(await differing([callsig, commonJs], kind, againstTryCall(commonJs))).toEqual([]);
  },
);

test('with asynchronous schemas, tryCall gives what a direct call gives with their synchronous twins', async () => {
  const compare = async ({ plain, mixed, args }) => [direct(plain, args), await tried(callsig, mixed, args)];
  expect(await differing([callsig, commonJs], 'later', compare)).toEqual([]);
});

test.each(['supplies', 'uses'])(
  "another copy's wrapper runs one that has state, a this and %s a key of **rest",
  (option) => {
    const { def, signature, wrapper } = callsig;
    const ours = wrapper({ [option]: signature('base?'), state: () => 'state' }, function (call) {
      return [this.name, call.state, call.proceed({ base: 1 })];
    });
    const method = commonJs.wrapper((call) => call.proceed())(ours(def('**rest', ({ rest }) => rest)));
    expect({ name: 'holder', method }.method()).toEqual(['holder', 'state', { base: 1 }]);
  },
);

test('the body does not run once the schema of another copy has refused a supplied value', async () => {
  const spoiling = callsig.wrapper({ supplies: callsig.signature('a') }, (call) => call.proceed({ a: { mode: 'w' } }));
  const save = spoiling(base(callsig, 'a', 'now'));
  await expect(commonJs.tryCall(save, [])).rejects.toThrow("argument 'a' has the wrong type");
});
