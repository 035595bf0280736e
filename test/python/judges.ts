// Puts the same calls to pyright and to the compiler.
import { join } from 'node:path';
import { compile, root, run, writeFiles } from '../support/compiler.js';

/** For each of the `lines`, pyright's first error on it. They follow `header`, each in a function of its own. */
export async function byPyright(folder, header, lines, ...flags) {
  // pyright takes what follows a call that never returns for dead code.
  const text = [header, ...lines.map((line, index) => `def _${index}(): ${line}`)].join('\n');
  const config = {
    include: ['calls.py'],
    pythonVersion: '3.14',
    pythonPlatform: 'Linux',
    reportPrivateImportUsage: false,
    reportUnusedCoroutine: false,
  };
  writeFiles(folder, { 'calls.py': text, 'pyrightconfig.json': JSON.stringify(config) });
  const { output } = await run(
    process.execPath,
    [join(root, 'node_modules/pyright/index.js'), '--outputjson', ...flags],
    folder,
  );
  const errors = JSON.parse(output).generalDiagnostics.filter(({ severity }) => severity === 'error');
  const first = header.split('\n').length;
  return lines.map(
    (_, index) => errors.find(({ range }) => range.start.line === first + index)?.message.split('\n')[0],
  );
}

/** The same for the compiler. An error anywhere else, as in the generated declarations, is thrown. */
export async function byCompiler(folder, header, lines, options) {
  const text = [header, ...lines.map((line) => `() => ${line};`)].join('\n');
  const [errors, first] = [await compile(folder, { 'calls.ts': text }, options), header.split('\n').length + 1];
  const stray = errors.filter(({ file, line }) => file !== 'calls.ts' || line < first);
  if (stray.length) throw new Error(JSON.stringify(stray.slice(0, 5), null, 2).slice(0, 3000));
  return lines.map((_, index) => errors.find(({ line }) => line === first + index)?.text.slice(0, 500));
}
