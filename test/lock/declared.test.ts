// Holds `DeclaredArguments` to CPython, on every shape of signature: its verdicts, its sentences, and its overrides.
import { describe, expect, test } from 'vitest';
import { compile, workspace } from '../support/compiler.js';
import { onCompilers } from '../support/suites.js';
import { choose, everyCall, namesIn, shapeSubjects, shapes } from './cases.js';
import * as judge from './judges.js';
import { askPython, withoutNameOrHint } from './oracle.js';

const PRELUDE = `${judge.PRELUDE}\nimport type { DeclaredArguments } from 'callsig';`;

const declaration = (subject, id) =>
  `${judge.declarationSource(subject, id, true)} declare function d${id}(...args: DeclaredArguments<Sig${id}>): void;`;

/** Compiles lines after their declarations, and gives the errors of each. */
async function errorsOf(name, version, declarations, lines) {
  const head = [PRELUDE, ...declarations].join('\n');
  const files = { 'main.ts': [head, ...lines].join('\n') };
  const diagnostics = await compile(workspace(`${name}-${version}`), files, { version });
  const first = head.split('\n').length + 1;
  expect(diagnostics.filter(({ line }) => !(line >= first))).toEqual([]);
  return lines.map((_, index) => diagnostics.filter(({ line }) => line === first + index).map(({ text }) => text));
}

const subjects = shapeSubjects();

describe.each(onCompilers(['7', 400], ['5.9', 60], ['5.4', 60]))('on TypeScript %s', (version, count) => {
  test("a call gets CPython's verdict, and without keywords its sentence, in one error's first three lines", async () => {
    const chosen = choose(subjects, count).map((subject, id) => ({
      ...subject,
      calls: [
        ...new Set([...subject.calls.filter(({ keywords }) => !keywords.length), ...choose(subject.calls, 8, id)]),
      ],
    }));
    const answers = await askPython('calls', chosen);
    const cases = chosen.flatMap(({ text, calls }, id) =>
      calls.map((call, place) => ({
        text,
        call,
        python: answers[id][place],
        code: `d${id}(${judge.argumentsSource(call)});`,
      })),
    );
    const found = await errorsOf(
      'declared',
      version,
      chosen.map(declaration),
      cases.map(({ code }) => code),
    );
    const wrong = cases.flatMap(({ text, call, python, code }, index) => {
      const errors = found[index];
      if (python.bound || call.keywords.length)
        return !python.bound === errors.length > 0 ? [] : { text, code, errors };
      const sentence = withoutNameOrHint(python.message).replace(/but \d+ \w+ given/, 'but more were given');
      const isSaid = errors.length === 1 && errors[0].split('\n', 3).some((line) => line.includes(sentence));
      return isSaid ? [] : { text, code, sentence, errors };
    });
    expect(wrong.slice(0, 5)).toEqual([]);
  });

  test('a body can pass its args on', async () => {
    const chosen = choose(subjects, count, 1);
    const lines = chosen.flatMap((_, id) =>
      [
        `d${id}(...args)`,
        `f${id}(...args)`,
        `bind(sig${id}, args)`,
        `((..._: Arguments<Sig${id}>) => 0)(...args)`,
        `d${id}(...(null! as Arguments<Sig${id}>))`,
      ].map((use) => `void ((...args: DeclaredArguments<Sig${id}>) => ${use});`),
    );
    const found = await errorsOf('passed-on', version, chosen.map(declaration), lines);
    expect(lines.filter((_, index) => found[index].length)).toEqual([]);
  });

  test('a function passes for another only if it takes all its calls, and does if it only adds a **rest', async () => {
    const texts = shapes(2);
    const widened = texts.filter((text) => !text.includes('**')).map((text) => [text, text ? `${text}, **z` : '**z']);
    const pairs = [
      ...widened,
      ...choose(
        texts.flatMap((base) => texts.map((other) => [base, other])),
        count * 4,
      ),
    ];
    const all = [...new Set(pairs.flat())];
    const lines = pairs.map(([base, other]) => `{ const _: typeof d${all.indexOf(base)} = d${all.indexOf(other)}; }`);
    const declarations = all.map((text, id) =>
      declaration({ text }, id).replaceAll('Record<string, number>', 'Record<string, unknown>'),
    );
    const found = await errorsOf('overrides', version, declarations, lines);
    const taken = pairs.filter((_, index) => !found[index].length);
    expect(widened.filter((pair) => !taken.includes(pair))).toEqual([]);
    const binds = (text, call) => !!judge.attempt(() => judge.functionOf({ text })(...judge.argumentsOf(call))).bound;
    // A `**rest` with an index signature may hold any name, which `docs/limits.md` lists.
    const isKnown = (base, { keywords }) =>
      !keywords.some(([key]) => base.includes('/') && namesIn(base.split('/')[0]).includes(key));
    const loses = ([base, other]) =>
      everyCall(base)
        .filter((call) => isKnown(base, call))
        .some((call) => binds(base, call) && !binds(other, call));
    expect(taken.filter(loses)).toEqual([]);
    expect(pairs.filter(loses).length).toBeGreaterThan(count);
  });
});
