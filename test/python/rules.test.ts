// The typing specification's rules for calls, with pyright as the judge. `fixtures/rules.py` has the definitions.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5.9';
import { beforeAll, describe, expect, test } from 'vitest';
import { workspace } from '../support/compiler.js';
import { expectInManual } from '../support/manual.js';
import { versions } from '../support/suites.js';
import { byCompiler, byPyright } from './judges.js';
import { command, RULES } from './support.js';

/** In each, the calls are written in TypeScript, with `;` between them. */
const CALLS = {
  'constructors: none of its own': 'Bare(); Bare(1); Bare(kw({ a: 1 }))',
  'constructors: __init__': "Inits(1); Inits(); Inits('a'); Heir(kw({ size: 1 })); Heir(1, 2)",
  'constructors: __new__': "News('a'); News(); News(1)",
  'constructors: both': `Both(1); Both(); Both('a'); Narrowed('a'); Narrowed(1); Narrowed('a', 'b'); Partly(1); Partly('a');
    Partly(1, kw({ exact: true })); Partly(1, 'a'); Partly(1, kw({ mode: 'a' }))`,
  'constructors: a __new__ that gives another type': "Other('a'); Other(); Inits(Other('a'))",
  'constructors: a metaclass':
    "Counted(kw({ count: 1 })); Counted('a'); Passed('a'); Passed(); Passed(1); News(Passed('a').name)",
  'constructors: generic classes':
    "Box(1).put(2); Box(1).put('a'); TextBox('a'); TextBox(1); TextBox('a').put('b').put(1)",
  'constructors: abstract classes and protocols': 'Abstract(1); Concrete(1); Runs()',
  'constructors: type[X]': "pick_class()(1); pick_class()(); pick_class()('a'); pick_abstract()(1); pick_abstract()()",
  'constructors: enums, named tuples, NewType':
    "Color(1); Point(1); Point(); Point(1, kw({ y: 'a' })); UserId(1); UserId('a')",
  'dataclasses: fields': `Row(1); Row(); Row(1, 'a', ['b']); Row(1, 'a', [], 2); Row(1, kw({ seed: 1 })); Row(1, kw({ cached: 1 }));
    Row(1, kw({ total: 1 })); WideRow(1, 'a', [], 2); WideRow(1, 2); Uninitialised(); Uninitialised(1)`,
  'dataclasses: keyword-only and frozen':
    'Fixed(kw({ size: 1 })); Fixed(1); Fixed(1, kw({ size: 1 })); Row(1).key = 2; Fixed(kw({ size: 1 })).size = 2',
  'dataclasses: a descriptor': "Described(1); Described('a')",
  'dataclass_transform: a decorator': `ByDecorator(1); ByDecorator(); ByDecorator(kw({ id: 1 })); ByDecorator(kw({ key: 1 })); ByDecorator(1, '2');
    ByDecorator(1, 2); ByDecorator(1, '2', []); ByDecorator(1, kw({ items: [] })); ByDecorator(1, kw({ cache: 1 }))`,
  'dataclass_transform: a base': `ByBase(kw({ name: 'a' })); ByBase('a'); ByBase(); ByBase(kw({ name: 'a', ignored: 1 }));
    ByBaseToo(kw({ name: 'a', extra: 1 })); ByBaseToo(kw({ extra: 1 })); Placed('a')`,
  'dataclass_transform: a metaclass': "ByMetaclass('a'); ByMetaclass(); ByMetaclass('a').name = 'b'",
  descriptors:
    "News(Shape().name); Inits(Shape().name); Shape().sides = 3; Shape().sides = 'a'; Shape.name.value; News(Shape().area)",
  'methods: the order of bases, and overrides':
    "Inits(Ordered().which()); News(Ordered().which()); Untyped(1).put(1); Untyped(1).put('a')",
  'overloads: by count and by type': `twice('a'); twice(1); twice(); span(1); span(1, 2, kw({ step: 1 })); span(1, kw({ step: 1 }));
    News(read(1, kw({ text: true }))); News(read(1))`,
  'overloads: a union that spans them': `twice(either()); News(twice(either())); twice(text_or_number()); read(1, kw({ text: flag() }));
    News(read(1, kw({ text: flag() })))`,
  'callables: F -> F': "kept(1, kw({ exact: true })); kept(); kept(1, true); Service.make(1).get(1); Service.make('a')",
  'callables: ParamSpec': `News(shown(1, 2)); Inits(shown(1)); shown(kw({ value: 1 })); News(wrapped('1')); wrapped(1); News(Service().get(1));
    Service().get(); task(1, kw({ times: 2 })); task(); task.later(1); task.later('a'); task.later(1, 2)`,
  'callables: Concatenate': `supplied(); supplied(1, 2); supplied(kw({ given: 1 })); stacked('a', kw({ by: 2 })); stacked(kw({ by: 2 }));
    stacked('a', 1, kw({ by: 2 }))`,
  'callables: other decorators':
    'replaced(1); replaced(); unsaid(1); unsaid(); half_said(1); cached(1); Service().echo(1)',
  'callables: as arguments': 'apply(number_text); apply(from_text); apply(1); forward(number_text, 1)',
  'callables: kinds of parameters': `old_style(1, kw({ mode: 'a' })); old_style(kw({ __size: 1 })); optional('a', kw({ suffix: 'b' }));
    optional('a', kw({ suffix: null })); gather(1, [2]); gather(kw({ items: 1 }))`,
  'TypedDict: as an argument': `watch({ name: 'a' }); watch({}); watch({ name: 1 }); watch({ name: 'a', other: 1 }); rate({ name: 'a', stars: 1 });
    rate({ stars: 1 }); send({ 'content-type': 'a' }); send({}); show_folder({ size: 1, files: [{ parent: null }] })`,
  'TypedDict: Unpack':
    "search(kw({ name: 'a' })); search(); search(kw({ name: 'a', limit: 'b' })); search({ name: 'a' })",
  'TypedDict: as a constructor':
    "Movie(kw({ name: 'a' })); Movie({ name: 'a' }); Movie(); Movie(kw({ name: 1 })); watch(Rated(kw({ name: 'a', stars: 1 })))",
  protocols: `measure(Inits(1)); measure(Bare()); measure(1); start(Concrete(1)); start(Inits(1)); format_with(number_text);
    format_with(from_text); format_with(Bare())`,
  'special types': `show_complex(1); show_complex(0.5); show_complex('a'); show_key('a'); show_key(Color.RED); show_key({ a: 1 });
    count_modes({ r: 1 }); count_modes({ x: 1 }); name_of(rules); name_of(Bare()); first_of('a'); first_of([1]); paint(Color.RED); paint(1)`,
  'recursive aliases':
    "show_json({ a: [1, { b: null }] }); show_json({ a: [Bare()] }); show_json(make_json()); echo(make_json()); show_tree('a')",
};

/** The calls on which the compiler differs from pyright. `docs/python.md` has the reason for each. */
const DIFFERENT = {
  taken: 'forward(number_text); fill(Box(1)); show_key([1])',
  refused: 'same_class(Inits)(1); cached(); half_said(); first_of({ a: 1 })',
};

const split = (text) => text.split(/;\s+/);

/** The same expression in Python. */
function inPython(call) {
  const keyOf = ({ name }) => name.text;
  function print(node) {
    if (ts.isCallExpression(node) && node.expression.text === 'kw')
      return node.arguments[0].properties.map((each) => `${keyOf(each)}=${print(each.initializer)}`).join(', ');
    if (ts.isCallExpression(node)) return `${print(node.expression)}(${node.arguments.map(print).join(', ')})`;
    if (ts.isPropertyAccessExpression(node)) return `${print(node.expression)}.${keyOf(node)}`;
    if (ts.isBinaryExpression(node)) return `${print(node.left)} = ${print(node.right)}`;
    if (ts.isArrayLiteralExpression(node)) return `[${node.elements.map(print).join(', ')}]`;
    if (ts.isObjectLiteralExpression(node))
      return `{${node.properties.map((each) => `'${keyOf(each)}': ${print(each.initializer)}`).join(', ')}}`;
    return { true: 'True', false: 'False', null: 'None' }[node.getText()] ?? node.getText();
  }
  return print(ts.createSourceFile('call.ts', call, ts.ScriptTarget.Latest, true).statements[0].expression);
}

const ALL = [...Object.values(CALLS), ...Object.values(DIFFERENT)].flatMap(split);
const NAMES = [...new Set(ALL.join(' ').match(/(?<![\w.'-])[A-Za-z]\w*(?=[(.),])/g))].filter(
  (name) => !/^(kw|rules|true|null)$/.test(name),
);

let folder, pyright;
beforeAll(async () => {
  folder = workspace('python-rules');
  copyFileSync(RULES, join(folder, 'rules.py'));
  expect(await command(folder, 'rules.py', '--out', 'python')).toMatchObject({ status: 0 });
  pyright = await byPyright(folder, 'import rules\nfrom rules import *', ALL.map(inPython));
});

test('the manual has these figures', () => {
  expectInManual(`${ALL.length} calls`);
  expectInManual(`differ on the ${Object.values(DIFFERENT).flatMap(split).length} that`);
});

describe.each(versions('7', '5.9', '5.4'))('on TypeScript %s', (version) => {
  let verdicts;
  beforeAll(async () => {
    const header = `import { kw } from 'callsig'; import type { Modules } from './python/index.js';
declare const rules: Modules['rules']; const { ${NAMES.join(', ')} } = rules;`;
    const compiler = await byCompiler(folder, header, ALL, { version, skipLibCheck: false });
    verdicts = new Map(ALL.map((call, index) => [call, { call, pyright: pyright[index], compiler: compiler[index] }]));
  });
  const on = (text) => split(text).map((call) => verdicts.get(call));

  test.each(Object.keys(CALLS))('%s', (rule) => {
    expect(on(CALLS[rule]).filter((each) => !each.pyright !== !each.compiler)).toEqual([]);
    expect(new Set(on(CALLS[rule]).map((each) => !each.pyright))).toEqual(new Set([true, false]));
  });

  test('the listed differences are still there', () => {
    expect(on(DIFFERENT.taken).filter((each) => !each.pyright || each.compiler)).toEqual([]);
    expect(on(DIFFERENT.refused).filter((each) => each.pyright || !each.compiler)).toEqual([]);
  });
});
