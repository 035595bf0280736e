// A library that is built on the packed package, through the tools that publish and consume it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { compile, compilers, filesIn, surprises, writeFiles } from '../support/compiler.js';
import { onCompilers, versions } from '../support/suites.js';
import { filesOf } from '../lock/judges.js';
import { STACKS_HEADER, stacks } from '../lock/stacks.js';
import { project, remove, succeed } from './consumer.js';
import { EMIT, ONE_IMPORT, fixtures, publishPort, siblingsIn } from './port.js';

describe('with the packages of the lockfile', () => {
  let app;
  beforeAll(async () => {
    app = await project(inject('tarball'));
  });
  afterAll(() => remove(app));

  test.each(versions(...Object.keys(compilers)))(
    'on TypeScript %s, a port keeps its checks for its users',
    async (version) => {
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
    },
  );

  test.each(versions(...Object.keys(compilers)))(
    'on TypeScript %s, the wrapper factories keep their checks in a second package',
    async (version) => {
      const [library, examples] = [filesIn('examples/factories'), filesIn('examples')];
      const options = { ...EMIT, version, outDir: '../node_modules/factories' };
      expect(await compile(join(app, 'factories'), library, options)).toEqual([]);
      writeFiles(app, { 'node_modules/factories/package.json': '{ "type": "module", "exports": "./index.js" }' });
      const emitted = Object.keys(library).map((name) =>
        readFileSync(join(app, 'node_modules/factories', name.replace(/ts$/, 'd.ts')), 'utf8'),
      );
      const code = [...Object.values(library), ...emitted].join('').replaceAll(/\/\/ [^@].*/g, '');
      expect(code.match(/\bany\b|@ts-|callsig\/dist| as \w+/g)).toEqual([' as Record']);

      const user = join(app, 'factories-user');
      const source = examples['factories.ts'].replace('./factories/index.js', 'factories');
      const files = { 'main.ts': source + fixtures['factories-mistakes.ts'] };
      expect(await surprises(user, files, { ...EMIT, version, skipLibCheck: false })).toEqual([]);
      const printed = await succeed(process.execPath, ['main.js'], user);
      expect(printed).toBe(filesIn('test/snapshots')['example-factories.txt']);
    },
  );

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
