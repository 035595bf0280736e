// The packed package beside the tools that its users have.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { compile, filesIn, surprises, writeFiles } from '../support/compiler.js';
import { lend, project, remove, runScript, succeed } from './consumer.js';

// ts-jest does not take TypeScript 7, so these cannot be among the project's own packages.
const JEST = ['jest@30.5.2', 'ts-jest@29.4.15', '@types/jest@30.0.0', 'typescript@5.9.3'];

const fixtures = filesIn('test/package/fixtures');
let app;

beforeAll(async () => {
  app = await project(inject('tarball'));
  lend(app, 'zod');
});

afterAll(() => remove(app));

/** A project with packages that are not in the lockfile. */
async function projectWith(...packages) {
  const folder = await project(inject('tarball'), ...packages);
  onTestFinished(() => remove(folder));
  return folder;
}

const USE = `import { def, kw } from 'callsig';
import type { Signature } from 'callsig/types';
const add = def('a, *, b', ({ a, b }: { a: number; b: number }) => a + b);
export const sig: Signature = add.signature;
`;

test('default Jest with ts-jest loads it (matrix)', async () => {
  const folder = await projectWith(...JEST);
  const jest = join(folder, 'jest');
  writeFiles(jest, {
    'package.json': '{ "jest": { "preset": "ts-jest" } }',
    'tsconfig.json':
      '{ "compilerOptions": { "strict": true, "target": "es2022", "module": "commonjs", "skipLibCheck": true } }',
    'add.test.ts': `${USE}test('adds', () => expect(add(1, kw({ b: 2 }))).toBe(3));`,
  });
  expect(await succeed(process.execPath, [join(folder, 'node_modules/jest/bin/jest.js')], jest)).toContain('1 passed');
});

test.each([
  ['5.4', 'commonjs', 'node10'],
  ['5.4', 'node16', 'node16'],
  ['7', 'node16', 'node16'],
])('a CommonJS file gets its types on TypeScript %s, under %s and %s', async (version, module, moduleResolution) => {
  const files = { 'main.cts': `${USE}add(1); // compile error: missing 1 required keyword-only argument: 'b'` };
  expect(await surprises(join(app, 'common'), files, { version, module, moduleResolution, lib: ['es2022'] })).toEqual(
    [],
  );
});

test('import and require give one copy where Node can, and two that work together where not', async () => {
  const source = `const required = require('callsig');
import('callsig').then(({ BindError, kw }) => console.log(BindError === required.BindError, required.def('a', ({ a }) => a)(kw({ a: 1 }))));`;
  expect(await runScript(app, 'both.cjs', source)).toBe('true 1\n');
  expect(await succeed(process.execPath, ['--no-experimental-require-module', 'both.cjs'], app)).toBe('false 1\n');
});

test.each(['edge-light', 'workerd'])('under %s there is no generator, however it is loaded', async (condition) => {
  const hot =
    "const fn = wrapper((call) => call.proceed())(def('a', ({ a }) => a)); for (let n = 0; n < 300; n++) fn(n); console.log(fn(kw({ a: 1 })));";
  for (const load of [
    "import { def, kw, wrapper } from 'callsig';",
    "const { def, kw, wrapper } = require('callsig');",
  ]) {
    const bundled = (conditions) =>
      buildSync({ stdin: { contents: load + hot, resolveDir: app }, bundle: true, conditions, write: false })
        .outputFiles[0].text;
    expect([bundled([]), bundled([condition])].map((text) => /\bFunction\(|\beval\b/.test(text))).toEqual([
      true,
      false,
    ]);
    expect(await runScript(app, 'edge.js', bundled([condition]))).toBe('1\n');
  }
  // A loader such as Jest's, which cannot require an ES module.
  writeFiles(app, {
    'edge.cjs': `const { def, kw, wrapper } = require('callsig'); ${hot} console.log(require.resolve('callsig').endsWith('edge.js'));`,
  });
  const flags = [`--conditions=${condition}`, '--no-experimental-require-module'];
  expect(await succeed(process.execPath, [...flags, 'edge.cjs'], app)).toBe('1\ntrue\n');
});

test.each(['7', '5.4'])('TypeScript %s takes a wrapper as a legacy decorator (matrix)', async (version) => {
  const legacy = await projectWith('reflect-metadata@0.2.2');
  const options = { version, noEmit: false, skipLibCheck: true, experimentalDecorators: true };
  expect(await surprises(legacy, { 'main.ts': fixtures['legacy.ts'] }, options)).toEqual([]);
  expect(await succeed(process.execPath, ['main.js'], legacy)).toBe(
    'A! 2 7 /shout shout,shout,twice,first\na! 1 /save\n',
  );
});

test.each(['7', '5.9'])(
  'a library compiles under isolatedDeclarations on TypeScript %s, and keeps its defaults',
  async (version) => {
    const [library, options] = [
      join(app, 'isolated'),
      { version, noEmit: false, skipLibCheck: true, declaration: true },
    ];
    expect(
      await compile(
        library,
        { 'index.ts': fixtures['isolated.ts'] },
        { ...options, isolatedDeclarations: true, outDir: 'out' },
      ),
    ).toEqual([]);
    const use = `import { bind, kw } from 'callsig';
import { listen, local, sig } from './out/index.js';
export const used: [string, number, string] = [bind(sig, ['1']).host, listen('1', kw({ host: 'h' })), bind(local.signature, ['1']).host];`;
    expect(await compile(library, { 'use.ts': use }, { version, skipLibCheck: true })).toEqual([]);
  },
);

test('every source map and declaration map leads to a source that is shipped', () => {
  const dist = join(app, 'node_modules/callsig/dist');
  const names = readdirSync(dist, { recursive: true });
  expect(names).toEqual(
    expect.arrayContaining([
      'index.js.map',
      'index.d.ts.map',
      join('edge', 'index.js.map'),
      join('cjs', 'index.d.ts.map'),
    ]),
  );
  const sources = names
    .filter((name) => name.endsWith('.map'))
    .flatMap((name) =>
      JSON.parse(readFileSync(join(dist, name), 'utf8')).sources.map((each) => join(dist, dirname(name), each)),
    );
  expect(sources.filter((source) => !existsSync(source))).toEqual([]);
});

test("Babel's loose mode and Hermes give what Node gives (matrix)", async () => {
  const folder = await projectWith('@babel/core@7.29.21', '@babel/preset-env@7.29.20', 'hermes-engine-cli@0.12.0');
  const [bundle] = buildSync({
    stdin: { contents: fixtures['everything.js'], resolveDir: folder },
    bundle: true,
    write: false,
  }).outputFiles;
  const expected = await runScript(folder, 'plain.js', bundle.text);
  expect(expected).toContain("Did you mean 'größe'?");
  const { transformSync } = createRequire(join(folder, 'plain.js'))('@babel/core');
  const { code } = transformSync(bundle.text, {
    cwd: folder,
    presets: [['@babel/preset-env', { loose: true, modules: false }]],
  });
  expect(await runScript(folder, 'loose.js', code)).toBe(expected);
  // The package has a build of Hermes for no other kind of Linux machine.
  if (`${process.platform} ${process.arch}` !== 'linux x64') return;
  const hermes = join(folder, 'node_modules/hermes-engine-cli/linux64-bin/hermes');
  expect(await succeed(hermes, ['-w', 'loose.js'], folder)).toBe(expected);
});
