// Calls of the standard library, each written in Python and in TypeScript. The stubs only suggest the arguments:
// whether a call is valid is for pyright to say.
import { expanded } from '../../dist/python/generator/model/callables.js';
import { constructorOf } from '../../dist/python/generator/model/constructors.js';
import { classMembers } from '../../dist/python/generator/model/members.js';
import { moduleMembers } from '../../dist/python/generator/model/modules.js';
import { expansionOf } from '../../dist/python/generator/model/types.js';
import { fullName } from '../../dist/python/generator/names/scopes.js';
import { itemsOf, shapeOf } from '../../dist/python/generator/write/shapes.js';

/** Their functions depend only on their arguments, so that two runs can be compared. */
export const MODULES =
  `base64 binascii bisect calendar cmath codecs collections colorsys configparser copy csv datetime decimal difflib
  email.utils fnmatch fractions functools graphlib hashlib heapq hmac html ipaddress itertools json keyword math mimetypes
  operator posixpath pprint quopri re shlex statistics string struct textwrap unicodedata urllib.parse zlib`.split(
    /\s+/,
  );

/** These read a clock or the machine, print, or change their module. */
const IMPURE =
  /now|today|localtime|formatdate|make_msgid|samples|make_(file|table)|namedtuple|register|^pr(?!od)|^pp$|^set|^init$|^add_type$|limit$|^main$|context/;

const both = (py, ts = py) => ({ py, ts });
const [TEXT, WHOLE, NOTHING] = [both("'ab'"), both('2'), both('None', 'null')];
const BYTES = both("b'ab'", 'Uint8Array.of(97, 98)');
const BY_SHAPE = { str: TEXT, int: WHOLE, float: both('0.5'), bool: both('True', 'true'), bytes: BYTES };
const BY_PROTOCOL = { Buffer: BYTES, SupportsIndex: WHOLE, SupportsFloat: both('0.5'), SupportsDunderLT: WHOLE };

/**
 * `True` for an `int`, and `0.5` for one, are left out: the manual's table sets the bridge apart from pyright there.
 */
const WRONG = [TEXT, WHOLE, NOTHING, BYTES, both('[2]'), both("{'a': 2}", '{ a: 2 }')];

function listed(items, [open, close], [first, last] = '[]') {
  if (!items.every(Boolean)) return undefined;
  return both(open + items.map(({ py }) => py).join(', ') + close, first + items.map(({ ts }) => ts).join(', ') + last);
}

function instanceSample(type, pick) {
  const [shape, [first, second]] = [shapeOf(type.of, 'in'), itemsOf(type)];
  const twice = () => Array(2).fill(sampleOf(first, pick));
  if (shape === 'protocol') return BY_PROTOCOL[type.of.name];
  if (/^(list|iterable|collection)$/.test(shape)) return listed(twice(), '[]');
  if (shape === 'tuple') return listed(twice(), '()');
  if (shape !== 'dict' || first.kind !== 'instance' || fullName(first.of) !== 'builtins.str') return BY_SHAPE[shape];
  return listed([sampleOf(second, pick)], ["{'a': ", '}'], ['{ a: ', ' }']);
}

/** The aliases that a sample is being made for. One that is met again is recursive. */
const inside = new Set();

function sampleOf(type, pick) {
  if (type.kind === 'alias') {
    if (inside.has(type.of)) return undefined;
    inside.add(type.of);
    const sample = sampleOf(expansionOf(type), pick);
    inside.delete(type.of);
    return sample;
  }
  if (type.kind === 'union') return pick(type.args.map((each) => sampleOf(each, pick)).filter(Boolean));
  if (type.kind === 'instance') return instanceSample(type, pick);
  if (type.kind === 'variable') return type.bound ? sampleOf(type.bound, (all) => all[0]) : WHOLE;
  if (type.kind === 'tuple')
    return listed(
      type.args.map((each) => sampleOf(each, pick)),
      ['(', type.args.length ? ',)' : ')'],
    );
  if (type.kind === 'literal')
    return typeof type.value === 'boolean'
      ? both(type.value ? 'True' : 'False', `${type.value}`)
      : both(JSON.stringify(type.value));
  return { none: NOTHING, unknown: WHOLE }[type.kind];
}

/** Arguments that should fit an overload, or `undefined` if some required one has no sample. */
function argumentsFor({ parameters }, pick) {
  const [args, keywords] = [[], []];
  let isByPosition = true;
  for (const { name, kind, type, default: fallback } of parameters) {
    const value = sampleOf(type, pick);
    const isRequired = !fallback && !kind.startsWith('star');
    if (!value && isRequired) return undefined;
    const isGiven = value && (isRequired || pick([true, false]));
    if (!isGiven || (kind === 'either' && pick([true, false, false]))) isByPosition = false;
    if (!isGiven || kind === 'stars') continue;
    if (isByPosition && kind !== 'keyword') args.push(value);
    else if (kind === 'either' || kind === 'keyword') keywords.push([name, value]);
  }
  return { args, keywords };
}

/** Each makes a mistake in some arguments, or gives `undefined` if it does not apply. All but `type` are of shape. */
const MISTAKES = {
  missing: ({ args, keywords }) =>
    args.length ? { args: args.slice(0, -1), keywords } : keywords.length && { args, keywords: keywords.slice(1) },
  surplus: ({ args, keywords }, { parameters }) => ({
    args: [...args, ...parameters.map(() => WHOLE), WHOLE],
    keywords,
  }),
  unknown: ({ args, keywords }) => ({ args, keywords: [...keywords, ['nonsense', WHOLE]] }),
  twice: ({ args, keywords }, { parameters }) =>
    args.length && { args, keywords: [...keywords, [parameters[0].name, args[0]]] },
  named: ({ args, keywords }, { parameters }) =>
    args.length &&
    parameters[args.length - 1] && {
      args: args.slice(0, -1),
      keywords: [...keywords, [parameters[args.length - 1].name, args.at(-1)]],
    },
  type({ args, keywords }, _, pick) {
    const place = pick([...args, ...keywords].map((_each, index) => index));
    const swap = (value, index) => (index === place ? pick(WRONG) : value);
    return (
      place !== undefined && {
        args: args.map(swap),
        keywords: keywords.map(([key, value], index) => [key, swap(value, args.length + index)]),
      }
    );
  },
};

function written(callee, { args, keywords }) {
  const marker = keywords.length ? [`kw({ ${keywords.map(([key, { ts }]) => `${key}: ${ts}`).join(', ')} })`] : [];
  const py = [...args.map((each) => each.py), ...keywords.map(([key, value]) => `${key}=${value.py}`)];
  return both(
    `${callee.py}(${py.join(', ')})`,
    `${callee.ts}(${[...args.map((each) => each.ts), ...marker].join(', ')})`,
  );
}

export const variableFor = (module) => `$${module.replaceAll('.', '_')}`;

/** The functions and classes of a module, and the methods of each class that can be made. */
function* calleesIn(module, pick) {
  const member = (owner, name) => both(`${owner.py}.${name}`, `${owner.ts}.${name}`);
  for (const each of moduleMembers(module).filter(({ name }) => !IMPURE.test(name))) {
    const callee = member(both(module.name, variableFor(module.name)), each.name);
    if (each.kind === 'function') yield [callee, each.overloads];
    if (each.kind !== 'class') continue;
    const overloads = constructorOf(each.of).flatMap((one) => expanded(one, []));
    yield [callee, overloads];
    const given = argumentsFor(overloads[0], pick);
    if (!given) continue;
    for (const method of classMembers(each.of, 'instance'))
      if (method.kind === 'function' && !/^_/.test(method.name) && !IMPURE.test(method.name))
        yield [member(written(callee, given), method.name), method.overloads];
  }
}

/** Two calls that should be valid and two mistaken ones for each callee, chosen by a fixed seed. */
export function callsIn(program) {
  let seed = 1;
  const pick = (items) => items[((seed = (seed * 48271) % 2147483647) >> 8) % items.length];
  const calls = new Map();
  for (const name of MODULES)
    for (const [callee, declared] of calleesIn(program.module(name), pick))
      for (const kind of ['valid', 'valid', pick(Object.keys(MISTAKES)), pick(['type', ...Object.keys(MISTAKES)])]) {
        const overload = pick(declared.flatMap((each) => expanded(each, [])));
        const valid = argumentsFor(overload, pick);
        const given = valid && (kind === 'valid' ? valid : MISTAKES[kind](valid, overload, pick));
        if (!given || new Set(given.keywords.map(([key]) => key)).size < given.keywords.length) continue;
        const call = written(callee, given);
        calls.set(call.py, { ...call, kind, callee, overloads: declared.flatMap((each) => expanded(each, [])) });
      }
  return [...calls.values()];
}
