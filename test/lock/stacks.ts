// Seeded stacks of features and calls of them, as source text that can be both compiled and run.
import * as callsig from 'callsig';
import fc from 'fast-check';
import { namesIn, shapes } from './cases.js';
import { PRELUDE, literal } from './judges.js';

// One type for every parameter, so that a value in the wrong place is a fault of shape, which the runtime sees too.
const TYPE = "{ mode: 'r' | 'w'; at: [number, number] }";
const VALUE = "{ mode: 'r', at: [0, 1] }";

function typesOf(text) {
  const property = (token) => {
    const [name] = namesIn(token);
    return token.startsWith('**')
      ? `${name}: Record<string, Value>`
      : token[0] === '*'
        ? `${name}: Value[]`
        : `${token}: Value`;
  };
  return `{ ${text
    .split(', ')
    .filter((token) => namesIn(token).length)
    .map(property)
    .join('; ')} }`;
}

const sigOf = (text) => `signature('${text}').of<${typesOf(text)}>()`;

/** Runs the source that the compiler gets. Its only types are the arguments of `.of`. */
export function evaluate(code, scope) {
  const script = code.replace(/\.of<.*?>\(\)/g, '.of()');
  const names = { ...callsig, ...scope };
  return new Function(...Object.keys(names), `return ${script}`)(...Object.values(names));
}

export function attempt(action) {
  try {
    return { value: action() };
  } catch (error) {
    if (!(error instanceof TypeError) || / is not a function|Cannot read/.test(error.message)) throw error;
    return { message: error.message };
  }
}

/** Seeded choices, with the arguments and steps that are made of them. */
export function dice(seed) {
  const draws = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 800 });
  const below = (limit) => draws.pop() % limit;
  const pick = (items) => items[below(items.length)];
  const list = (positionals, keys) =>
    [...positionals, ...(keys.length ? [`kw({ ${keys.map((key) => `${key}: ${VALUE}`)} })`] : [])].join(', ');
  /** Mostly what the signature asks for, with a fault or an old form now and then. */
  function someArguments({ parameters }, isWhole) {
    const positional = parameters.filter(({ kind }) => kind.startsWith('positional'));
    const count = below(positional.length + 1) + (below(4) ? 0 : 1);
    const open = parameters.filter(
      (each) =>
        each.kind.includes('keyword') && !each.kind.startsWith('var') && !positional.slice(0, count).includes(each),
    );
    const keys = open.filter(({ optional }) => (isWhole && !optional ? below(8) : !below(3))).map(({ name }) => name);
    const stray = below(4) ? [] : [pick(['a', 'b', 'z', 'old'])];
    const positionals = Array.from({ length: count }, (_, index) =>
      !isWhole && index < count - 1 && !below(3) ? 'placeholder' : VALUE,
    );
    return list(positionals, [...new Set([...keys, ...stray])]);
  }
  return { below, pick, someArguments };
}

const QUIET = '{ warn() {} }';

const STEPS = {
  partial: (fn, { sig, someArguments }) => `partial(${fn}, ${someArguments(sig, false)})`,
  adds: (fn, { pick }) =>
    `wrapper({ adds: ${sigOf(pick(['*, k', '*, m?', '*, n?', '*, a?', 'p, /', 'q?, /', 'b, /, *, m?']))} }, (call) => call.proceed())(${fn})`,
  supplies: (fn, { name, pick }) =>
    `wrapper({ supplies: ${sigOf(name + pick(['', '', '?']))} }, (call) => call.proceed({ ${name}: ${VALUE} }))(${fn})`,
  // `z` is no parameter. A `**rest` may lack that key, which only the types know.
  uses: (fn, { name, pick }) =>
    `wrapper({ uses: ${sigOf(name + pick([name === 'z' ? '?' : '', '?']))} }, (call) => call.proceed({ ${name}: ${VALUE} }))(${fn})`,
  keeps: (fn) => `wrapper((call) => call.proceed())(${fn})`,
  changes: (fn) => `wrapper((call) => [call.proceed()])(${fn})`,
  lenient: (fn) => `lenient(${fn})`,
  deprecatePositional: (fn, { name }) => `deprecatePositional(${fn}, ['${name}'], ${QUIET})`,
  renameKeyword: (fn, { name }) => `renameKeyword(${fn}, 'old', '${name}', ${QUIET})`,
};

/** The source of a random step on the function `fn`, whose signature is `sig`. */
export function someStep(fn, sig, roll) {
  const step = roll.pick(Object.keys(STEPS));
  // Only the compiler knows whether a used parameter may be absent, so that one has to be there.
  const usable = sig.parameters.filter(
    ({ kind, optional }) => step !== 'uses' || (!optional && !kind.startsWith('var')),
  );
  // Nor does the runtime know that the `**unknown` of `lenient` has no type, and so no key for a wrapper.
  const stray = sig.parameters.findLast((each) => each.name.startsWith('unknown'))?.name ?? 'z';
  const name = roll.pick(usable.filter((each) => !/^(surplus|unknown)/.test(each.name)))?.name ?? stray;
  return STEPS[step](fn, { ...roll, sig, name });
}

export const DEPTH = 5;

/** A call's verdict, which must be the same once the function is hot. */
function judged(code, scope, tally) {
  const perform = evaluate(`() => ${code}`, scope);
  const cold = attempt(perform);
  tally[cold.message ? 'refused' : 'accepted']++;
  tally.repeats.push({ code, perform, cold });
  return cold.message
    ? `${code}; // compile error: is not assignable to`
    : `{ const result = ${code}; type IsStep = Holds<Same<typeof result extends Function ? true : false, ${typeof cold.value === 'function'}>>; }`;
}

function stack(text, id, tally) {
  const roll = dice(id);
  const scope = { other: callsig.def('*, otherwise', () => 0) };
  const lines = [];
  let code = `def(${sigOf(text)}, (bound) => bound)`;
  let fn;
  for (let level = 0, tries = 0; level <= DEPTH && tries < 12; tries++) {
    const { value, message } = attempt(() => evaluate(code, scope));
    if (message) lines.push(`${code}; // compile error: error TS`);
    else {
      fn = `f${id}_${level++}`;
      const { signature: sig } = (scope[fn] = value);
      tally.deepest = Math.max(tally.deepest, level - 1);
      const [curried, either] = [`c${fn}`, `o${fn}`];
      Object.assign(scope, { [curried]: callsig.curry(value), [either]: callsig.overload(scope.other, value) });
      lines.push(
        `const ${fn} = ${code};`,
        `type Text_${fn} = Holds<Same<typeof ${fn}.signature.text, ${literal(sig.text)}>>;`,
        `const ${curried} = curry(${fn}), ${either} = overload(other, ${fn});`,
        ...[fn, fn, curried, either].map((callee) =>
          judged(`${callee}(${roll.someArguments(sig, true)})`, scope, tally),
        ),
      );
    }
    code = someStep(fn, scope[fn].signature, roll);
  }
  return lines.join('\n');
}

/** Source for `count` stacks, with each call that it makes and what the runtime said. */
export function stacks(count) {
  const tally = { accepted: 0, refused: 0, deepest: 0, repeats: [] };
  const texts = shapes(4);
  return { tally, blocks: Array.from({ length: count }, (_, id) => stack(texts[(id * 37) % texts.length], id, tally)) };
}

export const STACKS_HEADER = `import { curry, deprecatePositional, lenient, overload, partial, placeholder, renameKeyword, wrapper } from 'callsig';
${PRELUDE}
type Value = ${TYPE};
const other = def('*, otherwise', () => 0);`;
