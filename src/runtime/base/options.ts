import { noSuchOption } from './messages.js';
import { valuesOf, type Values } from './values.js';

/** An options object, checked to have only the `known` keys, so that a misspelt option is not ignored. */
export function optionsOf(options: unknown, ...known: string[]): Values {
  const values = valuesOf('options', options);
  for (const key in values) if (!known.includes(key)) throw new TypeError(noSuchOption(key));
  return values;
}
