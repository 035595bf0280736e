// The compiler's side of the lock, on the values of `pool.ts`. CPython gives each verdict.
import { beforeAll, describe, expect, test } from 'vitest';
import { surprises, workspace } from '../support/compiler.js';
import { onCompilers, sampled } from '../support/suites.js';
import { choose, everyCall, shapes } from './cases.js';
import { PRELUDE, filesOf, literal } from './judges.js';
import { codeOf, askPython, withoutNameOrHint } from './oracle.js';
import { DECLARATIONS, furnish } from './pool.js';

const HEADER = `import { adopt, bindPartial, curry, overload, partial, placeholder } from 'callsig';
${PRELUDE}
${DECLARATIONS}
declare function exactly<Expected>(): <Actual>(value: Actual, ...proof: Same<Actual, Expected> extends true ? [] : [Actual]) => void;
declare const ran: 'ran';
const other = def('*, otherwise', () => 0);`;

const WRONG = ' // compile error: has the wrong type';

// In a direct call, a wrong value gets the compiler's own words. `native.test.ts` holds those verdicts to native calls.
const WRONG_DIRECTLY = ' // compile error: is not assignable to || is missing';

let subjects;

beforeAll(async () => {
  const all = sampled(shapes(4)).map((text) => ({ text, hasDefaults: false, calls: everyCall(text) }));
  subjects = (await askPython('calls', all)).map((answers, id) => {
    const { text } = all[id];
    const calls = all[id].calls.map((call, place) => ({ ...call, python: answers[place] }));
    const [valid, invalid] = [true, false].map((binds) => calls.filter(({ python }) => !!python.bound === binds));
    const byCode = new Map(choose(invalid, 30, id).map((call) => [codeOf(call.python.message), call]));
    return {
      id,
      text,
      ...furnish(text, id),
      valid: choose(valid, 2, id),
      invalid: choose([...byCode.values()], 2, id),
    };
  });
});

/** A call's values as source. With `spoil`, the last value that can be wrong is; if none can, there is no call. */
function written(subject, { args, keywords }, spoil = false) {
  const entries = [
    ...args.map((_, index) => subject.atPosition(index)),
    ...keywords.map(([key]) => subject.atKey(key)),
  ];
  const spoilt = spoil ? entries.findLastIndex(({ wrong }) => wrong) : undefined;
  if (spoilt === -1) return undefined;
  const values = entries.map((entry, index) => (index === spoilt ? entry.wrong : entry.right));
  const positionals = values.slice(0, args.length);
  const named = keywords.map(([key], index) => `${key}: ${values[args.length + index]}`);
  const marker = named.length ? [`kw({ ${named} })`] : [];
  return { positionals, named, marker, list: [...positionals, ...marker], object: `{ ${named} }` };
}

/** The exact type of CPython's record. An optional parameter that may be `undefined` may have no key. */
function recordType({ parameters }, { bound }) {
  const property = ({ name, stars, exact, isOptional }) => {
    if (stars === '*') return `${name}: [${bound[name].map(() => exact)}]`;
    if (stars) return `${name}: { ${Object.keys(bound[name]).map((key) => `${key}: ${exact}`)} }`;
    return `${name}${isOptional && /undefined|unknown/.test(exact) ? '?' : ''}: ${exact}`;
  };
  return `{ ${parameters.filter(({ name }) => name in bound).map(property)} }`;
}

const refusal = ({ python }) => ` // compile error: ${withoutNameOrHint(python.message)}`;

/** Each valid call with its exact result, then with a wrong value; each invalid call with CPython's message. */
const verdicts = (subject, write, resultOf = () => "'ran'", refuse = refusal, wrong = WRONG) => [
  ...subject.valid.flatMap((call) => {
    const spoilt = written(subject, call, true);
    const result = resultOf(call);
    return [
      `{ const result = ${write(written(subject, call))}; ${result ? `exactly<${result}>()(result);` : ''} }`,
      ...(spoilt ? [`${write(spoilt)};${wrong}`] : []),
    ];
  }),
  ...subject.invalid.map((call) => `${write(written(subject, call))};${refuse(call)}`),
];

/** Each valid call in two steps, split at every positional, with the keywords in either step. */
const inTwoSteps = (subject, write, wrong = WRONG) =>
  subject.valid.flatMap((call) =>
    [false, true].flatMap((spoil) => {
      const values = written(subject, call, spoil);
      return (values ? write(values, call) : []).map((code) =>
        spoil ? `${code};${wrong}` : `{ const result = ${code}; exactly<'ran'>()(result); }`,
      );
    }),
  );

const cuts = (list) => Array.from({ length: list.length + 1 }, (_, at) => [list.slice(0, at), list.slice(at)]);

// A hole is required, so it takes no `undefined` for a parameter that was optional.
const withHole = (fn, [first, ...others], later) =>
  others.length && first !== 'maybe' ? [`partial(${fn}, placeholder, ${others})(${[first, ...later]})`] : [];

/** A native function with the signature's parameters, in the order that `adopt` gives them. */
function native(subject, parameters) {
  const formal = ({ name, stars, isOptional, ...entry }, index) => {
    const type = subject.declared({ stars, ...entry });
    if (stars === '*') return `...${name}: ${type}`;
    const mayLack = isOptional && parameters.slice(index).every((each) => each.isOptional || each.stars === '*');
    return mayLack ? `${name}?: ${type}` : `${name}: (${type})${isOptional ? ' | undefined' : ''}`;
  };
  return `declare function native${subject.id}(${parameters.map(formal)}): 'ran';`;
}

const FORMS = {
  'a call': (subject, f) => verdicts(subject, ({ list }) => `${f}(${list})`, undefined, refusal, WRONG_DIRECTLY),

  'bind, with a list': (subject, f) =>
    verdicts(
      subject,
      ({ list }) => `bind(${f}.signature, [${list}])`,
      // What is inside `kw()` is typed by that call, not by `bind`.
      (call) => !call.keywords.length && recordType(subject, call.python),
    ),

  'bind, with a pair': (subject, f) =>
    verdicts(
      subject,
      ({ positionals, object }) => `bind(${f}.signature, [${positionals}], ${object})`,
      (call) => recordType(subject, call.python),
    ),

  bindPartial: (subject, f) =>
    verdicts(
      subject,
      ({ positionals, object }) => `bindPartial(${f}.signature, [${positionals}], ${object})`,
      (call) => recordType(subject, call.python),
      (call) => (codeOf(call.python.message) === 'missing-argument' ? '' : refusal(call)),
    ),

  defaults: ({ parameters }, f) =>
    parameters
      .filter(({ isOptional }) => isOptional)
      .flatMap(({ name, type, right, wrong }) => [
        `def(${f}.signature.defaults({ ${name}: ${right} }), (bound) => exactly<{ ${name}: ${type} }>()({ ${name}: bound.${name} }));`,
        ...(wrong ? [`${f}.signature.defaults({ ${name}: ${wrong} }); // compile error: error TS`] : []),
      ]),

  partial: (subject, f) =>
    inTwoSteps(
      subject,
      ({ positionals, marker, list }) => [
        ...cuts(positionals).map(([early, late]) => `partial(${[f, ...early]})(${[...late, ...marker]})`),
        ...withHole(f, positionals, marker),
        `partial(${[f, ...list]})()`,
        `partial(${[f, ...marker]})(${positionals})`,
        `partial(${[f, ...list]})(${marker})`,
      ],
      WRONG_DIRECTLY,
    ),

  'partial, of a plain function': (subject) => [
    native(
      subject,
      subject.parameters.filter(({ isPositional, stars }) => isPositional || stars === '*'),
    ),
    ...inTwoSteps(
      { ...subject, valid: subject.valid.filter(({ keywords }) => !keywords.length) },
      ({ positionals }) => [`partial(${[`native${subject.id}`, ...positionals]})()`],
    ),
    ...subject.valid.flatMap((call) => {
      const { positionals } = written(subject, call);
      const fn = `native${subject.id}`;
      return (
        call.keywords.length
          ? []
          : [
              ...cuts(positionals).map(([early, late]) => `partial(${[fn, ...early]})(${late})`),
              ...withHole(fn, positionals, []),
            ]
      ).map((code) => `{ const result = ${code}; exactly<'ran'>()(result); }`);
    }),
  ],

  curry: (subject, f) =>
    inTwoSteps(subject, ({ positionals, marker, list }, { keywords }) => {
      const required = subject.parameters.filter(({ isOptional, stars }) => !isOptional && !stars);
      const byKeyword = required.filter(({ name, isNameable }) => isNameable && keywords.some(([key]) => key === name));
      // Only a first step that leaves a required parameter open gives a second one.
      const isWaiting = (early) => byKeyword.length || early.length < required.length;
      return [
        `curry(${f})(${list})`,
        ...cuts(positionals).flatMap(([early, late]) =>
          isWaiting(early) ? [`curry(${f})(${early})(${[...late, ...marker]})`] : [],
        ),
        ...(byKeyword.length < required.length ? [`curry(${f})(${marker})(${positionals})`] : []),
      ];
    }),

  adopt(subject) {
    const isRest = ({ stars }) => stars === '*';
    const parameters = [...subject.parameters.filter((each) => !isRest(each)), ...subject.parameters.filter(isRest)];
    return [
      native(subject, parameters),
      `const adopted${subject.id} = adopt(native${subject.id}, ${literal(subject.text)});`,
      ...verdicts(subject, ({ list }) => `adopted${subject.id}(${list})`, undefined, refusal, WRONG_DIRECTLY),
    ];
  },

  // Each parameter in turn has its type from a type parameter.
  generic(subject) {
    // A callback in `kw()` gets no types from a constraint: see the manual.
    const usable = subject.parameters.filter(({ type }) => !type.includes('=>'));
    const open = usable[subject.id % usable.length];
    const type = open?.stars ? subject.declared({ ...open, type: 'T' }) : 'T';
    const types = subject.parameters.map(
      (each) => `${each.name}${each.isOptional ? '?' : ''}: ${each === open ? type : subject.declared(each)}`,
    );
    const g = `g${subject.id}`;
    return [
      `const ${g} = def(${literal(subject.text)}, generic(<T extends ${open?.type ?? 'unknown'}>(_: { ${types} }) => ran));`,
      ...verdicts(subject, ({ list }) => `${g}(${list})`, undefined, refusal, ' // compile error: error TS'),
    ];
  },

  overload: (subject, f) => verdicts(subject, ({ list }) => `overload(other, ${f})(${list})`),
};

describe.each(onCompilers(['7', 427], ['5.9', 25], ['5.4', 25]))('TypeScript %s', (version, count) => {
  test.each(Object.keys(FORMS))('agrees with CPython on real values: %s', async (form) => {
    const blocks = choose(subjects, count, form.length).map((subject) => {
      const f = `f${subject.id}`;
      const definition = `const ${f} = def(${literal(subject.text)}, (_: ${subject.types}) => ran);`;
      return [definition, ...FORMS[form](subject, f)].join('\n');
    });
    expect(blocks.join('\n').split('\n').length).toBeGreaterThan(blocks.length * 1.5);
    const options = { version, noErrorTruncation: true };
    const found = await surprises(workspace(`values-${version}`), filesOf(blocks, HEADER), options);
    expect(found.slice(0, 5), `${found.length} surprises`).toEqual([]);
  });
});
