// Puts a subject to the runtime, and writes it as source for the compiler.
import { BindError, def, kw, signature } from 'callsig';
import { heat } from '../behaviour/support.js';
import { namesIn } from './cases.js';

const defaultsOf = ({ text, hasDefaults }) =>
  hasDefaults
    ? namesIn(text)
        .filter((name) => text.split(', ').includes(`${name}?`))
        .map((name) => [name, `default of ${name}`])
    : [];

export const signatureOf = (subject) => signature(subject.text).defaults(Object.fromEntries(defaultsOf(subject)));

export const functionOf = (subject) => def(signatureOf(subject), (bound) => bound, { name: 'f' });

export const argumentsOf = ({ args, keywords }) =>
  keywords.length ? [...args, kw(Object.fromEntries(keywords))] : args;

/** Calls a function that stays on the reference binder (`cold`), or one that has had its code generated (`hot`). */
export function callerAt(temperature, make, calls) {
  let [fn, count] = [make(), 0];
  const warmUp = argumentsOf(calls.find(({ python }) => python.bound) ?? calls[0]);
  if (temperature === 'hot') heat(() => attempt(() => fn(...warmUp)));
  return (call) => {
    if (temperature === 'cold' && ++count % 100 === 0) fn = make();
    return fn(...argumentsOf(call));
  };
}

/** The outcome in the oracle's form. */
export function attempt(action) {
  try {
    return { bound: action() };
  } catch (error) {
    if (!(error instanceof BindError)) throw error;
    return { message: error.message, code: error.code };
  }
}

/** Text that is equal for equal records. The order of keys counts within `**rest` only. */
export const fingerprint = (bound) => JSON.stringify(Object.entries(bound).sort(([a], [b]) => (a < b ? -1 : 1)));

export const literal = JSON.stringify;

// A computed key, because a literal `__proto__:` would set the prototype.
const objectSource = (entries) =>
  `{ ${entries.map(([key, value]) => `[${literal(key)}]: ${literal(value)}`).join(', ')} }`;

export const objectType = (entries) => literal(Object.fromEntries(entries));

export const argumentsSource = ({ args, keywords }) =>
  [...args, ...(keywords.length ? [`kw(${objectSource(keywords)})`] : [])].join(', ');

function typesOf(text) {
  const property = (token) =>
    token.startsWith('**')
      ? `${token.slice(2)}: Record<string, number>`
      : token.startsWith('*')
        ? `${token.slice(1)}: number[]`
        : `${token}: number${token.endsWith('?') ? ' | string' : ''}`;
  return `{ ${text
    .split(', ')
    .filter((token) => namesIn(token).length)
    .map(property)
    .join('; ')} }`;
}

/** Declares `sig<id>`, `Sig<id>` and `f<id>`. Without types, every parameter could hold a marker. */
export function declarationSource(subject, id, isTyped) {
  const defaults = defaultsOf(subject);
  const types = isTyped ? `.of<${typesOf(subject.text)}>()` : '';
  const sig = `signature(${literal(subject.text)})${types}${defaults.length ? `.defaults(${objectSource(defaults)})` : ''}`;
  return `const sig${id} = ${sig}; type Sig${id} = typeof sig${id}; const f${id} = def(sig${id}, (bound) => bound);`;
}

/** Declares `g<id>`, whose parameters all have the type `T`. */
export const genericSource = ({ text }, id) =>
  `const g${id} = def(${literal(text)}, generic(<T>(bound: ${typesOf(text).replace(/(?<=[: ])number( \| string)?(?=[;[> ])/g, 'T')}) => bound));`;

/** An argument keeps its literal type, and a default has the declared one. */
export const recordType = (bound, isTyped) =>
  literal(bound).replace(/"default of [^"]+"/g, isTyped ? 'number | string' : 'unknown');

export const PRELUDE = `import { bind, def, generic, kw, signature } from 'callsig';
import type { Arguments, Call, CallError, Keywords, Signature } from 'callsig';
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : { actual: A; expected: B };
type Holds<Claim extends true> = Claim;
type Fits<A, B> = [A] extends [B] ? true : false;`;

/** Source files of a size that compilers take in their stride. */
export function filesOf(blocks, prelude = PRELUDE) {
  const files = {};
  blocks.forEach((block, index) => {
    const name = `cases-${index % 8}.ts`;
    files[name] = `${files[name] ?? prelude}\n${block}`;
  });
  return files;
}
