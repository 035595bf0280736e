import { join } from 'node:path';
import { root, run } from '../support/compiler.js';

export const SHOP = join(root, 'test/python/fixtures/shop.py');
export const ZOO = join(root, 'test/python/fixtures/zoo.py');

/** Runs the command `callsig-python` in a folder. */
export const command = (folder, ...args) => run(process.execPath, [join(root, 'dist/python/cli.js'), ...args], folder);
