// Serves the functions of `oracle.py` to the test files, which run in processes of their own. CPython starts with the first question.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { loadPyodide } from 'pyodide';

async function startPython() {
  const python = await loadPyodide();
  python.runPython(readFileSync(new URL('oracle.py', import.meta.url), 'utf8'));
  const answer = python.globals.get('ask');
  const version = JSON.parse(answer('version', 'null')).join('.');
  if (version !== '3.14') throw new Error(`the oracle must be CPython 3.14, not ${version}`);
  return answer;
}

let started;

const server = createServer(async (request, response) => {
  try {
    const answer = await (started ??= startPython());
    response.end(answer(request.url.slice(1), await text(request)));
  } catch (error) {
    response.writeHead(500).end(String(error));
  }
});

server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
