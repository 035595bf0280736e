// The released commits, built from history.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { succeed } from '../package/consumer.js';
import { compilers, root, writeFiles } from './compiler.js';

/** Installs a release in a folder, and gives the name that it has there. */
export async function installRelease(folder, commit, name = `callsig-${commit}`) {
  const [copy, archive] = [join(folder, 'node_modules', name), join(folder, `${commit}.tar`)];
  mkdirSync(copy, { recursive: true });
  await succeed('git', ['archive', '--output', archive, commit, 'src', 'tsconfig.json', 'package.json'], root);
  await succeed('tar', ['-xf', archive], copy);
  await succeed(process.execPath, [join(root, 'node_modules', compilers['7'], 'bin/tsc'), '-p', '.'], copy);
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
  writeFiles(copy, { 'package.json': JSON.stringify({ ...manifest, name }) });
  return name;
}
