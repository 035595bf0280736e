import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The minified bundle of a program that exports these names of the build. */
export const bundle = (names, conditions = []) =>
  buildSync({
    stdin: { contents: `export ${names} from 'callsig';`, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    conditions,
    format: 'esm',
    target: 'es2022',
    write: false,
  }).outputFiles[0].text;

export const gzippedBytes = (names, conditions) => gzipSync(bundle(names, conditions), { level: 9 }).length;
