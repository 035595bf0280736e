import { partial, placeholder, kw } from 'callsig';
import { beforeAll, expect, test } from 'vitest';
import { surprises, workspace } from '../support/compiler.js';
import { onCompilers, sampled, scaled } from '../support/suites.js';
import { callOf, choose, everyCall, namesIn, sequences, shapes, subsets } from './cases.js';
import * as judge from './judges.js';
import { askPython, withoutNameOrHint } from './oracle.js';

const HOLE = 'hole';

/** Up to three positionals, any of them a hole, with up to two keywords. `base` keeps each layer's values apart. */
function everyFix(text, base) {
  const keySets = subsets([...namesIn(text), 'z']).filter((keys) => keys.length < 3);
  return sequences([true, false], 3).flatMap((holes) =>
    keySets.map((keys) => ({
      args: holes.map((isHole, index) => (isHole ? HOLE : base + index)),
      keywords: keys.map((key, index) => [key, base + 50 + index]),
    })),
  );
}

const fix = (fn, { args, keywords }) =>
  partial(fn, ...args.map((value) => (value === HOLE ? placeholder : value)), kw(Object.fromEntries(keywords)));

const fixAll = (subject) => subject.fixes.reduce(fix, judge.functionOf(subject));

const isFixable = (subject) => 'bound' in judge.attempt(() => fixAll(subject));

let subjects;

beforeAll(async () => {
  subjects = sampled(shapes(4)).flatMap((text, index) => {
    const base = { text, hasDefaults: index % 2 === 0 };
    const once = choose(everyFix(text, 1000), 40, index).map((first) => ({ ...base, fixes: [first] }));
    const twice = choose(once.filter(isFixable), 4, index).flatMap(({ fixes }, place) =>
      choose(everyFix(text, 2000), 10, index + place).map((second) => ({ ...base, fixes: [...fixes, second] })),
    );
    const all = [...once, ...twice];
    // A refusal at once is right only if no call at all succeeds, so those get every call.
    const shortest = subsets(namesIn(text)).flatMap((keys) => [0, 1, 2, 3, 4].map((count) => callOf(count, keys)));
    const calls = everyCall(text).filter(({ args, keywords }) => args.length < 4 && keywords.length < 3);
    return [
      ...all.filter(isFixable).map((subject, place) => ({ ...subject, calls: choose(calls, 30, place) })),
      ...choose(
        all.filter((subject) => !isFixable(subject)),
        6,
        index,
      ).map((subject) => ({ ...subject, calls: shortest })),
    ];
  });
  (await askPython('partial_calls', subjects)).forEach((answers, index) => {
    subjects[index].calls = subjects[index].calls.map((call, place) => ({ ...call, python: answers[place] }));
  });
});

test.each(['cold', 'hot'])('a %s partial gives the verdict and the record of functools.partial', (temperature) => {
  let bound = 0;
  const differing = subjects.flatMap((subject) => {
    const { bound: perform } = judge.attempt(() => judge.callerAt(temperature, () => fixAll(subject), subject.calls));
    return subject.calls.flatMap((call) => {
      const ours = perform ? judge.attempt(() => perform(call)) : {};
      if (ours.bound) bound++;
      const [mine, theirs] = [ours.bound, call.python.bound].map((record) => record && judge.fingerprint(record));
      return mine === theirs ? [] : [{ text: subject.text, fixes: subject.fixes, ...call, ours }];
    });
  });
  expect(differing.slice(0, 3)).toEqual([]);
  expect(bound).toBeGreaterThan(scaled(10_000));
});

function source(subject, id) {
  const lines = [judge.declarationSource(subject, id, id % 4 !== 1)];
  let [fn, name] = [judge.functionOf(subject), `f${id}`];
  for (const each of subject.fixes) {
    const code = `const ${name}p = partial(${name}, ${judge.argumentsSource(each).replaceAll(HOLE, 'placeholder')});`;
    const outcome = judge.attempt(() => fix(fn, each));
    if (!outcome.bound) return [...lines, `${code} // compile error: ${withoutNameOrHint(outcome.message)}`];
    [fn, name] = [outcome.bound, `${name}p`];
    lines.push(
      code,
      `type Text_${name} = Holds<Same<typeof ${name}.signature.text, ${judge.literal(fn.signature.text)}>>;`,
    );
  }
  const calls = [true, false].flatMap((binds) =>
    subject.calls.filter(({ python }) => !!python.bound === binds).slice(0, 2),
  );
  return lines.concat(
    calls.map((call) => {
      const { message } = judge.attempt(() => fn(...judge.argumentsOf(call)));
      return `${name}(${judge.argumentsSource(call)});${call.python.bound ? '' : ` // compile error: ${withoutNameOrHint(message)}`}`;
    }),
  );
}

test.each(onCompilers(['7', 1200], ['5.4', 100], ['6.0', 100]))(
  "TypeScript %s gives CPython's verdict, with the runtime's signature and message",
  async (version, count) => {
    const blocks = choose(subjects, count).map((subject, id) => source(subject, id).join('\n'));
    const files = judge.filesOf(blocks, `import { partial, placeholder } from 'callsig';\n${judge.PRELUDE}`);
    expect(
      (await surprises(workspace(`partial-${version}`), files, { version, noErrorTruncation: true })).slice(0, 5),
    ).toEqual([]);
  },
);
