// Times each case in a process of its own. With a case's name as the argument, it is that process.
// `ONLY` is a pattern for the cases to run.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { measure } from 'mitata';
import { baselines, cases, warm } from './cases.mjs';
import { median } from './median.mjs';

const CALLS_PER_SAMPLE = 1000;
const ROUNDS = 5;

async function nanosecondsPerCall(name) {
  warm();
  const call = cases[name]();
  const { p50 } = await measure(() => {
    for (let i = 0; i < CALLS_PER_SAMPLE; i++) call(i);
  });
  // The library turns generation off if its generated code throws, and the figure would then be that of the cold code.
  const isOff = Symbol.for('callsig.noCodeGeneration') in globalThis;
  if (isOff && !name.includes('without generated code')) throw new Error('generated code failed to compile');
  return p50 / CALLS_PER_SAMPLE;
}

const inProcess = (name) =>
  Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name], { encoding: 'utf8' }));

if (process.argv[2]) {
  console.log(String(await nanosecondsPerCall(process.argv[2])));
} else {
  // The cases take turns, so that a slow spell of the machine hits them alike.
  const names = Object.keys(cases).filter((name) => new RegExp(process.env.ONLY ?? '').test(name));
  const rounds = Array.from({ length: ROUNDS }, () => names.map(inProcess));
  const rows = {};
  let baseline;
  names.forEach((name, index) => {
    const time = median(rounds.map((round) => round[index]));
    if (baselines.includes(name)) baseline = time;
    rows[name] = { 'ns a call': Number(time.toFixed(1)), ratio: Number((time / baseline).toFixed(2)) };
  });
  console.table(rows);
}
