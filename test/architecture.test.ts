import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5.9';
import { expect, test } from 'vitest';
import { filesIn, root, run, workspace, writeFiles } from './support/compiler.js';

const LAYERS = ['base', 'signature', 'call', 'function', 'inspect', 'derive', 'unpack'];
const SIDES = ['types', 'runtime'];

const parsed = (side) =>
  Object.entries(filesIn(`src/${side}`)).map(([name, text]) => ts.createSourceFile(name, text, 'ES2022'));

test('the linter refuses each import against the direction of the layers, and a circle of types', async () => {
  const folder = workspace('layers');
  const places = SIDES.flatMap((side) => LAYERS.map((layer, rank) => ({ side, layer, rank })));
  const files = { 'src/types/base/circle.ts': "import type { B } from './round.js';\nexport type A = B[];" };
  files['src/types/base/round.ts'] = "import type { A } from './circle.js';\nexport type B = A[];";
  const wrong = Object.keys(files);
  for (const from of places)
    for (const to of places) {
      const name = `src/${from.side}/${from.layer}/to-${to.side}-${to.layer}.ts`;
      files[name] = `import type { A } from '../../${to.side}/${to.layer}/a.js';\nexport type B = A;`;
      if (to.rank > from.rank || (from.side === 'types' && to.side === 'runtime')) wrong.push(name);
    }
  writeFiles(folder, files);
  cpSync(join(root, '.oxlintrc.json'), join(folder, '.oxlintrc.json'));
  const flags = ['--no-ignore', '--config', '.oxlintrc.json', '--format', 'json', ...Object.keys(files)];
  const { output } = await run(join(root, 'node_modules/.bin/oxlint'), flags, folder);
  const refused = new Set(JSON.parse(output).diagnostics.map(({ filename }) => filename));
  expect([...refused].sort()).toEqual(wrong.sort());
});

test.each(SIDES)('src/%s has just the layers that the linter knows', (side) => {
  expect(readdirSync(join(root, 'src', side)).filter((name) => name !== 'index.ts')).toEqual(LAYERS.toSorted());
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
  expect(declared.filter((name, index) => declared.indexOf(name) !== index)).toEqual([]);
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
