// Holds every binder to CPython, on the shapes of calls. The values are numbers.
import { bind, tryBind } from 'callsig';
import { beforeAll, describe, expect, test } from 'vitest';
import { surprises, workspace } from '../support/compiler.js';
import { onCompilers, sampled, scaled } from '../support/suites.js';
import { MODULES, choose, librarySubjects, randomSubjects, shapeSubjects } from './cases.js';
import * as judge from './judges.js';
import { codeOf, askPython, withoutNameOrHint } from './oracle.js';

const groups = {};

beforeAll(async () => {
  groups.shapes = sampled(shapeSubjects());
  groups.library = librarySubjects(sampled(await askPython('library_signatures', MODULES)));
  groups.random = sampled(randomSubjects());
  for (const subjects of Object.values(groups)) {
    (await askPython('calls', subjects)).forEach((answers, index) => {
      subjects[index].calls = subjects[index].calls.map((call, place) => ({ ...call, python: answers[place] }));
    });
  }
});

const BINDERS = {
  bind: (sig, { args, keywords }) => bind(sig, args, Object.fromEntries(keywords)),
  tryBind(sig, call) {
    const result = tryBind(sig, judge.argumentsOf(call));
    if (!result.ok) throw result.error;
    return result.bound;
  },
};

function disagreements(subjects, prepare, prefix) {
  return subjects.flatMap((subject) => {
    const perform = prepare(subject);
    return subject.calls.flatMap((call) => {
      const { python } = call;
      const ours = judge.attempt(() => perform(call));
      const agrees = python.bound
        ? ours.bound && judge.fingerprint(ours.bound) === judge.fingerprint(python.bound)
        : prefix + ours.message === python.message && ours.code === codeOf(python.message);
      return agrees ? [] : [{ text: subject.text, ...call, ours }];
    });
  });
}

function callSource(call, id, place, isTyped) {
  const { args, keywords, python } = call;
  const kwargs = judge.objectType(keywords);
  const errors = python.inAnyOrder?.map(
    (text) => `CallError<'${codeOf(text)}', ${judge.literal(withoutNameOrHint(text))}>`,
  );
  const expected = errors?.join(' | ') ?? judge.recordType(python.bound, isTyped);
  const list = [...args, ...(keywords.length ? [`Keywords<${kwargs}>`] : [])];
  const refusal = errors ? ` // compile error: ${withoutNameOrHint(python.message)}` : '';
  return [
    `type Call${id}_${place} = Holds<Same<Call<Sig${id}, [${args}], ${kwargs}>, ${expected}>>;`,
    `type List${id}_${place} = Holds<Same<Fits<[${list}], Parameters<typeof f${id}>>, ${!errors}>>;`,
    `f${id}(${judge.argumentsSource(call)});${refusal}`,
    ...(isTyped ? [] : [`g${id}(${judge.argumentsSource(call)});${refusal}`]),
    `bind(sig${id}, [${judge.argumentsSource(call)}]);${refusal}`,
  ].join('\n');
}

test('the cases are as many and as varied as promised', () => {
  expect(groups.library.length).toBeGreaterThanOrEqual(scaled(500));
  for (const subjects of Object.values(groups)) {
    const codes = subjects.flatMap(({ calls }) =>
      calls.map(({ python }) => (python.bound ? 'ok' : codeOf(python.message))),
    );
    expect(new Set(codes).size).toBe(6);
  }
  const hints = groups.library
    .flatMap(({ calls }) => calls)
    .filter(({ python }) => python.message?.includes('Did you'));
  expect(hints.length).toBeGreaterThan(scaled(500));
});

describe.each(['shapes', 'library', 'random'])('%s', (group) => {
  test.each(['cold', 'hot'])('a %s function agrees with CPython', (temperature) => {
    const prepare = (subject) => judge.callerAt(temperature, () => judge.functionOf(subject), subject.calls);
    expect(disagreements(groups[group], prepare, '').slice(0, 5)).toEqual([]);
  });

  test.each(Object.keys(BINDERS))('%s agrees with CPython', (binder) => {
    const prepare = (subject) => {
      const sig = judge.signatureOf(subject);
      return (call) => BINDERS[binder](sig, call);
    };
    expect(disagreements(groups[group], prepare, 'f() ').slice(0, 5)).toEqual([]);
  });

  test.each(onCompilers(['7', 1000], ['5.4', 60], ['5.9', 60], ['6.0', 60]))(
    'TypeScript %s agrees with CPython',
    async (version, signatures) => {
      let count = 0;
      const blocks = choose(groups[group], signatures).map((subject, id) => {
        // One call for each outcome, so that the rare ones are not drowned.
        const outcomes = new Map(
          choose(subject.calls, 60, id).map((call) => [
            call.python.bound ? call.args.length : codeOf(call.python.message),
            call,
          ]),
        );
        const calls = choose([...outcomes.values()], group === 'shapes' ? 8 : 3, id);
        count += calls.length;
        const isTyped = id % 4 !== 1;
        return [
          judge.declarationSource(subject, id, isTyped),
          ...(isTyped ? [] : [judge.genericSource(subject, id)]),
          ...calls.map((call, place) => callSource(call, id, place, isTyped)),
        ].join('\n');
      });
      expect(count).toBeGreaterThanOrEqual(version === '7' ? scaled(1000) : 100);
      const found = await surprises(workspace(`lock-${group}-${version}`), judge.filesOf(blocks), {
        version,
        noErrorTruncation: true,
      });
      expect(found.slice(0, 5)).toEqual([]);
    },
  );
});
