// A library that is built on the packed package, through the tools that publish and consume it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { compile, compilers, filesIn, surprises, writeFiles } from '../support/compiler.js';
import { onCompilers } from '../support/suites.js';
import { filesOf } from '../lock/judges.js';
import { STACKS_HEADER, stacks } from '../lock/stacks.js';
import { project, remove, runScript, succeed } from './consumer.js';

const fixtures = filesIn('test/package/fixtures');
const EMIT = { noEmit: false, declaration: true, skipLibCheck: true, lib: ['es2022', 'dom'] };

async function publishPort(app, version) {
  const options = { ...EMIT, version, outDir: '../node_modules/port' };
  expect(await compile(join(app, 'port'), { 'index.ts': fixtures['port.ts'] }, options)).toEqual([]);
  writeFiles(app, { 'node_modules/port/package.json': '{ "type": "module", "exports": "./index.js" }' });
}

const ONE_IMPORT = "import { fill } from 'port'; console.log(fill('a'));";

/** Which of the port's other functions a bundle holds. */
const siblingsIn = (code) =>
  ['Uint8Array', '.sort(', 'chose ', 'capital ', 'titled'].filter((words) => code.includes(words));

describe('with the packages of the lockfile', () => {
  let app;
  beforeAll(async () => {
    app = await project(inject('tarball'));
  });
  afterAll(() => remove(app));

  test.each(Object.keys(compilers))('on TypeScript %s, a port keeps its checks for its users', async (version) => {
    await publishPort(app, version);
    expect(readFileSync(join(app, 'node_modules/port/index.d.ts'), 'utf8')).not.toMatch(/\bany\b|callsig\/dist/);
    const [user, source] = [join(app, 'user'), fixtures['port-user.ts']];
    expect(await surprises(user, { 'main.ts': source }, { ...EMIT, version, skipLibCheck: false })).toEqual([]);
    expect(JSON.parse(await succeed(process.execPath, ['main.js'], user))).toEqual([
      '>a\n>b',
      'ran ls',
      1,
      [1, 2],
      'chose a',
      'a b\nc',
      3,
      'a…',
    ]);
  });

  test.each(onCompilers(['7', 300], ['5.9', 40], ['5.4', 40]))(
    'TypeScript %s emits the declaration of every stack of features',
    async (version, count) => {
      const exported = stacks(count).blocks.map((block) =>
        block
          .match(/^const .*/gm)
          .join('\n')
          .replaceAll('const ', 'export const '),
      );
      const folder = join(app, `stacks-${version}`);
      const options = { ...EMIT, version, emitDeclarationOnly: true, outDir: 'out' };
      expect((await compile(folder, filesOf(exported, STACKS_HEADER), options)).slice(0, 5)).toEqual([]);
      expect(readFileSync(join(folder, 'out/cases-0.d.ts'), 'utf8')).toMatch(/^export declare const f0_0: /m);
    },
  );

  test('esbuild drops the functions whose calls the author has marked', async () => {
    await publishPort(app, '7');
    const [bundle] = buildSync({
      stdin: { contents: ONE_IMPORT, resolveDir: app },
      bundle: true,
      write: false,
    }).outputFiles;
    expect(siblingsIn(bundle.text)).toEqual(['capital ', 'titled']);
  });
});

// TypeDoc and typescript-eslint do not take TypeScript 7, so these cannot be among the project's own packages.
const TOOLS = [
  'rollup@4.71.1',
  '@rollup/plugin-node-resolve@16.1.0',
  'vite@8.4.4',
  'typedoc@0.28.20',
  'typescript@5.9.3',
  'eslint@10.17.0',
  'typescript-eslint@8.76.0',
];

describe("with other people's tools (matrix)", () => {
  let app;
  beforeAll(async () => {
    app = await project(inject('tarball'), ...TOOLS);
    await publishPort(app, '7');
    writeFiles(app, { 'one.js': ONE_IMPORT });
  });
  afterAll(() => remove(app));

  const tool = (name, ...args) => succeed(join(app, 'node_modules/.bin', name), args, app);

  test("Rollup and Vite drop the other functions by callsig's own marks", async () => {
    const vite = `import { build } from 'vite';
const { output } = await build({ logLevel: 'silent', build: { write: false, rollupOptions: { input: 'one.js' } } });
console.log(output[0].code);`;
    for (const code of [
      await tool('rollup', 'one.js', '--plugin', 'node-resolve', '--silent'),
      await runScript(app, 'vite.js', vite),
    ])
      expect([code.includes('trimEnd'), siblingsIn(code)]).toEqual([true, []]);
  });

  test('TypeDoc shows declared functions and methods with their text, parameters and comments', async () => {
    await tool('typedoc', 'port/index.ts', '--tsconfig', 'port/tsconfig.json', '--out', 'site', '--logLevel', 'Error');
    const words = (page) =>
      readFileSync(join(app, 'site', page), 'utf8')
        .replace(/<[^>]+>|\s|&nbsp;/g, '')
        .replaceAll('&lt;', '<')
        .replaceAll('&gt;', '>')
        .replaceAll('&quot;', '"');
    expect(words('functions/fill.html')).toContain(
      'fill(...args:DeclaredArguments<TypedSignature<"text,width?,*,indent?",FillParams,{}>,>,):stringWrapsatext.',
    );
    expect(words('interfaces/FillParams.html')).toContain('Thelongestline.');
    expect(words('functions/run.html')).toMatch(/Givestheoutputastext\..*Givestheoutputasbytes\./);
    expect(words('classes/TextWrapper.html')).toContain('Wrapsatextwiththeoptionsofthiswrapper.');
  });

  test('typescript-eslint knows that a signature prints well', async () => {
    const source = `import { def, type Signature } from 'callsig';
export const shown = (any: Signature) => [String(def('a', () => 0).signature), String(any)];
export const unshown = (value: { a: 1 }) => String(value);`;
    await compile(join(app, 'linted'), { 'main.ts': source });
    const script = `import { ESLint } from 'eslint';
import { parser, plugin } from 'typescript-eslint';
const config = { files: ['**/*.ts'], plugins: { ts: plugin }, rules: { 'ts/no-base-to-string': 2 }, languageOptions: { parser, parserOptions: { projectService: true } } };
const [{ messages }] = await new ESLint({ overrideConfigFile: true, overrideConfig: config }).lintFiles('linted/main.ts');
console.log(messages.map(({ line }) => line).join());`;
    expect(await runScript(app, 'lint.js', script)).toBe('3\n');
  });
});
