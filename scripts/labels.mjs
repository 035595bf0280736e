// Writes `src/types/lists/labels.generated.ts`: the commonest parameter names in TypeScript's `lib`, Node's types and
// Python's standard library. Run it with `npm run labels`.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { loadPyodide } from 'pyodide';
import ts from 'typescript-5.9';

const COUNT = 300;
const TARGET = 'src/types/lists/labels.generated.ts';

const filesUnder = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

/** An overloaded function counts once for each name, and `this` is no parameter. */
function declaredIn(files) {
  const seen = new Set();
  for (const file of files) {
    ts.forEachChild(ts.createSourceFile(file, readFileSync(file, 'utf8'), 'ES2022', true), function visit(node) {
      // WebGL alone would fill a tenth of the list.
      if (node.name?.text?.startsWith('WebGL')) return;
      if (ts.isParameter(node) && node.name.text) seen.add(`${node.parent.name?.text} ${node.name.text}`);
      ts.forEachChild(node, visit);
    });
  }
  return [...seen].map((pair) => pair.split(' ').at(-1));
}

async function declaredInPython() {
  const script = `
import ast, json, sys, zipfile
library = zipfile.ZipFile(next(path for path in sys.path if path.endswith(".zip")))
functions = [
    node
    for name in library.namelist() if name.endswith(".py")
    for node in ast.walk(ast.parse(library.read(name))) if isinstance(node, ast.FunctionDef)
]
json.dumps([name for _, name in {(f.name, each.arg) for f in functions for each in f.args.posonlyargs + f.args.args}])`;
  return JSON.parse((await loadPyodide()).runPython(script));
}

/** A label may become a parameter in a declaration file, so it must not be a reserved word. */
function isUsable(name) {
  const kind = ts.identifierToKeywordKind(ts.factory.createIdentifier(name));
  const isReserved = kind <= ts.SyntaxKind.LastFutureReservedWord;
  return !isReserved && !/^_|^(self|cls|keywords|arguments|eval|await)$/.test(name);
}

const sources = [
  declaredIn(filesUnder('node_modules/typescript-5.9/lib', /^lib\.(es|dom).*\.d\.ts$/)),
  declaredIn(filesUnder('node_modules/@types/node', /\.d\.ts$/)),
  await declaredInPython(),
];

// Each source weighs the same, whatever its size. The root favours a name that several of them use.
const shares = new Map();
for (const names of sources) {
  for (const name of new Set(names.filter(isUsable))) {
    shares.set(name, (shares.get(name) ?? 0) + Math.sqrt(names.filter((each) => each === name).length / names.length));
  }
}
const chosen = [...shares.keys()]
  .sort()
  .sort((a, b) => shares.get(b) - shares.get(a))
  .slice(0, COUNT)
  .sort();

writeFileSync(
  TARGET,
  `// Made by \`npm run labels\`. Do not edit.\n\nexport interface CommonLabels {\n${chosen.map((name) => `  ${name}: [${name}: 0];\n`).join('')}}\n`,
);
