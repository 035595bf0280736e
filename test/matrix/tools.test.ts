// The packed package beside tools that are not in the lockfile.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, inject, onTestFinished, test } from 'vitest';
import { USE, project, remove, runScript, succeed } from '../package/consumer.js';
import { filesIn, surprises, writeFiles } from '../support/compiler.js';

// ts-jest does not take TypeScript 7, so these cannot be among the project's own packages.
const JEST = ['jest@30.5.2', 'ts-jest@29.4.15', '@types/jest@30.0.0', 'typescript@5.9.3'];

const fixtures = filesIn('test/package/fixtures');

/** A project with packages that are not in the lockfile. */
async function projectWith(...packages) {
  const folder = await project(inject('tarball'), ...packages);
  onTestFinished(() => remove(folder));
  return folder;
}

test('default Jest with ts-jest loads it', async () => {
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

test.each(['7', '5.4'])('TypeScript %s takes a wrapper as a legacy decorator', async (version) => {
  const legacy = await projectWith('reflect-metadata@0.2.2');
  const options = { version, noEmit: false, experimentalDecorators: true };
  expect(await surprises(legacy, { 'main.ts': fixtures['legacy.ts'] }, options)).toEqual([]);
  expect(await succeed(process.execPath, ['main.js'], legacy)).toBe(
    'A! 2 7 /shout shout,shout,twice,first\na! 1 /save\n14 2 true\n',
  );
});

test("Babel's loose mode and Hermes give what Node gives", async () => {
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

test('tsx runs a CommonJS file that imports it', async () => {
  const folder = await projectWith('tsx@4.23.16');
  writeFiles(folder, { 'main.cts': `${USE}console.log(add(1, kw({ b: 2 })));` });
  expect(await succeed(join(folder, 'node_modules/.bin/tsx'), ['main.cts'], folder)).toBe('3\n');
});
