// How the generator's time and output grow with its input. Each time is the median of five runs.
import { mkdirSync, writeFileSync } from 'node:fs';
import { loadPyodide } from 'pyodide';
import { generate } from '../dist/python/generator/generate.js';
import { findPeers } from '../dist/python/generator/peers.js';
import { parserIn } from '../dist/python/generator/read/parser.js';
import { GROWING } from '../test/python/growing.mjs';
import { folder } from './checker.mjs';

const [{ typeshed }, parser] = [findPeers(), parserIn(await loadPyodide())];
mkdirSync(folder, { recursive: true });

function measured(source) {
  let bytes;
  const times = Array.from({ length: 5 }, (_, round) => {
    // The parser remembers a file that has not changed.
    writeFileSync(`${folder}/growing.py`, `${source}\n# ${round}`);
    const start = performance.now();
    const { files } = generate({ inputs: ['growing'], paths: [folder], typeshed }, parser);
    bytes = [...files.values()].join('').length;
    return performance.now() - start;
  });
  return { time: times.sort((one, other) => one - other)[2], bytes, input: source.length };
}

const rows = Object.entries(GROWING).map(([name, sourceOf]) => {
  const [small, large] = [measured(sourceOf(30)), measured(sourceOf(300))];
  const ratio = (key) => +(large[key] / small[key]).toFixed(1);
  return [
    `300 against 30 ${name}`,
    { input: ratio('input'), time: ratio('time'), output: ratio('bytes'), 'ms for 300': Math.round(large.time) },
  ];
});
console.table(Object.fromEntries(rows));
