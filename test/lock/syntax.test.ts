import { signature } from 'callsig';
import { beforeAll, expect, test } from 'vitest';
import { surprises, workspace } from '../support/compiler.js';
import { onCompilers } from '../support/suites.js';
import { choose, sequences } from './cases.js';
import { filesOf, literal } from './judges.js';
import { askPython } from './oracle.js';

const TOKENS = ['a', 'b', 'a?', 'c?', '/', '*', '*b', '*d', '*d?', '**a', '**e', '**e?'];
const texts = sequences(TOKENS, 4).map((tokens) => tokens.join(', '));
let reasons;

beforeAll(async () => {
  reasons = await askPython('syntax_errors', texts);
});

function ourReason(text) {
  try {
    signature(text);
    return null;
  } catch (error) {
    if (error instanceof SyntaxError) return error.message;
    throw error;
  }
}

test("the runtime refuses what Python's def refuses, for the same reason", () => {
  const differing = texts
    .map((text, index) => ({ text, python: reasons[index], ours: ourReason(text) }))
    // Where Python says no more than "invalid syntax", any reason will do.
    .filter(({ python, ours }) => (python === 'invalid syntax' ? ours === null : python !== ours))
    // Of two faults we report the first, and Python now and then the second.
    .filter(
      ({ text, python, ours }) => !(python && ours && ours === reasons[texts.indexOf(text.replace(/, [^,]*$/, ''))]),
    );
  expect(differing.slice(0, 10)).toEqual([]);
});

test.each(onCompilers(['7', 3000], ['5.4', 300]))(
  'TypeScript %s gives the reason or the canonical text that the runtime gives',
  async (version, count) => {
    const pieces = [
      'a',
      ' b ',
      '\tc ?',
      '* d',
      '**\ne',
      '/',
      '*',
      '',
      'f=2',
      'g: int',
      'h: int = 1',
      '...i',
      '1j',
      'k l',
      'm-n',
      '***o',
      '?',
      'p??',
      '/?',
      'é𠮷',
    ];
    const untidy = sequences(pieces, 3).flatMap((tokens) => [
      tokens.join(),
      tokens.join(', '),
      ` (${tokens.join()},) `,
    ]);
    const valid = [...texts, ...untidy].filter((text) => ourReason(text) === null);
    const blocks = [...choose(texts, count), ...choose(untidy, count), ...choose(valid, count / 3)].map((text, id) => {
      const reason = ourReason(text);
      // With types that mirror the text, `def` takes the short cut `IsPlainFit`.
      const keys = new Map(text.split(', ').map((token) => [token.replace(/\?$/, ''), token.endsWith('?') ? '?' : '']));
      const types = [...keys].flatMap(([name, mark]) =>
        ['/', '*'].includes(name) ? [] : `${literal(name)}${mark}: 1`,
      );
      const uses = [`signature(${literal(text)});`, `def(${literal(text)}, (bound: { ${types} }) => bound);`];
      return reason
        ? uses.map((use) => `${use} // compile error: ${literal(reason)}`).join('\n')
        : `type Text${id} = Holds<Same<Signature<${literal(text)}>['text'], ${literal(signature(text).text)}>>;`;
    });
    expect((await surprises(workspace(`syntax-${version}`), filesOf(blocks), { version })).slice(0, 5)).toEqual([]);
  },
);
