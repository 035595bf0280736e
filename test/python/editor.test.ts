import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { workspace } from '../support/compiler.js';
import { openEditor } from '../support/editor.js';
import { versions } from '../support/suites.js';
import { command, RULES, SHOP } from './support.js';

const TEXT = `import { kw } from 'callsig';
import type { Modules } from '../python-editor/python/index.js';
declare const shop: Modules['shop'], textwrap: Modules['textwrap'], posixpath: Modules['posixpath'], math: Modules['math'], rules: Modules['rules'];
const basket = shop.Basket('ada');
basket.add(shop.Item('pen', kw({ /*item*/ })));
textwrap.shorten(/*shorten*/'a', 1);
textwrap.indent('a', 'b', kw({ /*indent*/ }));
posixpath.relpath('a', kw({ /*relpath*/ }));
shop.first([1], kw({ /*first*/ }));
math.atan2(/*atan2*/1, 2);
rules.double('a');
rules.total('a');
rules.total([1]);
rules.Ordered().which();
`;

const at = (words) => TEXT.indexOf(words);

beforeAll(async () => {
  const made = await command(
    workspace('python-editor'),
    'textwrap',
    'posixpath',
    'math',
    SHOP,
    RULES,
    '--out',
    'python',
  );
  expect(made).toMatchObject({ status: 0 });
});

describe.each(versions('7', '5.9'))('in the editor of TypeScript %s', (version) => {
  let editor;
  beforeAll(async () => void (editor = await openEditor(version, TEXT, 'python-editor')));
  afterAll(() => editor.close());

  test.each([
    ['add(', '`add(item, /, times=1)`', 'Puts an item in.'],
    ['Item(', '`Item(name, price=0.0, *, size=Size.SMALL, tags=...)`', 'Something for sale.'],
    ['indent(', '`indent(text, prefix, predicate=None)`', "Adds 'prefix' to the beginning of selected lines"],
    ['relpath(', '`relpath(path, start=None)`', 'Return a relative version of a path'],
    ['first(', '`first(items, *, key=None)`', ''],
    ['which(', '`which()`', 'Says which.'],
    ['atan2(', '`atan2(y, x, /)`', ''],
  ])('the hover of %s has the defaults and the docstring', async (name, signature, doc) => {
    const shown = await editor.hoverDocs(at(name));
    expect(shown).toContain(signature);
    expect(shown).toContain(doc);
  });

  test.each([
    ['item', ['price', 'size', 'tags']],
    ['indent', ['predicate']],
    // With overloads or type parameters, a name that a positional has filled is offered too.
    ['relpath', ['path', 'start']],
    ['first', ['items', 'key']],
  ])('kw() offers the open keywords of %s', async (name, keywords) => {
    expect((await editor.completions(at(`/*${name}*/`))).map(([key]) => key).sort()).toEqual(keywords);
  });

  test('@deprecated strikes a function through, or just the calls of one overload', async () => {
    const lines = [...new Set(await editor.deprecatedLines())].map((line) => TEXT.split('\n')[line]);
    expect(lines).toEqual(["rules.double('a');", "rules.total('a');"]);
  });

  test('a keyword shows its default', async () => {
    expect(await editor.completions(at('/*indent*/'))).toEqual([['predicate', 'Default: `None`.']]);
  });

  test.each([
    ['shorten', /text: string, width: Int, kw\$\?: Keywords<\{/],
    ['atan2', /\(y: .*, x: /],
  ])('signature help for %s opens with the real names', async (name, pattern) => {
    expect((await editor.signatureHelp(at(`/*${name}*/`))).entries[0]).toMatch(pattern);
  });
});
