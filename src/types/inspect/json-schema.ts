import type { Signed } from '../signature/views.js';

/** The JSON Schema of a function's keywords. It is a type alias, so that it fits a `Record<string, unknown>`. */
export type KeywordsSchema = {
  $schema?: string;
  type: 'object';
  properties: Record<string, Record<string, unknown>>;
  required: string[];
  additionalProperties: boolean | Record<string, unknown>;
  /** The names that a `**rest` does not take. */
  not?: Record<string, unknown>;
};

/**
 * Describes the keywords of a function or a signature, as a tool for a language model needs. Each parameter has to
 * have a schema with Standard JSON Schema. `target` is `'draft-2020-12'` unless it is given.
 *
 * @example
 * const { required } = jsonSchemaOf(signature('')); // []
 */
export declare function jsonSchemaOf(
  of: Signed,
  options?: {
    readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | (string & {}) | undefined;
    readonly libraryOptions?: Record<string, unknown> | undefined;
  },
): KeywordsSchema;
