import { expect, test } from 'vitest';
import { compile, compilers, workspace } from '../support/compiler.js';
import { versions } from '../support/suites.js';

const PRELUDE = `import { adopt, bind, curry, def, kw, overload, partial, renameKeyword, signature, unpack, wrapper } from 'callsig';
interface Params { url: string; method?: 'GET' | 'POST'; onData?: (size: number) => void; timeout?: number }
const request = def('url, /, method?, *, onData?, timeout?', (bound: Params) => bound.url);
const each = def('visit, items', (bound: { visit: (item: number) => void; items: number[] }) => bound.items);`;

const MISTAKES = [
  ['request();', "missing 1 required positional argument: 'url'"],
  ["request('/a', 'GET', 5);", 'takes from 1 to 2 positional arguments but 3 were given'],
  ["request('/a', 'GET', kw({ method: 'POST' }));", "got multiple values for argument 'method'"],
  ["request('/a', kw({ timout: 5 }));", "got an unexpected keyword argument 'timout'"],
  ["request(kw({ url: '/a' }));", "got some positional-only arguments passed as keyword arguments: 'url'"],
  ["request('/a', kw({ timeout: true }));", "Type 'boolean' is not assignable to type 'number'"],
  ["request(kw({}), 'GET');", 'got kw() as a value: it must be the last argument'],
  ['each((item) => item.toFixed());', "missing 1 required positional argument: 'items'"],
  ['each((item) => item.toFixed(), 5);', "Argument of type 'number' is not assignable to parameter of type 'number[]'"],
  [
    "request('/a', kw({ onData: (size) => size.toFixed(), timout: 5 }));",
    "got an unexpected keyword argument 'timout'",
  ],
  [
    'export const generic = <Url extends string>(url: Url) => request(url, kw({ z: 1 }));',
    "got an unexpected keyword argument 'z'",
  ],
  ["def('a?, b', () => 0);", 'parameter without a default follows parameter with a default'],
  ["def('a, b', (bound: { a: 1 }) => bound);", "parameter 'b' is in the text but not in the types"],
  ["signature('a, b=2');", "instead of 'b=2', write 'b?' and give the default in the body or in .defaults()"],
  ['bind(request.signature, []);', "missing 1 required positional argument: 'url'"],
  ['kw({ a: 1 }, { a: 2 });', "got multiple values for keyword argument 'a'"],
  ['partial(request, 5);', `argument 'url' has the wrong type" & { expected: string; given: `],
  ['partial(each, (item) => item.toFixed(), [], 3);', 'takes 2 positional arguments but 3 were given'],
  ['curry(each)(kw({ items: [] }))(kw({ items: [] }));', "got multiple values for argument 'items'"],
  ["adopt((a: number) => a, 'a, b');", "the function has no parameter left for 'b'"],
  [
    "wrapper({ supplies: signature('db') }, (call) => call.proceed({ db: 1 }))(request);",
    "the function has no parameter 'db'",
  ],
  [
    "renameKeyword(request, 'verb', 'method')('/a', kw({ verb: 'GET', method: 'GET' }));",
    "got multiple values for argument 'method'",
  ],
  ['overload(request, each)();', 'no overload accepts the call'],
  ["unpack('a, b', [1]);", 'not enough values to unpack (expected 2, got 1)'],
];

test.each(versions(...Object.keys(compilers)))('what TypeScript %s prints', async (version) => {
  const source = [PRELUDE, ...MISTAKES.map(([code]) => code)].join('\n');
  const diagnostics = await compile(workspace(`messages-${version}`), { 'main.ts': source }, { version });
  const printed = MISTAKES.map((_, index) =>
    diagnostics
      .filter(({ line }) => line === index + 5)
      .map(({ text }) => text)
      .join('\n'),
  );
  await expect(MISTAKES.map(([code], index) => `${code}\n${printed[index]}\n`).join('\n')).toMatchFileSnapshot(
    `../snapshots/messages-${version}.txt`,
  );
  expect(diagnostics).toHaveLength(MISTAKES.length);
  const buried = MISTAKES.filter(
    ([, message], index) => !printed[index].split('\n').slice(0, 3).join().includes(message),
  );
  expect(buried).toEqual([]);
});
