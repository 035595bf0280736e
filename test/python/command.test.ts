import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { project, remove } from '../package/consumer.js';
import { filesIn, run, workspace, writeFiles } from '../support/compiler.js';
import { command } from './support.js';

const SOURCE = 'def greet(name: str = "é") -> str:\n    """Says héllo."""\n    return name\n';

function folderWith(name, files) {
  const folder = workspace(`python-command-${name}`);
  writeFiles(folder, files);
  return folder;
}

const outputOf = (name) => filesIn(`.generated/python-command-${name}/out`);

test('the output is the same on each run, follows its sources, and --check sees when it is stale', async () => {
  const folder = folderWith('check', { 'a.py': SOURCE, 'b.py': 'type Tree = list[Tree]\ndef f(tree: Tree): ...' });
  const both = ['a.py', 'b.py', '--out', 'out'];
  const output = "b.f: 'Tree' is recursive\n1 of 2 callables lost no annotation.\n";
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
  expect(outputOf('package')['modules/tools.py.d.ts'].match(/(?<=^ {2}readonly )\w+/gm)).toEqual(['hello', 'shown']);
});

describe('a mistake is named, and nothing is written', () => {
  test.each([
    [['textwarp'], {}, "there is no module 'textwarp' in the standard library"],
    [['distutils'], {}, "there is no module 'distutils'"],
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
