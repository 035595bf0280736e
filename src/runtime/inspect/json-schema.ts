// Puts the JSON Schemas of a function's parameters together, as the schema of the keywords that `tryCall` takes.

import type { KeywordsSchema } from '../../types/inspect/json-schema.js';
import type { Schema } from '../../types/signature/parameter.js';
import * as say from '../base/messages.js';
import { optionsOf } from '../base/options.js';
import { FRESH, hasTag } from '../base/tags.js';
import type { Values } from '../base/values.js';
import { namesIn, requiredOf, type Slot } from '../signature/table.js';
import { tableIn } from './introspect.js';

type Converter = NonNullable<Schema['~standard']['jsonSchema']>;
type ConverterOptions = Parameters<Converter['input']>[0];

/** The keywords whose value is data, and those whose value has a schema under each name. */
const DATA = /^(const|default|enum|examples?)$/;
const BY_NAME = /^(\$defs|definitions|dependentSchemas|patternProperties|properties)$/;

/**
 * A copy of a schema for the place `pointer`. A reference such as `#` meant the schema's own root, so it moves along.
 */
function movedTo(pointer: string, part: unknown, hasNames = false): unknown {
  if (Array.isArray(part)) return part.map((each) => movedTo(pointer, each));
  if (typeof part !== 'object' || !part) return part;
  // A schema with an `$id` is the root for the references within it, wherever it stands.
  if (!hasNames && /^[^#]/.test((part as { $id?: string }).$id ?? '')) return { ...part };
  const moved = ([key, value]: [string, unknown]): [string, unknown] => {
    if (hasNames) return [key, movedTo(pointer, value)];
    if (key === '$ref') return [key, String(value).replace(/^#(?=\/|$)/, () => pointer)];
    return [key, DATA.test(key) ? value : movedTo(pointer, value, BY_NAME.test(key))];
  };
  return Object.fromEntries(Object.entries(part).map(moved));
}

/** Whether JSON says all of a value. `above` ends a cycle. */
function isJson(value: unknown, above: readonly unknown[] = []): boolean {
  if (typeof value !== 'object' || !value)
    return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  const isPlain = Array.isArray(value) || [null, Object.prototype].includes(Object.getPrototypeOf(value));
  return isPlain && !above.includes(value) && Object.values(value).every((each) => isJson(each, [...above, value]));
}

/** `partial` has given the slot a value. That may be a secret, so it is never shown. */
const isFixed = (slot: Slot): boolean => slot.wasRequired !== undefined;

/** A default is an output, so it describes an input only if the schema gives the type that it takes. */
function showsDefault(slot: Slot, input: Values, converter: Converter, options: ConverterOptions): boolean {
  if (!slot.optional || isFixed(slot) || hasTag(slot.default, FRESH) || !isJson(slot.default)) return false;
  try {
    return String(converter.output(options)['type']) === String(input['type']);
  } catch {
    // No JSON Schema describes what a transform gives.
    return false;
  }
}

function described(slot: Slot, pointer: string, options: ConverterOptions): Values {
  const { name, schema } = slot;
  const converter = schema?.['~standard'].jsonSchema;
  if (!converter) throw new TypeError(schema ? say.noJsonSchema(name) : say.noSchemaToDescribe(name));
  let input: Values;
  try {
    input = converter.input(options);
  } catch (cause) {
    throw new TypeError(say.notDescribable(name, String((cause as Error).message)), { cause });
  }
  // The schema's own default never applies, since a parameter that is not given skips its schema.
  const { default: _, ...own } = movedTo(pointer, input) as Values;
  return showsDefault(slot, input, converter, options) ? { ...own, default: slot.default } : own;
}

export function jsonSchemaOf(of: unknown, given: unknown = {}): KeywordsSchema {
  const { slots, byName, varKeyword, taken } = tableIn(of);
  const { target = 'draft-2020-12', libraryOptions } = optionsOf(given, 'target', 'libraryOptions');
  const options = { target, libraryOptions } as ConverterOptions;
  const [unreachable] = requiredOf(slots).filter(({ kind }) => kind === 'positional-only');
  if (unreachable) throw new TypeError(say.notAKeyword(unreachable.name));
  const keywords = slots.filter(({ name }) => byName.has(name));
  const injected = keywords.filter((slot) => isFixed(slot) && !slot.schema);
  const shown = keywords.filter((slot) => !injected.includes(slot));
  // Only the root may say which dialect it is in.
  const dialect: Values = {};
  function nested(slot: Slot, pointer: string): Values {
    const { $schema, ...own } = described(slot, pointer, options);
    if ($schema) dialect['$schema'] = $schema;
    return own;
  }
  const properties = Object.fromEntries(
    shown.map((slot) => [slot.name, nested(slot, `#/properties/${encodeURI(slot.name)}`)]),
  );
  const additionalProperties = varKeyword?.schema ? nested(varKeyword, '#/additionalProperties') : !!varKeyword;
  const closed = varKeyword ? [...taken, ...namesIn(injected)] : [];
  return {
    ...dialect,
    type: 'object',
    properties,
    required: namesIn(requiredOf(shown)),
    additionalProperties,
    ...(closed.length > 0 && { not: { anyOf: closed.map((name) => ({ required: [name] })) } }),
  };
}
