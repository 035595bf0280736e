// Features stacked on each other. At each level the compiler must say what the runtime does, cold and hot.
import * as callsig from 'callsig';
import { expect, test } from 'vitest';
import { heat } from '../behaviour/support.js';
import { surprises, workspace } from '../support/compiler.js';
import { onCompilers, scaled } from '../support/quick.js';
import { shapes } from './cases.js';
import { PRELUDE, filesOf, literal } from './judges.js';
import { TYPE, attempt, dice, evaluate, sigOf, someStep } from './stacks.js';

const DEPTH = 5;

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

function stacks(count) {
  const tally = { accepted: 0, refused: 0, deepest: 0, repeats: [] };
  const texts = shapes(4);
  return { tally, blocks: Array.from({ length: count }, (_, id) => stack(texts[(id * 37) % texts.length], id, tally)) };
}

test('a hot stack does what a cold one does', () => {
  const { repeats, accepted, refused, deepest } = stacks(scaled(150)).tally;
  const shown = ({ value, message }) => message ?? (typeof value === 'function' ? 'a step' : literal(value));
  const differing = repeats.filter(({ perform, cold }) => {
    heat(() => attempt(perform));
    return shown(attempt(perform)) !== shown(cold);
  });
  expect(differing.slice(0, 5).map(({ code }) => code)).toEqual([]);
  expect([accepted > repeats.length / 4, refused > repeats.length / 8, deepest]).toEqual([true, true, DEPTH]);
});

test.each(onCompilers(['7', 300], ['5.9', 25], ['5.4', 25]))(
  "TypeScript %s gives the runtime's verdict and signature at each level",
  async (version, count) => {
    const header = `import { curry, deprecatePositional, lenient, overload, partial, placeholder, renameKeyword, wrapper } from 'callsig';
${PRELUDE}
type Value = ${TYPE};
const other = def('*, otherwise', () => 0);`;
    const files = filesOf(stacks(count).blocks, header);
    const found = await surprises(workspace(`compositions-${version}`), files, { version, skipLibCheck: true });
    expect(found.slice(0, 5), `${found.length} surprises`).toEqual([]);
  },
);
