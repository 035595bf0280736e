// One interface to the language services: TypeScript 7's over LSP, and the classic one in process.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compilers, root, workspace, writeFiles } from './compiler.js';

const OPTIONS = { strict: true, target: 'es2022', module: 'nodenext', types: [] };

function classic(version, file) {
  const ts = createRequire(import.meta.url)(compilers[version]);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ts.convertCompilerOptionsFromJson(OPTIONS, '.').options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const docs = (at, name) => ts.displayPartsToString(service.getCompletionEntryDetails(file, at, name).documentation);
  return {
    hover: (at) => ts.displayPartsToString(service.getQuickInfoAtPosition(file, at).displayParts),
    completions(at) {
      const { entries = [], isMemberCompletion } = service.getCompletionsAtPosition(file, at) ?? {};
      return isMemberCompletion ? entries.map(({ name }) => [name, docs(at, name)]) : [];
    },
    hoverDocs: (at) => ts.displayPartsToString(service.getQuickInfoAtPosition(file, at).documentation),
    signatureHelp(at) {
      const { items, selectedItemIndex } = service.getSignatureHelpItems(file, at);
      const text = ts.displayPartsToString;
      const entries = items.map(
        (item) =>
          text(item.prefixDisplayParts) +
          item.parameters.map(({ displayParts }) => text(displayParts)).join(', ') +
          text(item.suffixDisplayParts),
      );
      return { entries, active: selectedItemIndex };
    },
    references: (at) => service.getReferencesAtPosition(file, at).map(({ textSpan }) => textSpan.start),
    renames: (at) => service.findRenameLocations(file, at, false, false, {}).map(({ textSpan }) => textSpan.start),
    deprecatedLines: () =>
      service
        .getSuggestionDiagnostics(file)
        .filter(({ reportsDeprecated }) => reportsDeprecated)
        .map((each) => each.file.getLineAndCharacterOfPosition(each.start).line),
    close: () => service.dispose(),
  };
}

function connect(cwd) {
  const server = spawn(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '--lsp', '--stdio'], {
    cwd,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const waiting = new Map();
  let buffer = Buffer.alloc(0);
  function send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }
  server.stdout.on('data', (chunk) => {
    buffer = Buffer.concat([buffer, chunk]);
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(buffer.toString('latin1', 0, 40)));) {
      const end = header[0].length + Number(header[1]);
      if (buffer.length < end) return;
      const message = JSON.parse(buffer.toString('utf8', header[0].length, end));
      buffer = buffer.subarray(end);
      if (!message.method) waiting.get(message.id)(message);
      else if ('id' in message) send({ id: message.id, result: null });
    }
  });
  async function request(method, params) {
    const id = waiting.size;
    const { result, error } = await new Promise((resolve) => (waiting.set(id, resolve), send({ id, method, params })));
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }
  return { request, notify: (method, params) => send({ method, params }), close: () => server.stdin.end() };
}

async function native(folder, file, text) {
  const { request, notify, close } = connect(folder);
  const textDocument = { uri: pathToFileURL(file).href };
  const tagSupport = { valueSet: [1, 2] };
  const capabilities = { textDocument: { diagnostic: { tagSupport }, publishDiagnostics: { tagSupport } } };
  await request('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities,
    initializationOptions: { disableAutomaticTypeAcquisition: true },
  });
  notify('initialized', {});
  notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId: 'typescript', version: 1, text } });
  function place(at) {
    const lines = text.slice(0, at).split('\n');
    return { textDocument, position: { line: lines.length - 1, character: lines.at(-1).length } };
  }
  const offsetOf = ({ range: { start } }) =>
    text
      .split('\n')
      .slice(0, start.line)
      .reduce((sum, line) => sum + line.length + 1, start.character);
  const FIELD = 5;
  const DEPRECATED = 2;
  return {
    hover: async (at) => (await request('textDocument/hover', place(at))).contents.value,
    async completions(at) {
      const { items = [] } = (await request('textDocument/completion', place(at))) ?? {};
      const resolved = await Promise.all(
        items.filter(({ kind }) => kind === FIELD).map((item) => request('completionItem/resolve', item)),
      );
      return resolved.map(({ label, documentation }) => [
        label.replace(/\?$/, ''),
        (documentation?.value ?? documentation ?? '').trim(),
      ]);
    },
    hoverDocs: async (at) => (await request('textDocument/hover', place(at))).contents.value,
    async signatureHelp(at) {
      const { signatures, activeSignature = 0 } = await request('textDocument/signatureHelp', place(at));
      return { entries: signatures.map(({ label }) => label), active: activeSignature };
    },
    references: async (at) =>
      (await request('textDocument/references', { ...place(at), context: { includeDeclaration: true } })).map(offsetOf),
    async renames(at) {
      const { changes } = await request('textDocument/rename', { ...place(at), newName: 'renamed' });
      return changes[textDocument.uri].map(offsetOf);
    },
    deprecatedLines: async () =>
      (await request('textDocument/diagnostic', { textDocument })).items
        .filter(({ tags }) => tags?.includes(DEPRECATED))
        .map(({ range }) => range.start.line),
    close,
  };
}

/** Opens a file. `hover` and `completions` take an offset in it. */
export async function openEditor(version, text, name = 'editor') {
  const folder = workspace(`${name}-${version}`);
  writeFiles(folder, { 'main.ts': text, 'tsconfig.json': JSON.stringify({ compilerOptions: OPTIONS }) });
  const file = join(folder, 'main.ts');
  return version === '7' ? native(folder, file, text) : classic(version, file);
}
