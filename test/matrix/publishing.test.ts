// A library that is built on the packed package, through publishing tools that are not in the lockfile.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { project, remove, runScript, succeed } from '../package/consumer.js';
import { ONE_IMPORT, publishPort, siblingsIn } from '../package/port.js';
import { compile, writeFiles } from '../support/compiler.js';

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

describe("with other people's tools", () => {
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
    ]) {
      expect(code).toContain('trimEnd');
      expect(siblingsIn(code)).toEqual([]);
    }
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
