import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as callsig from 'callsig';
import ts from 'typescript-5.9';
import { expect, test } from 'vitest';
import { filesIn, root, run, workspace, writeFiles } from './support/compiler.js';

const LAYERS = 'base compiler signature kw lists binder function generic def inspect derive features unpack'.split(' ');
const SIDES = ['types', 'runtime'];

const parsed = (side) =>
  Object.entries(filesIn(`src/${side}`)).map(([name, text]) => ts.createSourceFile(name, text, 'ES2022'));

const importing = (name, path) => `import type { ${name} } from '${path}';\nexport type B = ${name};`;

test('the linter refuses each import against the direction of the layers or from inside another feature, and a circle of types', async () => {
  const folder = workspace('layers');
  const places = SIDES.flatMap((side) => LAYERS.map((layer, rank) => ({ side, layer, rank })));
  const files = { 'src/types/base/circle.ts': "import type { B } from './round.js';\nexport type A = B[];" };
  files['src/types/base/round.ts'] = "import type { A } from './circle.js';\nexport type B = A[];";
  const wrong = Object.keys(files);
  for (const from of places)
    for (const to of places) {
      const name = `src/${from.side}/${from.layer}/to-${to.side}-${to.layer}.ts`;
      const path = from.side !== to.side ? `../../${to.side}/${to.layer}` : from === to ? '.' : `../${to.layer}`;
      files[name] = importing('A', `${path}/a.js`);
      const isOtherFeature = from.layer === 'features' && to.layer === 'features';
      if (to.rank > from.rank || isOtherFeature || (from.side === 'types' && to.side === 'runtime')) wrong.push(name);
    }
  files['src/types/features/one/own.ts'] = importing('A', './a.js');
  files['src/types/features/one/public.ts'] = importing('Overloaded', '../other/a.js');
  files['src/types/features/one/internal.ts'] = importing('A', '../other/a.js');
  wrong.push('src/types/features/one/internal.ts');
  files['src/python/bridge/public.ts'] = importing('Fn', 'callsig');
  files['src/python/bridge/internal.ts'] = importing('A', '../../runtime/kw/a.js');
  wrong.push('src/python/bridge/internal.ts');
  writeFiles(folder, files);
  cpSync(join(root, '.oxlintrc.json'), join(folder, '.oxlintrc.json'));
  const flags = ['--no-ignore', '--config', '.oxlintrc.json', '--format', 'json', ...Object.keys(files)];
  const { output } = await run(join(root, 'node_modules/.bin/oxlint'), flags, folder);
  const refused = new Set(JSON.parse(output).diagnostics.map(({ filename }) => filename));
  expect([...refused].sort()).toEqual(wrong.sort());
});

// A file with a rule of its own, or a comment that disables one, would get past the linter.
test('no file imports from a later layer, so the folders form no circle', () => {
  const imports = SIDES.flatMap(parsed).flatMap(({ fileName, statements }) =>
    statements.flatMap(({ moduleSpecifier }) =>
      moduleSpecifier && fileName !== 'index.ts' ? [[fileName, join(dirname(fileName), moduleSpecifier.text)]] : [],
    ),
  );
  const rank = (path) => LAYERS.indexOf(path.split(/[/\\]/).find((part) => LAYERS.includes(part)));
  expect(imports.length).toBeGreaterThan(500);
  expect(imports.filter(([from, to]) => rank(to) > rank(from))).toEqual([]);
});

test('both sides have just the layers that the linter knows', () => {
  const layersOf = (side) => readdirSync(join(root, 'src', side)).filter((name) => name !== 'index.ts');
  // Nothing at run time answers to compiler tricks, or to the union of all valid lists.
  const atRunTime = LAYERS.filter((layer) => !['compiler', 'lists'].includes(layer));
  expect(SIDES.map(layersOf)).toEqual([LAYERS.toSorted(), atRunTime.toSorted()]);
});

test('no folder has more than 14 files', () => {
  const folders = Object.keys(filesIn('src')).map(dirname);
  expect(folders.filter((folder) => folders.filter((each) => each === folder).length > 14)).toEqual([]);
});

test('src/types declares each export, and src/runtime implements it under that name', () => {
  const declared = readFileSync(join(root, 'src/api.ts'), 'utf8').match(/(?<=export \{[^}]*)\w+/g);
  expect(declared.toSorted()).toEqual(Object.keys(callsig).toSorted());
  expect(Object.entries(callsig).flatMap(([name, value]) => (value.name === name ? [] : name))).toEqual([
    'placeholder',
  ]);
  const overloads = parsed('runtime').flatMap(({ statements }) =>
    statements.filter((each) => ts.isFunctionDeclaration(each) && !each.body),
  );
  expect(overloads.map(({ name }) => name.text)).toEqual([]);
});

test('a name has one meaning', () => {
  // `edge.ts` stands in for another file.
  const declared = SIDES.flatMap(parsed)
    .filter(({ fileName }) => !fileName.endsWith('edge.ts'))
    .flatMap(({ statements }) => [
      ...new Set(
        statements
          .flatMap((each) => each.declarationList?.declarations ?? [each])
          .flatMap(({ name }) => name?.text ?? []),
      ),
    ]);
  // An export stands twice: once declared, and once implemented.
  const repeated = declared.filter((name, index) => declared.indexOf(name) !== index);
  expect(repeated.toSorted()).toEqual(Object.keys(callsig).toSorted());
});

test('each file that a comment names is there', () => {
  const paths = ['src', 'test', 'test-d'].flatMap((top) => Object.keys(filesIn(top)).map((name) => `/${top}/${name}`));
  const texts = [
    ...Object.values(filesIn('src')),
    filesIn('docs')['internals.md'],
    readFileSync(join(root, 'CONTRIBUTING.md'), 'utf8'),
  ];
  paths.push('/vitest.config.ts');
  const named = texts.flatMap((text) => text.match(/(?<=`)[\w/.-]+\.ts(?=`)/g) ?? []);
  expect(named.filter((name) => !paths.some((path) => path.endsWith(`/${name}`)))).toEqual([]);
  expect(named.length).toBeGreaterThan(50);
});

test('a sentence stands only in a file of messages', () => {
  const inline = [];
  for (const file of SIDES.flatMap(parsed).filter(({ fileName }) => !/(messages|emit)\.ts$/.test(fileName))) {
    ts.forEachChild(file, function visit(node) {
      const words = (node.head ? [node.head, ...node.templateSpans.map(({ literal }) => literal)] : [node]).flatMap(
        ({ text }) => text?.match(/(?<=^| )[a-z]+(?= |$)/g) ?? [],
      );
      if (words.length > 3) inline.push(`${file.fileName}: ${words.join(' ')}`);
      ts.forEachChild(node, visit);
    });
  }
  expect(inline).toEqual([]);
});
