// Signatures from Python's standard library, bound by the types and at run time.
import { bind, def, kw, signature, tryBind, type Call } from 'callsig';

interface SortedParams {
  iterable: Iterable<string>;
  key?: (item: string) => number;
  reverse?: boolean;
}

const sorted = def('iterable, /, *, key?, reverse?', function sorted({ iterable, key, reverse }: SortedParams) {
  const items = [...iterable].sort(key && ((a, b) => key(a) - key(b)));
  return reverse ? items.reverse() : items;
});

console.log(sorted(['ccc', 'a', 'bb'], kw({ key: (word) => word.length, reverse: true })));

// The types bind a call on their own. This record is checked against the compiler's answer.
const print = signature('*args, sep?, end?, file?, flush?').defaults({ sep: ' ' });
const printed: Call<typeof print, ['a', 'b'], { end: '!' }> = bind(print, ['a', 'b'], { end: '!' });
console.log(printed);

// A bad call is a `CallError` in the types, with the message that the runtime gives.
const message: Call<typeof sorted.signature, [string[], true]>['message'] =
  'takes 1 positional argument but 2 were given';
console.log(message);

// Input that the compiler cannot see is checked at run time.
for (const json of ['[[["a"], true], {}]', '[[["a"]], { "revers": true }]', '[[], { "iterable": [] }]']) {
  const [args, kwargs]: unknown[] = JSON.parse(json);
  const result = tryBind(sorted.signature, args, kwargs);
  if (!result.ok) console.log(`${result.error.code}: ${result.error.message}`);
}
