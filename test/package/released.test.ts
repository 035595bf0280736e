// The first release, installed beside this one. Each takes the other's functions, signatures and markers.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { compilers, filesIn, root, surprises, workspace, writeFiles } from '../support/compiler.js';
import { succeed } from './consumer.js';

const RELEASED = '712a8b0';

let folder;

beforeAll(async () => {
  folder = workspace('released');
  const copy = join(folder, 'node_modules/callsig-released');
  mkdirSync(copy, { recursive: true });
  await succeed(
    'git',
    ['archive', '--output', join(folder, 'released.tar'), RELEASED, 'src', 'tsconfig.json', 'package.json'],
    root,
  );
  await succeed('tar', ['-xf', join(folder, 'released.tar')], copy);
  await succeed(process.execPath, [join(root, 'node_modules', compilers['7'], 'bin/tsc'), '-p', '.'], copy);
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
  writeFiles(copy, { 'package.json': JSON.stringify({ ...manifest, name: 'callsig-released' }) });
});

test.each([
  ['7', 'callsig-released', 'callsig'],
  ['7', 'callsig', 'callsig-released'],
  ['5.4', 'callsig-released', 'callsig'],
  ['5.4', 'callsig', 'callsig-released'],
])('on TypeScript %s, what %s made works with %s', async (version, maker, user) => {
  const source = filesIn('test/package/fixtures')['mixed.ts'].replace('the-maker', maker).replace('the-user', user);
  const options = { version, noEmit: false, skipLibCheck: true, types: ['node'] };
  expect(await surprises(folder, { 'main.ts': source }, options)).toEqual([]);
  expect(await succeed(process.execPath, ['main.js'], folder)).toBe('');
});
