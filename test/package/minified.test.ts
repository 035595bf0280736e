// A minifier may rename every property, but not inside the strings that generated code is made of.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { minify } from 'terser';
import { expect, test } from 'vitest';
import { workspace, writeFiles } from '../support/compiler.js';
import { succeed } from './consumer.js';

const program = `import { bind, def, kw, signature, wrapper } from 'callsig';
const doubling = { '~standard': { validate: (value) => ({ value: value * 2 }) } };
const sig = signature('x, y?, **data').schemas({ x: doubling }).defaults({ y: 5 });
const passing = wrapper((call) => call.proceed());
const plain = passing(passing(def('x, y?', (bound) => bound)));
const checked = def(sig, (bound) => bound);
const seen = new Set();
for (let count = 0; count < 450; count++)
  seen.add(JSON.stringify([plain(1, kw({ y: 2 })), checked(1, kw({ z: 3 })), bind(sig, [1], { y: 2 })]));
console.log([...seen].join(), Symbol.for('callsig.noCodeGeneration') in globalThis);
`;

test('a function whose properties are mangled does the same once it is hot', async () => {
  const folder = workspace('minified');
  const [bundle] = buildSync({
    stdin: { contents: program, resolveDir: folder },
    bundle: true,
    write: false,
  }).outputFiles;
  // Terser leaves names of the DOM alone, such as the parameters here.
  const { code } = await minify(bundle.text, { mangle: { properties: { reserved: ['hasOwn', 'captureStackTrace'] } } });
  expect(code).not.toContain('varKeyword');
  writeFiles(folder, { 'main.js': code });
  expect(await succeed(process.execPath, [join(folder, 'main.js')], folder)).toBe(
    '[{"x":1,"y":2},{"x":2,"y":5,"data":{"z":3}},{"x":2,"y":2,"data":{}}] false\n',
  );
});
