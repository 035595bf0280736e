// In a direct call, one mistake gives one error, and that starts on the key or the positional that is wrong.
import { expect, test } from 'vitest';
import { compile, compilers, workspace } from '../support/compiler.js';
import { versions } from '../support/suites.js';

const PRELUDE = `import { def, kw, partial, signature, wrapper, type DeclaredArguments } from 'callsig';
interface Retry { max: number; backoff?: number }
interface Params { url: string; method?: 'GET' | 'POST'; retry?: Retry; onData?: (size: number) => void; timeout?: number }
const request = def('url, /, method?, retry?, *, onData?, timeout?', (bound: Params) => bound.url);
const open = def('name, *items, mode, **rest', (bound: { name: string; items: number[]; mode: 'r' | 'w'; rest: Record<string, Retry> }) => bound.name);
const each = def('visit, items', (bound: { visit: (item: number) => void; items: number[] }) => bound.items);
const get = partial(request, '/a', kw({ method: 'GET' }));
const tagged = wrapper({ adds: signature('*, tag?').of<{ tag?: string }>() }, (call) => call.proceed())(request);
const ready = kw({ timout: 1 }), wider = { timeout: 1, timout: 1 };
declare class Client { constructor(...args: DeclaredArguments<typeof request.signature>); }
const find = def('*, id?, email?', (who: { id: number } | { email: string }) => who);
declare const whatever: any;`;

/** `^` marks where the error has to start. */
const MISTAKES = [
  ["request('/a', kw({ timeout: 1, ^timout: 5 }));", "got an unexpected keyword argument 'timout'"],
  ["request('/a', kw({ ^timout: whatever }));", "got an unexpected keyword argument 'timout'"],
  ["request('/a', kw({ onData: (size) => size.toFixed(), ^timout: 5 }));", "unexpected keyword argument 'timout'"],
  ["request('/a', 'GET', kw({ timeout: 1, ^method: 'POST' }));", "got multiple values for argument 'method'"],
  ["request(kw({ ^url: '/a' }));", "got some positional-only arguments passed as keyword arguments: 'url'"],
  ['each(kw({ visit: (item) => item, ^itmes: [1] }));', "got an unexpected keyword argument 'itmes'"],
  ["request('/a', kw({ method: 'GET', ^timeout: '5' }));", "Type 'string' is not assignable to type 'number'"],
  ["request('/a', kw({ retry: { ^max: '1' } }));", "Type 'string' is not assignable to type 'number'"],
  ["request('/a', kw({ retry: { max: 1, ^backof: 5 } }));", "'backof' does not exist in type 'Retry'"],
  ["request('/a', kw({ onData: (size) => size.^trim() }));", "Property 'trim' does not exist on type 'number'"],
  ["request('/a', kw({ timeout: 1 }, { ^timout: 5 }));", "got an unexpected keyword argument 'timout'"],
  ["request('/a', kw({ method: 'GET' }, { ^timeout: '5' }));", "Type 'string' is not assignable to type 'number'"],
  ["request('/a', kw(^wider));", "got an unexpected keyword argument 'timout'"],
  ["request('/a', ^ready);", "got an unexpected keyword argument 'timout'"],
  ["request('/a', ^'PUT', kw({ timeout: 1 }));", `Argument of type '"PUT"' is not assignable`],
  ["request('/a', 'GET', { max: 1, ^backof: 5 });", "'backof' does not exist in type 'Retry'"],
  ["request('/a', 'GET', { ^max: '1' }, kw({ timeout: 1 }));", "Type 'string' is not assignable to type 'number'"],
  ["request('/a', 'GET', undefined, ^4, 5);", 'takes from 1 to 3 positional arguments but 5 were given'],
  ["request('/a', ^kw({}), undefined);", 'got kw() as a value: it must be the last argument'],
  [
    'each((item) => item.toFixed(), ^5);',
    "Argument of type 'number' is not assignable to parameter of type 'number[]'",
  ],
  [
    "open('a', 1, ^'2', kw({ mode: 'r' }));",
    "Argument of type 'string' is not assignable to parameter of type 'number'",
  ],
  ["open('a', kw({ mode: 'r', ^name: 'b' }));", "got multiple values for argument 'name'"],
  ["open('a', kw({ mode: 'r', ^slow: 1 }));", "Type 'number' is not assignable to type 'Retry'"],
  ["open('a', kw({ mode: 'r', slow: { max: 1, ^backof: 5 } }));", "'backof' does not exist in type 'Retry'"],
  ['get(kw({ timeout: 1, ^timout: 5 }));', "got an unexpected keyword argument 'timout'"],
  ["tagged('/a', kw({ timeout: 1, ^tag: 5 }));", "Type 'number' is not assignable to type 'string'"],
  ["tagged('/a', ^5);", "Argument of type '5' is not assignable"],
  ["new Client('/a', kw({ timeout: 1, ^timout: 5 }));", "got an unexpected keyword argument 'timout'"],
  ["new Client('/a', 'GET', kw({ ^method: 'GET' }));", "got multiple values for argument 'method'"],
  ["new Client('/a', kw({ retry: { ^max: '1' } }));", "Type 'string' is not assignable to type 'number'"],
  ["find(kw({ ^id: '1' }));", "Type 'string' is not assignable to type 'number'"],
  ["find(^kw({ id: 1, email: 'a' }));", "no member of the union takes 'id' and 'email' as given"],
  // What is missing has no place, and `any` fits every message. These errors span all the arguments.
  ['^request();', "missing 1 required positional argument: 'url'"],
  ["open(^'a', kw({ slow: { max: 1 } }));", "missing 1 required keyword-only argument: 'mode'"],
  ['each(^(item) => item, [1], whatever, 4);', 'takes 2 positional arguments but 4 were given'],
];

test.each(versions(...Object.keys(compilers)))('where TypeScript %s reports each mistake', async (version) => {
  const calls = MISTAKES.map(([code]) => code.replace('^', ''));
  const options = { version, noErrorTruncation: true };
  const diagnostics = await compile(
    workspace(`positions-${version}`),
    { 'main.ts': [PRELUDE, ...calls].join('\n') },
    options,
  );
  const found = diagnostics.map(({ line, column, text }) => {
    const index = line - PRELUDE.split('\n').length - 1;
    const [code = '', words] = [calls[index], MISTAKES[index]?.[1]];
    return [`${code.slice(0, column - 1)}^${code.slice(column - 1)}`, text.includes(words) ? words : text];
  });
  expect(found).toEqual(MISTAKES);
});
