// Holds `jsonSchemaOf` to a real validator: it takes just the keywords that `tryCall` takes.
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { type } from 'arktype';
import { def, fresh, jsonSchemaOf, kw, lenient, partial, signature, tryCall, wrapper } from 'callsig';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { scaled } from '../support/suites.js';

const zodTree = z.object({
  default: z.number(),
  get kids() {
    return z.array(zodTree);
  },
});
const valibotTree = v.object({ default: v.number(), kids: v.array(v.lazy(() => valibotTree)) });
const miniTree = mini.object({
  default: mini.number(),
  get kids() {
    return mini.array(miniTree);
  },
});

/** A number, a text, and a recursive schema with a key that is also a keyword of JSON Schema. */
const LIBRARIES = {
  zod: [z.number(), z.string().min(1), zodTree],
  arktype: [type('number'), type('string > 0'), type.module({ tree: { default: 'number', kids: 'tree[]' } }).tree],
  valibot: [v.number(), v.pipe(v.string(), v.minLength(1)), valibotTree].map((each) => toStandardJsonSchema(each)),
  'zod/mini': [mini.number(), mini.string().check(mini.minLength(1)), miniTree].map((each) => mini.toJSONSchema(each)),
};

const supplying = wrapper({ supplies: signature('db') }, (call) => call.proceed({ db: {} }));

function functionsOf([number, text, tree]) {
  const made = (sig, schemas, defaults = {}) => def(signature(sig).schemas(schemas).defaults(defaults), () => 0);
  const plain = made('a, b?, *, é?', { a: number, b: text, é: tree }, { b: 'x' });
  const adding = wrapper({ adds: signature('*, z?').schemas({ z: number }) }, (call) => call.proceed());
  return {
    plain,
    'an optional positional-only one, and *args': made('z?, /, a?, *args, é', { a: number, é: tree }),
    '**rest': made('a, **rest', { a: text, rest: tree }),
    'a partial': partial(plain, 1),
    'a partial by keyword': partial(plain, kw({ a: 1 })),
    'a partial with **rest': partial(made('a, b, **rest', { a: number, b: text, rest: number }), 1),
    wrappers: adding(supplying(made('db, a, *, b?', { a: number, b: text }))),
    'a supplied name beside **rest': lenient(supplying(made('db, a', { a: number }))),
    'a proxy': partial(new Proxy(plain, {}), kw({ b: 'y' })),
  };
}

const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    default: fc.constantFrom(1, 2, 3, 'x'),
    kids: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('tree'), { maxLength: 2 })),
  }),
}));
const likely = (value) => fc.oneof({ arbitrary: value, weight: 5 }, fc.constantFrom(1, 'x', '', null, []), tree);
const keywords = fc
  .subarray(['a', 'b', 'é', 'z', 'db'], { maxLength: 3 })
  .chain((names) =>
    fc.record(
      Object.fromEntries(names.map((name) => [name, likely({ b: fc.constant('x'), é: tree }[name] ?? fc.constant(1))])),
    ),
  );

describe.each([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
])('for %s', (target, Validator) => {
  test.each(Object.keys(LIBRARIES))('the schemas of %s agree with tryCall', async (library) => {
    const samples = fc.sample(keywords, { numRuns: 400 + scaled(2000), seed: 1 }).map((each) => JSON.stringify(each));
    for (const [name, fn] of Object.entries(functionsOf(LIBRARIES[library]))) {
      const takes = new Validator({ strict: false }).compile(jsonSchemaOf(fn, { target }));
      const verdicts = new Set();
      for (const json of samples) {
        const { ok } = await tryCall(fn, [], JSON.parse(json));
        verdicts.add(ok);
        if (takes(JSON.parse(json)) !== ok) expect.fail(`${name}: tryCall ${ok ? 'takes' : 'refuses'} ${json}`);
      }
      expect(verdicts.size, name).toBe(2);
    }
  });
});

test('it has descriptions, and the defaults that a caller could give', () => {
  const sig = signature('query, *, limit?, tags?, port?, since?, order?, __proto__?')
    .schemas({
      query: z.string().describe('What to look for').default('never used'),
      limit: z.number(),
      tags: z.array(z.string()),
      port: z.string().transform(Number),
      since: z.any(),
      order: z.array(z.string()),
      ['__proto__']: z.null(),
    })
    .defaults({ limit: 10, tags: fresh(() => []), port: 80, since: Infinity, order: Object.freeze(['a']) });
  const list = { type: 'array', items: { type: 'string' } };
  expect(jsonSchemaOf(sig)).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: {
      query: { type: 'string', description: 'What to look for' },
      limit: { type: 'number', default: 10 },
      tags: list,
      port: { type: 'string' },
      since: {},
      order: { ...list, default: ['a'] },
      ['__proto__']: { type: 'null' },
    },
    required: ['query'],
    additionalProperties: false,
  });
});

test('a value that partial has fixed is never shown, and its parameter only if it has a schema', () => {
  const fn = def(signature('*, key, db').schemas({ key: z.string() }), () => 0);
  for (const each of [fn, new Proxy(fn, {})])
    expect(jsonSchemaOf(supplying(partial(each, kw({ key: 'secret' })))).properties).toEqual({
      key: { type: 'string' },
    });
  expect(jsonSchemaOf(partial(fn, kw({ db: {} })))).toMatchObject({ properties: { key: {} }, required: ['key'] });
  expect(JSON.stringify(jsonSchemaOf(partial(fn, kw({ db: 'secret', key: 'secret' }))))).not.toMatch(/secret|db/);
});

test.each([
  [signature('a, db').schemas({ a: z.number() }), "'db' has no schema to describe it"],
  [signature('a, /').schemas({ a: z.number() }), "'a' is required and positional-only"],
  [signature('a').schemas({ a: v.number() }), /the schema for 'a' has no Standard JSON Schema.*toStandardJsonSchema/],
  [signature('a').schemas({ a: mini.number() }), 'z.toJSONSchema()'],
  [signature('when').schemas({ when: z.date() }), /the schema for 'when' has no JSON Schema: Date/],
  [() => 0, 'the signature must be made by signature()'],
])('what cannot be described is named: %s', (of, message) => expect(() => jsonSchemaOf(of)).toThrow(message));
