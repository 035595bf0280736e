import { readFileSync } from 'node:fs';
import { loadPyodide } from 'pyodide';

/** Starts CPython. The result calls a function of `oracle.py` with JSON. */
export async function startPython() {
  const python = await loadPyodide();
  python.runPython(readFileSync(new URL('oracle.py', import.meta.url), 'utf8'));
  const answer = python.globals.get('ask');
  const ask = (question, payload = null) => JSON.parse(answer(question, JSON.stringify(payload)));
  const version = ask('version').join('.');
  if (version !== '3.14') throw new Error(`the oracle must be CPython 3.14, not ${version}`);
  return ask;
}

// CPython has no error codes, so they are read off its words.
const CODES = {
  'too-many-positional': /\(\) takes /,
  'missing-argument': /\(\) missing /,
  'multiple-values': /got multiple values/,
  'unexpected-keyword': /got an unexpected keyword/,
  'positional-only-as-keyword': /got some positional-only/,
};

export const codeOf = (message) => Object.keys(CODES).find((code) => CODES[code].test(message));

/** The message as the types give it. */
export const withoutNameOrHint = (message) => message.replace(/^f\(\) |\. Did you mean .*$/g, '');
