// Writes each call of `generic-table.ts` in every form, beside a native twin that takes the same keywords in an options
// object. A compiler then says which of the two it takes, and whether their results have the same type.
import { compile } from '../support/compiler.js';
import { DECLARATIONS } from './generic-table.js';

const NONE = () => 0;
const LAST = () => 1;
const ALL = (count) => count;

/**
 * `named` says how many of the last values go by keyword. Every function also takes the keyword `extra`, which has
 * nothing to do with its type parameters. `more` is given to both calls, and `added` to ours alone.
 */
export const FORMS = {
  'by position': { callee: 'f', named: NONE },
  'the last by keyword': { callee: 'f', named: LAST },
  'all by keyword': { callee: 'f', named: ALL },
  'an unrelated keyword': { callee: 'f', named: NONE, more: ['extra: 1'] },
  'adopt, by position': { callee: 'adopted', named: NONE },
  'adopt, the last by keyword': { callee: 'adopted', named: LAST },
  'a wrapper, by position': { callee: 'wrapped', named: NONE },
  'a wrapper, the last by keyword': { callee: 'wrapped', named: LAST },
  'a wrapper, with its keyword': { callee: 'wrapped', named: NONE, added: ['retries: 1'] },
  'a partial, by position': { callee: 'fixed', named: NONE },
  'a partial, the last by keyword': { callee: 'fixed', named: LAST },
};

const headerFor = (user) => `${DECLARATIONS}
import { adopt, def, generic } from 'callsig';
import { kw, partial, signature, wrapper } from '${user}';
type Same<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
const retry = wrapper({ adds: signature('*, retries?').of<{ retries?: number }>() }, (call) => call.proceed());`;

const labelOf = (parameter) => parameter.slice(0, parameter.indexOf(':'));

/** Each function on a line of its own, so that one which is refused spoils no other. */
function definitions({ name, typeParameters, parameters, result }) {
  const text = parameters.map(labelOf).join(', ');
  const body = `<${typeParameters}>(_: { ${parameters.join('; ')}; extra?: number }): ${result} => whatever`;
  const twin = (cut) =>
    `declare function twin${cut}_${name}<${typeParameters}>(${[
      ...parameters.slice(0, cut).map((each) => each.replace(/^(\w+)\?: (.*)/, '$1: ($2) | undefined')),
      `options: { ${[...parameters.slice(cut), 'extra?: number'].join('; ')} }`,
    ]}): ${result};`;
  return {
    native: [
      `declare function native_${name}<${typeParameters}>(${parameters}): ${result};`,
      ...[...parameters, ''].map((_, cut) => twin(cut)),
    ].join(' '),
    f: `const f_${name} = def('${text}, *, extra?', generic(${body}));`,
    adopted: `const adopted_${name} = adopt(generic(native_${name}), '${text}');`,
    wrapped: `const wrapped_${name} = retry(f_${name});`,
    fixed: `const fixed_${name} = partial(f_${name}, kw({ extra: 2 }));`,
  };
}

function bothCalls({ name, parameters }, { values, typeArguments }, { callee, named, more = [], added = [] }) {
  const cut = values.length - named(values.length);
  const nameAt = (index) => labelOf(parameters[cut + index]).replace('?', '');
  const keywords = [...values.slice(cut).map((value, index) => `${nameAt(index)}: ${value}`), ...more];
  const list = (last) => `${typeArguments}(${[...values.slice(0, cut), ...last].join(', ')})`;
  const ours = [...keywords, ...added];
  return [
    keywords.length ? `twin${cut}_${name}${list([`{ ${keywords} }`])}` : `native_${name}${list([])}`,
    `${callee}_${name}${list(ours.length ? [`kw({ ${ours.join(', ')} })`] : [])}`,
  ];
}

/**
 * Every call as `{ form, name, code, isValid, outcome, error }`. The outcome is `equal`, `refuses` a valid call,
 * `takes` an invalid one, or `differs` in the result. `user` is the copy of callsig that wraps the functions and
 * calls them.
 */
export async function outcomes(folder, generics, { user = 'callsig', ...options }) {
  const files = {};
  const placed = generics.flatMap((generic, index) => {
    const file = `generics-${index % 4}.ts`;
    const lines = (files[file] ??= headerFor(user).split('\n'));
    const put = (line) => `${file}:${lines.push(line)}`;
    const defined = Object.fromEntries(Object.entries(definitions(generic)).map(([key, line]) => [key, put(line)]));
    return generic.calls.flatMap((call) =>
      Object.entries(FORMS).map(([form, how]) => {
        const [native, code] = bothCalls(generic, call, how);
        const [id, annotation] = [lines.length, call.target ? `: ${call.target}` : ''];
        const places = {
          declared: defined.native,
          defined: defined[how.callee],
          native: put(`const native${id}${annotation} = ${native};`),
          ours: put(`const ours${id}${annotation} = ${code};`),
          same: put(`const same${id}: Same<typeof native${id}, typeof ours${id}> = true;`),
        };
        return { form, name: `${generic.name}(${call.written})`, code, places };
      }),
    );
  });
  const sources = Object.fromEntries(Object.entries(files).map(([file, lines]) => [file, lines.join('\n')]));
  const diagnostics = await compile(folder, sources, { ...options });
  const errors = new Map(diagnostics.map(({ file, line, text }) => [`${file}:${line}`, text]));
  const known = new Set(placed.flatMap(({ places: { declared: _, ...others } }) => Object.values(others)));
  const stray = [...errors].find(([place]) => !known.has(place));
  if (stray) throw new Error(`an error outside the calls, at ${stray.join(': ')}`);
  return placed.map(({ places, ...call }) => {
    const [isValid, error] = [!errors.has(places.native), errors.get(places.defined) ?? errors.get(places.ours)];
    const whenValid = error ? 'refuses' : errors.has(places.same) ? 'differs' : 'equal';
    return { ...call, isValid, error, outcome: isValid ? whenValid : error ? 'equal' : 'takes' };
  });
}
