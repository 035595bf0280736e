import { spawn } from 'node:child_process';
import { readFileSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { project, remove } from '../package/consumer.js';
import { filesIn, root, run, workspace, writeFiles } from '../support/compiler.js';
import { command } from './support.js';

const SOURCE = 'def greet(name: str = "é") -> str:\n    """Says héllo."""\n    return name\n';

function folderWith(name, files) {
  const folder = workspace(`python-command-${name}`);
  writeFiles(folder, files);
  return folder;
}

const outputOf = (name) => filesIn(`.generated/python-command-${name}/out`);

test('the output is the same on each run, follows its sources, and --check sees when it is stale', async () => {
  const folder = folderWith('check', { 'a.py': SOURCE, 'b.py': 'def f(tree: Tree): ...' });
  const both = ['a.py', 'b.py', '--out', 'out'];
  const output = "b.f: 'Tree' was not found\n2 callables: 1 typed, 0 partly typed, 1 untyped.\n";
  expect(await command(folder, ...both)).toEqual({ status: 0, output });
  expect(await command(folder, 'b.py', 'a.py', '--out', 'out', '--check')).toEqual({ status: 0, output: '' });
  const before = outputOf('check');
  const stale = 'out is stale: index.ts, modules/b.py.d.ts, plans.ts\n';
  expect(await command(folder, 'a.py', '--out', 'out', '--check')).toEqual({ status: 1, output: stale });
  expect(outputOf('check')).toEqual(before);
  await command(folder, 'a.py', '--out', 'out');
  expect(readdirSync(join(folder, 'out/modules'))).toEqual(['a.py.d.ts']);
});

test('a BOM, CRLF and a coding line change nothing, and a stub beside a source wins', async () => {
  const folder = folderWith('encodings', {
    'clean.py': SOURCE,
    'windows.py': `\ufeff${SOURCE.replaceAll('\n', '\r\n')}`,
    'latin.py': Buffer.from(`# coding: latin-1\n${SOURCE}`, 'latin1'),
    'stubbed.py': SOURCE.replace(': str', '').replace(' -> str', ''),
    'stubbed.pyi': 'def greet(name: str = "é") -> str: ...',
  });
  await command(folder, 'clean.py', 'windows.py', 'latin.py', 'stubbed.py', '--out', 'out');
  const { 'plans.ts': plans, ...files } = outputOf('encodings');
  for (const name of ['windows', 'latin', 'stubbed'])
    expect(files[`modules/${name}.py.d.ts`]).toBe(files['modules/clean.py.d.ts']);
  expect(files['modules/clean.py.d.ts']).toContain("`greet(name='é')`\n   *\n   * Says héllo.");
  expect(plans.match(/Says héllo\./g)).toHaveLength(4);
  expect(plans).not.toMatch(/\\r|\ufeff/);
});

test('a package under --path passes on what it imports from within', async () => {
  const folder = folderWith('package', {
    'lib/tools/__init__.py': 'import os\nfrom .text import greet as hello\nfrom .more import *\nfrom json import loads',
    'lib/tools/text.py': SOURCE,
    'lib/tools/more.py': '__all__ = ["shown"]\ndef shown(): ...\ndef hidden(): ...',
  });
  await command(folder, 'tools', '--path', 'lib', '--out', 'out');
  expect(outputOf('package')['modules/tools.py.d.ts'].match(/(?<=^ {2}readonly )\w+/gm)).toEqual([
    'hello',
    'more',
    'shown',
    'text',
  ]);
});

test('Python that is valid but deep is read', async () => {
  const folder = folderWith('deep', {
    'deep.py': `import os
if os.x: first = 1
${'elif os.x: level = 1\n'.repeat(3000)}else: last = 1
total = ${'1 + '.repeat(20_000)}1
chain = os${'.x()'.repeat(5000)}
def wide(value: ${'int | '.repeat(5000)}str = ${'-'.repeat(2000)}1) -> None:
    if value: pass
${'    elif value: pass\n'.repeat(2000)}
A0 = int | str
${Array.from({ length: 3000 }, (_, at) => `A${at + 1} = list[A${at}]`).join('\n')}
def aliased(value: A3000) -> None: ...`,
  });
  expect(await command(folder, 'deep.py', '--out', 'out')).toMatchObject({ status: 0 });
  const names = outputOf('deep')['modules/deep.py.d.ts'].match(/(?<=^ {2}(readonly |get )?)[a-z]+(?=: \w|\(\))/gm);
  expect(names).toEqual(['aliased', 'chain', 'first', 'last', 'level', 'total', 'wide']);
});

describe('the old output is never lost', () => {
  test('a write that fails leaves it as it was', async () => {
    const folder = folderWith('full', { 'a.py': SOURCE });
    await command(folder, 'a.py', '--out', 'out');
    const before = outputOf('full');
    // A limit on the size of files fails a write halfway, as a full disk does.
    const limited = ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath, join(root, 'dist/python/cli.js')];
    const { status, output } = await run('sh', [...limited, 'textwrap', '--out', 'out'], folder);
    expect([status, output]).toEqual([2, expect.stringContaining('out could not be written, and is as it was: EFBIG')]);
    expect(outputOf('full')).toEqual(before);
  });

  test('what a killed run has left is cleared away', async () => {
    const folder = folderWith('killed', {
      'a.py': SOURCE,
      'out/index.ts.callsig-draft': '// Gen',
      'out/b.callsig-draft': '',
    });
    expect(await command(folder, 'a.py', '--out', 'out')).toMatchObject({ status: 0 });
    expect(Object.keys(outputOf('killed')).sort()).toEqual(['index.ts', 'modules/a.py.d.ts', 'plans.ts']);
  });

  test('nothing is deleted through a link, though --out itself may be one', async () => {
    const folder = folderWith('link', { 'a.py': SOURCE, 'b.py': SOURCE });
    await command(folder, 'a.py', '--out', 'out');
    const before = outputOf('link');
    writeFiles(folder, { 'other/.DS_Store': '' });
    symlinkSync('../out/modules', join(folder, 'other/modules'));
    const output = expect.stringContaining('other/modules: this is a link');
    expect(await command(folder, 'b.py', '--out', 'other')).toEqual({ status: 2, output });
    expect(outputOf('link')).toEqual(before);
    symlinkSync('out', join(folder, 'linked'));
    await command(folder, 'b.py', '--out', 'linked');
    expect(readdirSync(join(folder, 'out/modules'))).toEqual(['b.py.d.ts']);
  });
});

test('--watch follows a source, an import and a new module, and keeps the output through a mistake', async () => {
  const folder = folderWith('watch', { 'a.py': 'from pk.sub import *', 'lib/pk/sub.py': 'one = ""' });
  const child = spawn(
    process.execPath,
    [join(root, 'dist/python/cli.js'), 'a.py', '--path', 'lib', '--out', 'out', '--watch'],
    { cwd: folder },
  );
  onTestFinished(() => child.kill());
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
  async function after(change, words) {
    printed = '';
    change();
    await expect.poll(() => printed, { timeout: 300_000 }).toContain(words);
    return outputOf('watch')['modules/a.py.d.ts'].match(/\w+(?=: string)/g);
  }
  const saving = (files) => () => writeFiles(folder, files);
  expect(await after(() => {}, 'callables')).toEqual(['one']);
  expect(await after(saving({ 'lib/pk/sub.py': 'two = ""' }), 'callables')).toEqual(['two']);
  expect(await after(() => rmSync(join(folder, 'a.py')), 'there is no such file')).toEqual(['two']);
  expect(await after(saving({ 'a.py': 'def f(:' }), 'a.py:1:7')).toEqual(['two']);
  expect(await after(saving({ 'a.py': 'from later import *' }), 'callables')).toBe(null);
  expect(await after(saving({ 'lib/later.py': 'three = ""' }), 'callables')).toEqual(['three']);
});

describe('a mistake is named, and nothing is written', () => {
  test.each([
    [['textwarp'], {}, "there is no module 'textwarp' in the standard library"],
    [['imp'], {}, "there is no module 'imp'"],
    [['deep.py'], { 'deep.py': `x = 1\n\nx = ${'-'.repeat(9000)}1` }, 'deep.py:3: this nests too deeply for Python'],
    [['json', '--check', '--watch'], {}, '--check writes nothing'],
    [['bad.py'], { 'bad.py': 'x = 1\ndef f(:' }, 'bad.py:2:7: invalid syntax'],
    [['bad.py'], { 'bad.py': Buffer.from('x = "é"', 'latin1') }, 'bad.py:1:'],
    [['absent.py'], {}, 'absent.py: there is no such file'],
    [['my-shop.py'], { 'my-shop.py': '' }, "my-shop.py: 'my-shop' cannot be the name of a module"],
    [['json.py'], { 'json.py': '' }, "json.py: the standard library has a module 'json'"],
    [['json', '--path', 'lib'], {}, 'lib: --path needs a folder'],
    [['json', '--chek'], {}, "Unknown option '--chek'"],
    [[], {}, 'it needs a module'],
  ])('%s', async (args, files, message) => {
    const folder = folderWith('mistake', files);
    const { status, output } = await command(folder, ...args, '--out', 'out');
    expect(status).toBe(2);
    expect(readdirSync(folder)).toEqual(Object.keys(files));
    expect(output).toContain(`callsig-python: ${message}`);
  });

  test("a folder with someone else's file", async () => {
    const folder = folderWith('foreign', { 'out/index.ts': 'mine' });
    expect(await command(folder, 'json', '--out', 'out')).toEqual({
      status: 2,
      output: expect.stringContaining('did not write this file'),
    });
    expect([readdirSync(join(folder, 'out')), readFileSync(join(folder, 'out/index.ts'), 'utf8')]).toEqual([
      ['index.ts'],
      'mine',
    ]);
  });
});

test('the installed command says how to install the peers that it lacks', async () => {
  const app = await project(inject('tarball'));
  const { status, output } = await run(join(app, 'node_modules/.bin/callsig-python'), ['json', '--out', 'out'], app);
  remove(app);
  expect(status).toBe(2);
  expect(output).toContain('npm install pyodide@latest && npm install --save-dev pyright@latest');
});
