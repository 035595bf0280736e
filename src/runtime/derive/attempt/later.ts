// Binding with schemas that may answer later.

import type { Schema, SchemaResult } from '../../../types/signature/schema.js';
import type { Fault } from '../../base/errors.js';
import type { Values } from '../../base/values.js';
import { isGiven, settle, type Given } from '../../call/binder.js';
import { isVariadic, type Table } from '../../signature/table.js';

/** `settle`, which asks each schema in turn and awaits a promise. Where there is none, `next` runs at once. */
export function settleLater<Result>(
  table: Table,
  given: Given,
  settled: Given | undefined,
  next: (bound: Values | Fault) => Result,
  onWait?: (name: string) => void,
): Result | Promise<Result> {
  const questions = table.slots.flatMap((slot, index) =>
    slot.schema && isGiven(slot, given, index)
      ? (isVariadic(slot) ? Object.values(given[index] as Values) : [given[index]]).map((value) => ({ ...slot, value }))
      : [],
  );
  const answers: SchemaResult[] = [];
  function askOn(): Result | Promise<Result> {
    for (let question; !answers.at(-1)?.issues && (question = questions[answers.length]);) {
      const answer = (question.schema as Schema)['~standard'].validate(question.value);
      if ('then' in answer) {
        onWait?.(question.name);
        return answer.then((late) => (answers.push(late), askOn()));
      }
      answers.push(answer);
    }
    let asked = 0;
    return next(settle(table, given, settled, () => answers[asked++] as SchemaResult));
  }
  return askOn();
}
