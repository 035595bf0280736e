import { noSuchOption } from './messages.js';
import { valuesOf, type Values } from './values.js';

export function optionsOf(options: unknown, ...known: string[]): Values {
  const values = valuesOf('options', options);
  for (const key in values) if (!known.includes(key)) throw new TypeError(noSuchOption(key));
  return values;
}
