// Lints the Python in `src`, and checks its format. With `--write`, it formats. Ruff's npm package has no command.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';

const settings = {
  'line-length': 120,
  'target-version': 'py312',
  // ANN asks for annotations. ANN401 would forbid `Any`, which is what a message holds until it is read.
  lint: { select: ['ANN', 'B', 'E', 'F', 'I', 'UP', 'W'], ignore: ['ANN401', 'B905', 'UP040', 'UP046', 'UP047'] },
};
const ruff = new Workspace(settings, PositionEncoding.Utf16);

function complain(text) {
  console.error(text);
  process.exitCode = 1;
}

for (const name of readdirSync('src', { recursive: true }).filter((each) => each.endsWith('.py'))) {
  const path = `src/${name}`;
  const text = readFileSync(path, 'utf8');
  const formatted = ruff.format(text);
  if (process.argv.includes('--write')) writeFileSync(path, formatted);
  else {
    if (formatted !== text) complain(`${path}: run npm run format`);
    for (const { code, message, start_location } of ruff.check(text))
      complain(`${path}:${start_location.row}: ${code} ${message}`);
  }
}
