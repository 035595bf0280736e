// A server for the Model Context Protocol. Each tool is one function: its schemas describe it, and check its calls.
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { CallToolRequestSchema, ErrorCode, ListToolsRequestSchema, McpError } from '@modelcontextprotocol/sdk/types.js';
import { def, jsonSchemaOf, signature, tryCall, wrapper, type AnyFn, type Signature } from 'callsig';
import { z } from 'zod';

type Notes = Map<string, string>;

// The model never sees `notes`, and cannot give it.
const notes: Notes = new Map();
const withNotes = wrapper({ supplies: signature('notes').of<{ notes: Notes }>() }, (call) => call.proceed({ notes }));

const saving = signature('notes, title, text')
  .schemas({ title: z.string().min(1).describe('A note of this title is replaced'), text: z.string() })
  .of<{ notes: Notes }>();

const searching = signature('notes, word, *, limit?')
  .schemas({ word: z.string().describe('A word in the text'), limit: z.int().positive() })
  .of<{ notes: Notes }>()
  .defaults({ limit: 5 });

const save = def(saving, ({ notes, title, text }) => ({ saved: notes.set(title, text).size }), { name: 'save' });

const search = def(
  searching,
  ({ notes, word, limit }) => [...notes.keys()].filter((title) => notes.get(title)?.includes(word)).slice(0, limit),
  { name: 'search' },
);

const tools = new Map<string, { description: string; run: AnyFn & { signature: Signature } }>([
  ['save', { description: 'Saves a note.', run: withNotes(save) }],
  ['search', { description: 'Gives the titles of the notes that have a word.', run: withNotes(search) }],
]);

const server = new Server({ name: 'notes', version: '1.0.0' }, { capabilities: { tools: {} } });

server.setRequestHandler(ListToolsRequestSchema, () => ({
  tools: [...tools].map(([name, { description, run }]) => ({ name, description, inputSchema: jsonSchemaOf(run) })),
}));

server.setRequestHandler(CallToolRequestSchema, async ({ params }) => {
  const tool = tools.get(params.name);
  if (!tool) throw new McpError(ErrorCode.InvalidParams, `There is no tool '${params.name}'`);
  const result = await tryCall(tool.run, [], params.arguments);
  // A refusal is a result, so that the model can read it and try again.
  const text = result.ok ? JSON.stringify(result.value) : result.error.message;
  return { isError: !result.ok, content: [{ type: 'text', text }] };
});

// A real server would connect to a `StdioServerTransport`. Here the client is in the same process.
const [near, far] = InMemoryTransport.createLinkedPair();
const client = new Client({ name: 'example', version: '1.0.0' });
await Promise.all([server.connect(far), client.connect(near)]);

for (const tool of (await client.listTools()).tools) console.log(JSON.stringify(tool));

const calls: [string, Record<string, unknown>][] = [
  ['save', { title: 'shopping', text: 'milk and tea' }],
  ['search', { word: 'tea' }],
  ['search', { word: 1, limit: 0 }],
  ['search', { word: 'tea', notes: {} }],
  ['save', { titel: 'a', text: '' }],
];
for (const [name, given] of calls) console.log(JSON.stringify(await client.callTool({ name, arguments: given })));
await client.close();
