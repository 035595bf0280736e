import { unpack } from 'callsig';
import { beforeAll, expect, test } from 'vitest';
import { surprises, workspace } from '../support/compiler.js';
import { onCompilers } from '../support/suites.js';
import { choose, sequences } from './cases.js';
import { PRELUDE, attempt, filesOf, fingerprint, literal } from './judges.js';
import { askPython } from './oracle.js';

const TARGETS = ['a', 'b', '_', '*c', '*_', '(d, e)', '[f]', '(g)', '(*h, a)', '*(i, j)', '[]'];
const VALUES = [...sequences([1, [2], [3, 4], [5, [6], 7]], 3), [1, 2, 3, 4], [1, [2, 3], 4, 5, [6, 7]], 8];

const patterns = sequences(TARGETS, 3).flatMap((targets, index) => [
  targets.join(', '),
  [`${targets},`, `( ${targets} )`, `[${targets}]`][index % 3],
]);
const scribbles = sequences(['a', ',', '*', '(', ')', '[', ']'], 5).map((marks) => marks.join(' ').trim());

let cases;

beforeAll(async () => {
  cases = [
    ...patterns.flatMap((pattern, index) =>
      choose(VALUES, 20, index).map((values, place) => ({
        pattern,
        values,
        isLazy: place % 4 === 0 && pattern.includes(','),
      })),
    ),
    // These are subscripts, calls or products to Python.
    ...scribbles
      .filter((pattern) => !/[a)\]] [([*]/.test(pattern))
      .map((pattern) => ({ pattern, values: [[1]], isLazy: false })),
  ];
  (await askPython('unpackings', cases)).forEach((python, index) => Object.assign(cases[index], { python }));
});

function ourAnswer({ pattern, values, isLazy }) {
  try {
    return attempt(() => unpack(pattern, isLazy && Array.isArray(values) ? values.values() : values));
  } catch (error) {
    if (error instanceof SyntaxError) return { syntax: error.message };
    throw error;
  }
}

const inOurTerms = (message) => message.replace('non-iterable int', 'non-iterable number');

function agree(python, ours, isScribble) {
  if (python.bound) return ours.bound && fingerprint(ours.bound) === fingerprint(python.bound);
  if (python.message) return ours.message === inOurTerms(python.message);
  return isScribble || !python.syntax.includes('starred') ? 'syntax' in ours : ours.syntax === python.syntax;
}

test('the runtime agrees with CPython', () => {
  const known = new Set(patterns);
  const differing = cases
    .map((each) => ({ ...each, ours: ourAnswer(each) }))
    .filter(({ pattern, python, ours }) => !agree(python, ours, !known.has(pattern)));
  expect(differing.slice(0, 5)).toEqual([]);
  expect(cases.filter(({ python }) => python.bound).length).toBeGreaterThan(2000);
});

test.each(onCompilers(['7', 1000], ['5.4', 100]))('TypeScript %s agrees with CPython', async (version, count) => {
  const chosen = ['bound', 'message', 'syntax'].flatMap((kind) =>
    choose(
      cases.filter(({ python, isLazy }) => kind in python && !isLazy),
      count,
    ),
  );
  const blocks = chosen.map((each, id) => {
    const { pattern, values, python } = each;
    const call = `unpack(${literal(pattern)}, ${literal(values)});`;
    return python.bound
      ? `${call} type Case${id} = Holds<Same<Unpack<${literal(pattern)}, ${literal(values)}>, ${literal(python.bound)}>>;`
      : `${call} // compile error: ${literal(python.message ? inOurTerms(python.message) : ourAnswer(each).syntax)}`;
  });
  const files = filesOf(blocks, `import { unpack, type Unpack } from 'callsig';\n${PRELUDE}`);
  expect((await surprises(workspace(`unpack-${version}`), files, { version })).slice(0, 5)).toEqual([]);
});
