import type { Values } from '../../base/values.js';
import { emptyRecord } from '../../call/record.js';
import type { Copier } from '../../function/core.js';
import { HOT } from '../../function/entry.js';
import { generateCopier } from '../../function/generate.js';
import type { Table } from '../../signature/table.js';

/** A function that copies the values for these parameters to a new record. Once it is hot, it gets generated code. */
export function copierOf(table: Table): Copier {
  let calls = 0;
  let copy: Copier = (record) => {
    if (++calls === HOT) copy = generateCopier(table) ?? copy;
    const made: Values = table.inherits ? emptyRecord() : {};
    for (const { name } of table.slots) if (name in record) made[name] = record[name];
    return made;
  };
  return (record) => copy(record);
}
