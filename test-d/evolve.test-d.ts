import { def, deprecatePositional, kw, lenient, renameKeyword } from 'callsig';
import { expectType } from 'tsd';

interface FitParams {
  data: number[];
  alpha?: number;
  solver?: 'qr' | 'svd';
  onStep?: (step: number) => void;
}
const fit = renameKeyword(
  renameKeyword(
    deprecatePositional(
      def('data, *, alpha?, solver?, onStep?', ({ data }: FitParams) => data),
      ['alpha', 'solver'],
    ),
    'method',
    'solver',
  ),
  'callback',
  'onStep',
);
expectType<'data, *, alpha?, solver?, onStep?'>(fit.signature.text);
expectType<number[]>(fit([1], kw({ alpha: 1 })));
expectType<number[]>(fit([1], 1, 'qr'));
fit([1], 1, kw({ method: 'svd', callback: (step) => expectType<number>(step) }));
// @ts-expect-error got multiple values for argument 'solver'
fit([1], kw({ method: 'qr', solver: 'qr' }));
// @ts-expect-error got multiple values for argument 'solver'
fit([1], 1, 'qr', kw({ method: 'qr' }));
// @ts-expect-error argument 'solver' has the wrong type
fit([1], kw({ method: 'lu' }));
// @ts-expect-error takes from 1 to 3 positional arguments but 4 were given
fit([1], 1, 'qr', 2);
// @ts-expect-error 'data' is not a keyword-only parameter
deprecatePositional(fit, ['data']);
// @ts-expect-error 'colour' is not a parameter that a keyword can fill
renameKeyword(fit, 'color', 'colour');
// @ts-expect-error the function has a parameter 'alpha' already
renameKeyword(fit, 'alpha', 'solver');
const open = renameKeyword(
  def('size, **rest', () => 0),
  'length',
  'size',
);
open(kw({ length: 1, other: 2 }));
// @ts-expect-error got multiple values for argument 'size'
open(kw({ length: 1, size: 2 }));

// Old forms keep their callbacks' types, and an old name is never dropped
const visiting = deprecatePositional(def('items, *, visit', (bound: { items: number[]; visit: (item: number) => void }) => bound.items), ['visit']);
expectType<number[]>(visiting([1], (item) => expectType<number>(item)));
// @ts-expect-error 'method'
lenient(fit)([1], kw({ method: 'qr' }));
