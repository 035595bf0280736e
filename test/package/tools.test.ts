// The packed package beside the tools that its users have.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { compile, filesIn, surprises, writeFiles } from '../support/compiler.js';
import { versions } from '../support/suites.js';
import { USE, lend, project, remove, runScript, succeed } from './consumer.js';

const fixtures = filesIn('test/package/fixtures');
let app;

beforeAll(async () => {
  app = await project(inject('tarball'));
  lend(app, 'zod');
});

afterAll(() => remove(app));

test.each(
  [
    ['5.4', 'commonjs', 'node10'],
    ['5.4', 'node16', 'node16'],
    ['7', 'node16', 'node16'],
  ].filter(([version]) => versions(version).length),
)('a CommonJS file gets its types on TypeScript %s, under %s and %s', async (version, module, moduleResolution) => {
  const files = { 'main.cts': `${USE}add(1); // compile error: missing 1 required keyword-only argument: 'b'` };
  expect(
    await surprises(join(app, 'common'), files, {
      version,
      module,
      moduleResolution,
      skipLibCheck: false,
      lib: ['es2022'],
    }),
  ).toEqual([]);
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
    const generators = (conditions) => bundled(conditions).match(/\bFunction\(|\beval\b/g) ?? [];
    expect(generators([])).toContain('Function(');
    expect(generators([condition])).toEqual([]);
    expect(await runScript(app, 'edge.js', bundled([condition]))).toBe('1\n');
  }
  // A loader such as Jest's, which cannot require an ES module.
  writeFiles(app, {
    'edge.cjs': `const { def, kw, wrapper } = require('callsig'); ${hot} console.log(require.resolve('callsig').endsWith('edge.js'));`,
  });
  const flags = [`--conditions=${condition}`, '--no-experimental-require-module'];
  expect(await succeed(process.execPath, [...flags, 'edge.cjs'], app)).toBe('1\ntrue\n');
});

test.each(versions('7', '5.9'))(
  'a library compiles under isolatedDeclarations on TypeScript %s, and keeps its defaults',
  async (version) => {
    const [library, options] = [join(app, 'isolated'), { version, noEmit: false, declaration: true }];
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
    expect(await compile(library, { 'use.ts': use }, { version })).toEqual([]);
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

test('no module is empty but callsig/types, and a function leads to its declaration in the source', () => {
  const dist = join(app, 'node_modules/callsig/dist');
  const read = (name) => readFileSync(join(dist, name), 'utf8');
  const modules = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.js'));
  expect(modules.filter((name) => /^export \{\};$/m.test(read(name)))).toEqual([join('types', 'index.js')]);
  const [source] = JSON.parse(read('types/kw/kw.d.ts.map')).sources;
  expect(read(join('types/kw', source))).toContain('export declare function kw<');
});

test('a BindError of one copy is an instance of the class of another', async () => {
  const contents = `import { BindError } from 'callsig';
const required = require('callsig');
try { required.def('a', () => 0)(); } catch (error) { console.log(BindError === required.BindError, error instanceof BindError); }`;
  const conditions = ['workerd', 'worker', 'browser'];
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: app },
    bundle: true,
    conditions,
    write: false,
  }).outputFiles;
  expect(await runScript(app, 'copies.js', bundle.text)).toBe('false true\n');
});
