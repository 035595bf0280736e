import { expect, test } from 'vitest';
import { compile, root, run, workspace } from '../support/compiler.js';
import { expectInManual, percent } from '../support/manual.js';
import { isWhole, sampled } from '../support/suites.js';
import { command } from './support.js';

const LIST = `import { loadPyodide } from 'pyodide';
console.log((await loadPyodide()).runPython(\`
import importlib.util, pkgutil, sys

def within(name):
    try: spec = importlib.util.find_spec(name)
    except ImportError: return
    if spec: yield name
    for each in pkgutil.iter_modules(spec and spec.submodule_search_locations or []):
        if not each.name.startswith("_"): yield from within(f"{name}.{each.name}")

" ".join(each for name in sorted(sys.stdlib_module_names) if not name.startswith("_") for each in within(name))\`));`;

test('each public module of the standard library generates, and compiles without skipLibCheck', async () => {
  const modules = (await run(process.execPath, ['--input-type=module', '-e', LIST], root)).output.trim().split(' ');
  expectInManual(`all ${modules.length} public modules`);
  const folder = workspace('python-stdlib');
  const { status, output } = await command(folder, ...sampled(modules), '--out', 'python');
  expect(status && output).toBe(0);
  const [, all, typed, partly] = /(\d+) callables: (\d+) typed, (\d+) partly/.exec(output);
  // A sample has a share of its own.
  if (isWhole)
    expectInManual(`${percent(typed / all)} of their callables are typed, and ${percent(partly / all)} partly`);
  const main = { 'main.ts': "export * from './python/index.js';" };
  expect((await compile(folder, main, { skipLibCheck: false })).slice(0, 5)).toEqual([]);
});
