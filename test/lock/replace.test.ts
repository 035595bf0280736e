import { breakingChanges, canReplace, kw, partial, tryBind } from 'callsig';
import { expect, test } from 'vitest';
import { surprises, workspace } from '../support/compiler.js';
import { onCompilers, sampled, scaled } from '../support/suites.js';
import { callOf, choose, shapes, subsets } from './cases.js';
import * as judge from './judges.js';

const texts = [
  ...new Set(
    [
      ['a', 'b', 'c'],
      ['b', 'a', 'c'],
      ['c', 'd', 'a'],
    ].flatMap((names) => shapes(3, names)),
  ),
];

// A partial adds what no text can say: names that are taken.
const subjects = texts.flatMap((text) => {
  const fn = judge.functionOf({ text, hasDefaults: false });
  const plain = { text, isFixed: false, sig: fn.signature };
  return /^\w.*\*\*/.test(text) ? [plain, { text, isFixed: true, sig: partial(fn, 0).signature }] : [plain];
});

const calls = [0, 1, 2, 3, 4].flatMap((count) => subsets(['a', 'b', 'c', 'd', 'z']).map((keys) => callOf(count, keys)));
for (const subject of subjects) {
  subject.accepts = calls.map(({ args, keywords }) => tryBind(subject.sig, args, Object.fromEntries(keywords)).ok);
}

const pairs = sampled(subjects).flatMap((after) =>
  subjects.map((before) => ({
    after,
    before,
    holds: before.accepts.every((ok, index) => !ok || after.accepts[index]),
  })),
);

const label = ({ after, before }) => `(${after.sig}) for (${before.sig})`;

test('canReplace agrees with brute force over calls', () => {
  expect(
    pairs
      .filter(({ after, before, holds }) => canReplace(after.sig, before.sig) !== holds)
      .slice(0, 5)
      .map(label),
  ).toEqual([]);
  expect(pairs.filter(({ holds }) => holds).length).toBeGreaterThan(scaled(5000));
});

test('each breaking change comes with a call that shows it', () => {
  const wrong = choose(pairs, scaled(20_000)).filter(({ after, before, holds }) => {
    const changes = breakingChanges(before.sig, after.sig);
    const isShown = changes.every(({ kind, reason, call }) => {
      const [was, now] = [before, after].map(({ sig }) => tryBind(sig, [...call.args, kw(call.kwargs)]));
      if (kind === 'refused') return was.ok && now.error?.message === reason;
      return was.ok && now.ok && judge.fingerprint(was.bound) !== judge.fingerprint(now.bound);
    });
    return !isShown || holds === changes.some(({ kind }) => kind === 'refused');
  });
  expect(wrong.slice(0, 5).map(label)).toEqual([]);
});

test.each(onCompilers(['7', 1000], ['5.4', 100]))(
  'CanReplace on TypeScript %s agrees with brute force over calls',
  async (version, count) => {
    const type = ({ text, isFixed }) => (isFixed ? `Partial<Signature<'${text}'>, [0]>` : `Signature<'${text}'>`);
    // Most pairs differ in everything; the near misses are the hard ones.
    const isNearMiss = ({ after, before, holds }) =>
      !holds &&
      before.accepts.filter((ok, index) => ok && !after.accepts[index]).length * 3 <
        before.accepts.filter(Boolean).length;
    const chosen = [pairs.filter(({ holds }) => holds), pairs.filter(isNearMiss), pairs].flatMap((some) =>
      choose(some, count),
    );
    const blocks = chosen.map(
      ({ after, before, holds }, id) =>
        `type Case${id} = Holds<Same<CanReplace<${type(after)}, ${type(before)}>, ${holds}>>;`,
    );
    const files = judge.filesOf(blocks, `import type { CanReplace, Partial } from 'callsig';\n${judge.PRELUDE}`);
    expect((await surprises(workspace(`replace-${version}`), files, { version })).slice(0, 5)).toEqual([]);
  },
);
