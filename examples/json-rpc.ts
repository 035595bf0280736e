// A JSON-RPC 2.0 server. Its methods take their parameters by position or by name, and a refusal is error -32602.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { def, signature, tryCall, type AnyFn } from 'callsig';
import { z } from 'zod';

const isFree = async (name: string): Promise<boolean> => name !== 'root';

const methods = new Map<string, AnyFn>(
  Object.entries({
    subtract: def(
      signature('minuend, subtrahend').schemas({ minuend: z.number(), subtrahend: z.number() }),
      ({ minuend, subtrahend }) => minuend - subtrahend,
      { name: 'subtract' },
    ),
    register: def(
      signature('name, *, admin?')
        .schemas({ name: z.string().refine(isFree, 'taken'), admin: z.boolean() })
        .defaults({ admin: false }),
      async (user) => user,
      { name: 'register' },
    ),
    crash: def('', () => {
      throw new Error('a secret');
    }),
  }),
);

const Id = z.union([z.string(), z.number(), z.null()]);

const Request = z.object({
  jsonrpc: z.literal('2.0'),
  method: z.string(),
  // Only an array or an object may stand here. Anything else makes the request itself invalid.
  params: z.custom<object>((value) => typeof value === 'object' && value !== null).optional(),
  id: Id.optional(),
});

const failure = (code: number, message: string): object => ({ error: { code, message } });

async function outcomeOf({ method, params = [] }: z.infer<typeof Request>): Promise<object> {
  const fn = methods.get(method);
  if (!fn) return failure(-32601, 'Method not found');
  try {
    const result = await (Array.isArray(params) ? tryCall(fn, params) : tryCall(fn, [], params));
    return result.ok ? { result: result.value ?? null } : failure(-32602, result.error.message);
  } catch {
    return failure(-32603, 'Internal error');
  }
}

/** A notification has no id, and gets no answer. */
async function answer(message: unknown): Promise<object | undefined> {
  const { data } = Request.safeParse(message);
  if (!data)
    return {
      jsonrpc: '2.0',
      ...failure(-32600, 'Invalid Request'),
      id: z.object({ id: Id }).safeParse(message).data?.id ?? null,
    };
  const outcome = await outcomeOf(data);
  return data.id === undefined ? undefined : { jsonrpc: '2.0', ...outcome, id: data.id };
}

async function answerText(body: string): Promise<object | undefined> {
  let message: unknown;
  try {
    message = JSON.parse(body);
  } catch {
    return { jsonrpc: '2.0', ...failure(-32700, 'Parse error'), id: null };
  }
  if (!Array.isArray(message) || !message.length) return answer(message);
  const answers = (await Promise.all(message.map(answer))).filter(Boolean);
  return answers.length ? answers : undefined;
}

const server = createServer(async (request, response) => {
  // Reading fails if the client hangs up in the middle of its body, and there is then nobody to answer.
  const body = await text(request).catch(() => undefined);
  if (body === undefined) return;
  const reply = await answerText(body);
  response.writeHead(reply ? 200 : 204, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const { port } = server.address() as AddressInfo;

// One client hangs up early. The server goes on.
const rude = connect(port, '127.0.0.1').end('POST / HTTP/1.1\r\nhost: a\r\ncontent-length: 9\r\n\r\n{');
await once(rude.resume(), 'close');

const calls: [string, unknown][] = [
  ['subtract', [42, 23]],
  ['subtract', { subtrahend: 23, minuend: 42 }],
  ['subtract', { minuend: 42, subtrahnd: 23 }],
  ['register', ['ada']],
  ['register', ['ada', true]],
  ['register', { name: 'root' }],
  ['crash', []],
  ['toString', []],
  ['subtract', 'bar'],
];
const requests = calls.map(([method, params], id) => ({ jsonrpc: '2.0', method, params, id }));
for (const request of [...requests, { jsonrpc: '2.0', method: 'subtract', params: 'bar' }]) {
  const body = JSON.stringify(request);
  const response = await fetch(`http://127.0.0.1:${port}`, { method: 'POST', body });
  console.log(await response.text());
}
server.close();
