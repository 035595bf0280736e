import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { inject } from 'vitest';

/** Calls a function of `oracle.py` with JSON, in the one CPython of the run: see `oracle-server.mjs`. */
export async function askPython(question, payload) {
  const options = { host: '127.0.0.1', port: inject('oraclePort'), path: `/${question}`, method: 'POST', agent: false };
  const response = await new Promise((resolve, reject) =>
    request(options, resolve).on('error', reject).end(JSON.stringify(payload)),
  );
  const answer = await text(response);
  if (response.statusCode !== 200) throw new Error(answer);
  return JSON.parse(answer);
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
