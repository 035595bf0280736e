// Times each case in a process of its own. With a case's name as the argument, it is that process.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { measure } from 'mitata';
import { baselines, cases, warm } from './cases.mjs';

const CALLS_PER_SAMPLE = 1000;
const PROCESSES = 3;

async function nanosecondsPerCall(name) {
  warm();
  const call = cases[name]();
  const { p50 } = await measure(() => {
    for (let i = 0; i < CALLS_PER_SAMPLE; i++) call(i);
  });
  return p50 / CALLS_PER_SAMPLE;
}

const inProcess = (name) =>
  Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name], { encoding: 'utf8' }));

if (process.argv[2]) {
  console.log(String(await nanosecondsPerCall(process.argv[2])));
} else {
  const rows = {};
  let baseline;
  for (const name of Object.keys(cases)) {
    const times = Array.from({ length: PROCESSES }, () => inProcess(name)).sort((a, b) => a - b);
    const median = times[Math.floor(PROCESSES / 2)];
    if (baselines.includes(name)) baseline = median;
    rows[name] = { 'ns a call': Number(median.toFixed(1)), ratio: Number((median / baseline).toFixed(2)) };
  }
  console.table(rows);
}
