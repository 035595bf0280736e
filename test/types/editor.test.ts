import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';
import { versions } from '../support/suites.js';

const source = `import { bind, curry, overload, signed, def, deprecatePositional, generic, kw, partial, placeholder, renameKeyword, signature, wrapper, type Call, type DeclaredArguments, type DeclaredOverload, type DeclaredOverloads, type Signature, type KeywordsOf } from 'callsig';
interface Params {
  url: string;
  /** The verb. */
  method?: 'GET' | 'POST';
  /** Seconds to wait. */
  timeout?: number;
}
interface Retries {
  /** How often. */
  retries?: number;
}
const /*defined*/request = def('url, /, method?, *, timeout?', (bound: Params) => bound.url);
const open = def('url, /, method?, *, timeout?, **rest', (bound: Params & { rest: Record<string, string> }) => bound.url);
const needy = def('url, *, method, timeout?', (bound: Params & { method: string }) => bound.url);
const /*partial*/get = partial(request, '/a', kw({ method: 'GET' }));
declare function log(level: number, tag: string, when?: Date, ...notes: string[]): void;
const /*plain*/tagged = partial(log, placeholder, 'a');
const retrying = wrapper({ adds: signature('*, retries?').of<Retries>() }, (call) => call.proceed());
type /*call*/Result = Call<typeof request.signature, ['/a'], { timeout: 5 }>;
interface Parsing<Body> extends Params {
  /** Reads the body. */
  parse?: (text: string) => Body;
}
const parsed = def('url, /, method?, *, timeout?, parse?', generic(<Body = string>(bound: Parsing<Body>) => bound.parse));
const loaded = def('url, /, method?, *, timeout?', generic(<Body>(_: Params): Body[] => []));
const evolved = renameKeyword(deprecatePositional(request, ['timeout']), 'verb', 'method');
const forwarding = def('**rest', (bound: { rest: KeywordsOf<typeof request> }) => bound);
declare class Client { constructor(...args: DeclaredArguments<typeof request.signature>); }
const either = def('*, method?, timeout?', (bound: Pick<Params, 'method'> | Pick<Params, 'timeout'>) => bound);
type Widest = typeof request.signature;
type Timed = Signature<'url, /, *, timeout', { url: string; timeout: number }>;
type Untimed = Signature<'url, /, method?', Omit<Params, 'timeout'>>;
declare function native(...args: DeclaredOverload<Timed, Widest>): 1;
declare function native(...args: DeclaredOverload<Untimed, Widest>): 2;
interface Overloads extends DeclaredOverloads<Widest> {
  <T>(...args: DeclaredOverload<Timed, Widest>): T;
  (...args: DeclaredOverload<Untimed, Widest>): 2;
}
declare const overloads: Overloads;

native('/a', kw({ /*overloads*/ }));
overloads('/a', kw({ /*declared overloads*/ }));
signed(request.signature)(native)('/a', kw({ /*signed overloads*/ }));
overload(request)('/a', kw({ /*in overload()*/ }));
partial(Client, '/a', kw({ /*in a partial of a class*/ }));
bind(request.signature, ['/a', kw({ /*in bind*/ })]);
const stored = kw({ /*stored*/ });
request.apply(null, ['/a', kw({ /*applied*/ })]);
bind(request.signature, ['/a'], { /*apart*/ });
forwarding(kw({ /*forwarded*/ }));
new Client('/a', 'GET', kw({ /*declared*/ }));
either(kw({ /*of a union*/ }));
request('/a', kw({ /*both open*/ }));
request('/a', 'GET', kw({ /*one filled*/ }));
request('/a', kw({ method: 'GET', /*one written*/ }));
open('/a', 'GET', kw({ /*with rest*/ }));
needy('/a', kw({ /*some required*/ }));
get(kw({ /*of a partial*/ }));
partial(request, '/a', 'GET', kw({ /*in partial*/ }));
curry(request)('/a', 'GET', kw({ /*curried*/ }));
retrying(request)('/a', 'GET', kw({ /*wrapped*/ }));
evolved('/a', kw({ /*evolved*/ }));
parsed('/a', 'GET', kw({ /*generic*/ }));
parsed('/a', kw({ timeout: 1, /*generic, one written*/ }));
retrying(loaded)('/a', 'GET', kw({ /*generic and wrapped*/ }));

declare const anything: any;
evolved('/a');
evolved('/a', 'GET', kw({ timeout: 1 }));
evolved('/a', kw({ method: 'GET' }));
evolved(anything, kw({ timeout: anything }));
evolved('/a', 'GET', 1); // old
evolved('/a', kw({ verb: 'GET' })); // old
evolved('/a', kw({ verb: 'GET', timeout: 1 })); // old
evolved(anything, 'GET', 1); // old
const untyped = renameKeyword(def('a, *, b?, c?', () => 0), 'z', 'b');
declare const mystery: unknown;
untyped(mystery, kw({ b: mystery }));
untyped(mystery, kw({ z: mystery })); // old
`;

const after = (mark) => source.indexOf(`/*${mark}*/`) + mark.length + 4;

const method = ['method', 'The verb.'];
const parse = ['parse', 'Reads the body.'];
const timeout = ['timeout', 'Seconds to wait.'];

describe.each(versions('7', '6.0', '5.9'))('the language service of TypeScript %s', (version) => {
  let editor;
  beforeAll(async () => {
    editor = await openEditor(version, source);
  });
  afterAll(() => editor.close());

  test.each([
    ['both open', [method, timeout]],
    ['overloads', [method, timeout]],
    ['declared overloads', [method, timeout]],
    ['signed overloads', [method, timeout]],
    ['in overload()', [method, timeout]],
    ['in a partial of a class', [method, timeout]],
    ['in bind', [method, timeout]],
    ['stored', []],
    ['applied', []],
    ['apart', []],
    ['forwarded', [method, timeout]],
    ['declared', [timeout]],
    ['of a union', [method, timeout]],
    ['one filled', [timeout]],
    ['one written', [timeout]],
    ['with rest', [timeout]],
    ['some required', [method, timeout]],
    ['of a partial', [method, timeout]],
    ['in partial', [timeout]],
    ['curried', [timeout]],
    ['wrapped', [['retries', 'How often.'], timeout]],
    ['evolved', [method, timeout]],
    ['generic', [parse, timeout]],
    ['generic, one written', [method, parse]],
    ['generic and wrapped', [['retries', 'How often.'], timeout]],
  ])('offers just the open keywords, with their JSDoc: %s', async (mark, expected) => {
    expect((await editor.completions(after(mark) + 1)).sort()).toEqual(expected);
  });

  test.each([
    ['defined', 'const request: Fn<TypedSignature<"url, /, method?, *, timeout?", Params, {}>, string, unknown>'],
    [
      'partial',
      'const get: Fn<TypedSignature<"*, method?, timeout?", Params, { defaults: { method: "GET" | "POST"; }; }>, string, unknown>',
    ],
    ['plain', 'const tagged: (level: number, when?: Date | undefined, ...notes: string[]) => void'],
    ['call', 'type Result = { url: "/a"; timeout: 5; }'],
  ])('shows the text or a flat record in a hover: %s', async (mark, expected) => {
    const sorted = (text) =>
      text.replace(/\s+/g, ' ').trim().replace('timeout: 5; url: "/a";', 'url: "/a"; timeout: 5;');
    expect(sorted(await editor.hover(after(mark)))).toBe(expected);
  });

  test('marks the old forms as deprecated, and only those', async () => {
    const old = source.split('\n').flatMap((line, index) => (line.endsWith('// old') ? [index] : []));
    expect([...new Set(await editor.deprecatedLines())]).toEqual(old);
  });
});
