import { join } from 'node:path';
import { root, run } from '../support/compiler.js';

export const SHOP = join(root, 'test/python/fixtures/shop.py');
export const STORE = join(root, 'test/python/fixtures/store.py');
export const RULES = join(root, 'test/python/fixtures/rules.py');
const ZOO = join(root, 'test/python/fixtures/zoo.py');

/** The programs in `fixtures`, each with the modules that it calls. */
export const PROGRAMS = {
  'calls.ts': `textwrap urllib.parse math re`.split(' ').concat(SHOP),
  'everyday.ts': `builtins collections dataclasses datetime fractions math os os.path random`.split(' ').concat(ZOO),
  'containers.ts': `builtins collections hashlib heapq io itertools json random`.split(' ').concat(STORE),
  'objects.ts': `asyncio builtins fractions itertools math`.split(' ').concat(STORE),
  'declared.ts': ['types', RULES],
};

/** Runs the command `callsig-python` in a folder. */
export const command = (folder, ...args) => run(process.execPath, [join(root, 'dist/python/cli.js'), ...args], folder);
