// Converts between a record, which has the values by parameter name, and `Given`, which has them by slot index.

import type { Values } from '../base/values.js';
import type { Given, Table } from '../signature/table.js';

/** The values of a record that belong to these parameters. */
export function givenFrom({ slots }: Table, record: Values): Given {
  const given: Given = [];
  slots.forEach(({ name }, index) => {
    if (Object.hasOwn(record, name)) given[index] = record[name];
  });
  return given;
}

/** An object without a prototype, so that `__proto__` and `toString` are keys like any other. */
export const emptyRecord = (): Values => Object.create(null) as Values;

export function recordFrom({ slots }: Table, given: Given): Values {
  const record = emptyRecord();
  slots.forEach(({ name }, index) => {
    if (index in given) record[name] = given[index];
  });
  return record;
}
