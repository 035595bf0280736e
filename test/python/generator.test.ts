// The generator within this process: where it finds modules, and how its output grows.
import { join } from 'node:path';
import { loadPyodide } from 'pyodide';
import { beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../../dist/python/generator/generate.js';
import { findPeers } from '../../dist/python/generator/peers.js';
import { parserIn } from '../../dist/python/generator/read/parser.js';
import { compile, workspace, writeFiles } from '../support/compiler.js';
import { GROWING } from './growing.mjs';

let parser;
beforeAll(async () => void (parser = parserIn(await loadPyodide())));

function generated(files, inputs, options) {
  const folder = workspace('python-generator');
  writeFiles(folder, files);
  const paths = [...new Set(Object.keys(files).map((name) => join(folder, name.split('/')[0])))];
  return { folder, ...generate({ inputs, paths, typeshed: findPeers().typeshed, ...options }, parser) };
}

const namesIn = (files, module) =>
  generated(files, [module])
    .files.get(`modules/${module}.py.d.ts`)
    .match(/(?<=^ {2}(readonly )?)\w+(?=:)/gm);

const has = (name) => `${name} = ""`;
const INSTALLED = { 'a/any-1.dist-info/METADATA': '' };
const PACKAGE = { 'a/pk/__init__.py': has('source'), 'a/pk/sub.py': has('source') };

describe('a module is found in the order of the typing specification', () => {
  test.each([
    [
      'a package of stubs before the package',
      { ...PACKAGE, 'a/pk/py.typed': '', 'b/pk-stubs/__init__.pyi': has('stub') },
      'pk',
      'stub',
    ],
    [
      'the source where partial stubs have nothing',
      { ...PACKAGE, 'a/pk-stubs/__init__.pyi': '', 'a/pk-stubs/py.typed': 'partial\r\n' },
      'pk.sub',
      'source',
    ],
    [
      'the source beside the stubs of a namespace',
      { 'a/ns/pk.py': has('source'), 'a/ns-stubs/other/__init__.pyi': '' },
      'ns.pk',
      'source',
    ],
    [
      'the stubs within a namespace',
      { 'a/ns/pk.py': has('source'), 'a/ns-stubs/pk/__init__.pyi': has('stub') },
      'ns.pk',
      'stub',
    ],
    ['a namespace over two folders', { 'a/ns/one.py': '', 'b/ns/two.py': has('second') }, 'ns.two', 'second'],
    [
      'a package before a namespace',
      { 'a/pk/sub.py': has('loose'), 'b/pk/__init__.py': '', 'b/pk/sub.py': has('regular') },
      'pk.sub',
      'regular',
    ],
    [
      "pyright's stubs before an installed package",
      { ...INSTALLED, 'a/colorama/__init__.py': has('source') },
      'colorama',
      'just_fix_windows_console',
    ],
    [
      "py.typed before pyright's stubs",
      { ...INSTALLED, 'a/colorama/__init__.py': has('source'), 'a/colorama/py.typed': '' },
      'colorama',
      'source',
    ],
    ["one's own module before pyright's stubs", { 'a/colorama.py': has('source') }, 'colorama', 'source'],
    ['the standard library before a path', { 'a/colorsys.py': has('source') }, 'colorsys', 'rgb_to_hls'],
  ])('%s', (_, files, module, name) => expect(namesIn(files, module)).toContain(name));

  test.each([
    ['whole stubs', { ...PACKAGE, 'a/pk-stubs/__init__.pyi': '' }, "'pk.sub' has no types"],
    ['an earlier package', { 'b/pk/__init__.py': '', ...PACKAGE }, "there is no module 'pk.sub'"],
    [
      'a compiled module',
      { 'a/pk/__init__.py': '', 'a/pk/sub.cpython-314-x86_64-linux-gnu.so': '' },
      "'pk.sub' has no types",
    ],
  ])('a module is not looked for behind %s', (_, files, message) =>
    expect(() => generated(files, ['pk.sub'])).toThrow(message),
  );

  test('a module that Python will not import, and one that is not installed, get a word', () => {
    const { losses } = generated({ 'a/colorsys.py': '' }, ['colorsys', 'colorama']);
    expect([...losses.get('colorsys')][0]).toMatch(/^Python imports the standard library's module.*colorsys\.py$/);
    expect([...losses.get('colorama')]).toEqual(['only its stubs were found, so it has to be installed in Python']);
  });

  test('a package of stubs gets the docstrings of the package', () => {
    const files = {
      'a/pk/__init__.py': 'def f():\n  "From the source."',
      'a/pk-stubs/__init__.pyi': 'def f() -> int: ...',
    };
    expect(generated(files, ['pk']).files.get('modules/pk.py.d.ts')).toContain('From the source.');
  });
});

describe('--embed', () => {
  const compiled = { 'a/fast/__init__.py': 'from . import _core', 'a/fast/_core.abi3.so': 'MACHINE CODE' };

  test('refuses a package that needs compiled code, or is not there', () => {
    expect(() => generated(compiled, ['fast'], { embed: true })).toThrow(
      "cannot take 'fast': it needs the compiled module fast._core",
    );
    expect(() => generated(compiled, ['colorama'], { embed: true })).toThrow('it is not under any --path');
  });

  test('names such a dependency, and leaves out compiled code that is optional', () => {
    const own = {
      'a/pk/__init__.py': 'import fast\ntry: from . import _c\nexcept ImportError: pass',
      'a/pk/_c.so': 'MACHINE CODE',
    };
    const { files, losses } = generated({ ...compiled, ...own }, ['pk'], { embed: true });
    expect([...losses.get('fast')]).toEqual(['it needs the compiled module fast._core, so it is not embedded']);
    expect(files.get('plans.ts').match(/(?<=^ {4}\[')[\w/]+\.\w+/gm)).toEqual(['pk/__init__.py']);
  });
});

test('each callable is counted by what its caller gets', () => {
  const source = `from typing import Any
def whole(a: int, b: object) -> list[Any]: ...
def half(a: int): ...
def lost(a: list[Missing]) -> int: ...
def none(a, b: Any): ...
class Made:
    def __init__(self, a: int): ...`;
  expect(Object.fromEntries(generated({ 'a/m.py': source }, ['m']).callables)).toEqual({
    'm.whole': 'typed',
    'm.Made': 'typed',
    'm.half': 'partly typed',
    'm.lost': 'partly typed',
    'm.none': 'untyped',
  });
});

test.each(Object.keys(GROWING))('ten times as many %s give ten times the output, which compiles', async (name) => {
  const [small, large] = [12, 120].map((count) => generated({ 'a/m.py': GROWING[name](count) }, ['m']));
  const [before, after] = [small, large].map(({ files }) => [...files.values()].join('').length);
  const growth = GROWING[name](120).length / GROWING[name](12).length;
  expect(after / before).toBeLessThan(growth * 1.2);
  expect(large.losses).toEqual(new Map());
  writeFiles(join(large.folder, 'python'), Object.fromEntries(large.files));
  expect(
    await compile(large.folder, { 'main.ts': "export * from './python/index.js';" }, { skipLibCheck: false }),
  ).toEqual([]);
});

test('a type that stands for itself, or that grows without end, is cut short', async () => {
  const source = `from typing import Concatenate
class Task[**P]:
    def more(self) -> "Task[Concatenate[int, P]]": ...
    def other(self) -> "Task[Concatenate[str, P]]": ...
task: Task[[int]]
type Loop = int | Round
type Round = Loop | None
type Nest[T] = T | tuple[Nest[list[T]], Nest[set[T]]]
def f(a: Loop, b: Nest[int]) -> None: ...`;
  const { losses, files, folder } = generated({ 'a/m.py': source }, ['m']);
  expect([...losses.values()].flatMap((each) => [...each]).sort()).toEqual([
    "'Loop' stands for itself",
    'its type arguments nest too deeply',
  ]);
  writeFiles(join(folder, 'python'), Object.fromEntries(files));
  expect(await compile(folder, { 'main.ts': "export * from './python/index.js';" }, { skipLibCheck: false })).toEqual(
    [],
  );
});
