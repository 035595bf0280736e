// Signature help, hovers on calls, and finding a parameter's keywords.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { filesIn } from '../support/compiler.js';
import { openEditor } from '../support/editor.js';
import { versions } from '../support/suites.js';

const source = `import { adopt, curry, def, generic, kw, overload, partial, renameKeyword } from 'callsig';
declare module 'callsig' {
  interface Labels {
    invoice: [invoice: 0];
  }
}
interface Params {
  url: string;
  method?: 'GET' | 'POST';
  /** Seconds to wait. */
  /*declared*/timeout?: number;
}
const request = def('url, /, method?, *, timeout?', (bound: Params) => bound.url);
const open = def('url, /, method?, *, timeout?, **rest', (bound: Params & { rest: Record<string, string> }) => bound.url);
const bill = def('invoice, zork', (bound: { invoice: string; zork: number }) => bound.zork);
declare function dial(theHost: string, thePort?: number, secure?: boolean): void;
const connect = adopt(dial, 'host, port?, *, ssl?');
const local = partial(connect, 'localhost');
const sorted = def('iterable, /, *, key?', generic(<T>({ iterable }: { iterable: Iterable<T>; key?: (item: T) => number }) => [...iterable]));
const parsed = def('items, url, /, method?, *, timeout?', generic(<T>(bound: Params & { items: T[] }) => bound.items));
const curried = curry(request);
const either = overload(request, bill);
const evolved = renameKeyword(request, 'verb', 'method');
declare const whatever: any, mystery: unknown;
const untyped = def('value', (bound) => bound);

/*call 1*/request('/a', kw({ /*key 1*/timeout: 5 }));
/*call 2*/request(whatever, kw({ /*key 2*/timeout: 5 }));
/*call 3*/open('/a', kw({ /*key 3*/timeout: 5, accept: 'a' }));
/*call 4*/partial(request, '/a', kw({ /*key 4*/timeout: 5 }));
/*call 5*/untyped(mystery);
/*call 6*/sorted([1]);
/*call 7*/def('a', (bound) => bound);
/*call 8*/curried('/a');
/*call 9*/either('/a');
parsed([1], '/a', kw({ /*key 5*/timeout: 5 }));

request(/*request*/);
bill(/*bill*/);
connect(/*connect*/);
local(/*local*/);
sorted(/*sorted*/);
curried(/*curried*/);
either(/*either*/);
evolved(/*evolved*/);
def(/*def*/);
partial(/*partial*/);
`;

const after = (mark) => source.indexOf(`/*${mark}*/`) + mark.length + 4;

const CALLEES = ['request', 'bill', 'connect', 'local', 'sorted', 'curried', 'either', 'evolved', 'def', 'partial'];

const types = filesIn('src/types');
const exported = types['index.ts'].match(/\b[A-Z]\w+/g);
const internal = Object.values(types)
  .flatMap((text) => text.match(/(?<=^(export )?(type|interface) )\w+/gm) ?? [])
  .filter((name) => !exported.includes(name));

/** A type parameter of the entry may share its name with a type of ours. */
const internalsIn = (entry) =>
  internal.filter(
    (name) =>
      new RegExp(`\\b${name}\\b`).test(entry) &&
      !new RegExp(`(^\\w+<|, |const )${name}( extends| =|,|>\\()`).test(entry),
  );

describe.each(versions('7', '5.9', '5.4'))('the language service of TypeScript %s', (version) => {
  let editor, help;
  beforeAll(async () => {
    editor = await openEditor(version, source, 'help');
    help = {};
    for (const callee of CALLEES) help[callee] = await editor.signatureHelp(after(callee));
  });
  afterAll(() => editor.close());

  test('gives this signature help', async () => {
    const shown = CALLEES.map((callee) =>
      help[callee].entries.map((entry, index) => `${index === help[callee].active ? '>' : ' '} ${entry}\n`).join(''),
    );
    await expect(shown.join('\n')).toMatchFileSnapshot(`../snapshots/help-${version}.txt`);
  });

  test.each([
    ['request', 'request(url: string, method: ', 'url, /, method?, *, timeout?'],
    ['bill', 'bill(invoice: string, ', 'invoice, zork'],
    ['connect', 'connect(theHost: string, thePort: ', 'host, port?, *, ssl?'],
    ['local', 'local(thePort: ', 'port?, *, ssl?'],
    ['sorted', '(iterable: Iterable<', 'iterable, /, *, key?'],
  ])('names the parameters and the marker, and shows the text: %s', (callee, start, text) => {
    const keyed = help[callee].entries.filter((entry) => entry.includes(start) && entry.includes(', keywords: '));
    expect(keyed[0]).toContain(`"${text}"`);
  });

  test('shows no internal name, in the help or in the hover on a call', async () => {
    const hovers = await Promise.all([1, 2, 3, 4, 5, 6, 7, 8, 9].map((call) => editor.hover(after(`call ${call}`))));
    const entries = [...Object.values(help).flatMap((each) => each.entries), ...hovers];
    expect(entries.map((entry) => [internalsIn(entry), entry]).filter(([names]) => names.length)).toEqual([]);
    expect(internalsIn('f(...args: Admit<Given>)')).toEqual(['Admit']);
  });

  test('never opens on an overload that matches nothing', () => {
    const opening = CALLEES.map((callee) => help[callee].entries[help[callee].active]);
    expect(opening.filter((entry) => /: never$|Fn<never|\(\w+: never/.test(entry))).toEqual([]);
  });

  test.each(['references', 'renames'])('%s of a property reach its keys in kw()', async (question) => {
    const keys = [1, 2, 3, 4, 5].map((key) => after(`key ${key}`));
    expect(await editor[question](after('declared'))).toEqual(expect.arrayContaining(keys));
  });

  test("shows a key's JSDoc on hover", async () => {
    expect(await editor.hoverDocs(after('key 1'))).toContain('Seconds to wait.');
  });

  test("shows a function's JSDoc on hover, where it is imported and where it is called", async () => {
    for (const at of [source.indexOf('kw,'), source.indexOf('kw(')])
      expect(await editor.hoverDocs(at)).toContain('The marker goes last in a call.');
  });
});
