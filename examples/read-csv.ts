// The 49 parameters of pandas' `read_csv`, taken through two new versions.
// The names are pandas' own. The types are simplified, and the rename is made up for this example.
import { breakingChanges, def, deprecatePositional, kw, renameKeyword, signature, type CanReplace } from 'callsig';

type Flag =
  | 'skipinitialspace'
  | 'keep_default_na'
  | 'na_filter'
  | 'verbose'
  | 'skip_blank_lines'
  | 'infer_datetime_format'
  | 'keep_date_col'
  | 'dayfirst'
  | 'cache_dates'
  | 'iterator'
  | 'doublequote'
  | 'delim_whitespace'
  | 'low_memory'
  | 'memory_map';
type Text =
  | 'sep'
  | 'delimiter'
  | 'engine'
  | 'date_format'
  | 'compression'
  | 'thousands'
  | 'decimal'
  | 'lineterminator'
  | 'quotechar'
  | 'escapechar'
  | 'comment'
  | 'encoding'
  | 'encoding_errors'
  | 'dialect'
  | 'float_precision'
  | 'dtype_backend';
type Count = 'header' | 'index_col' | 'skiprows' | 'skipfooter' | 'chunksize' | 'quoting';
type List = 'names' | 'usecols' | 'true_values' | 'false_values' | 'na_values' | 'parse_dates';

interface Common extends Partial<
  Record<Flag, boolean> & Record<Text, string> & Record<Count, number> & Record<List, string[]>
> {
  filepath_or_buffer: string;
  dtype?: Record<string, string>;
  converters?: Record<string, (cell: string) => unknown>;
  date_parser?: (cell: string) => Date;
  on_bad_lines?: 'error' | 'warn' | 'skip';
  storage_options?: Record<string, unknown>;
}

const BEFORE = `sep?, delimiter?, header?, names?, index_col?, usecols?, dtype?, engine?, converters?, true_values?,
  false_values?, skipinitialspace?, skiprows?, skipfooter?`;
const AFTER = `na_values?, keep_default_na?, na_filter?, verbose?, skip_blank_lines?, parse_dates?,
  infer_datetime_format?, keep_date_col?, date_parser?, date_format?, dayfirst?, cache_dates?, iterator?, chunksize?,
  compression?, thousands?, decimal?, lineterminator?, quotechar?, quoting?, doublequote?, escapechar?, comment?,
  encoding?, encoding_errors?, dialect?, on_bad_lines?, delim_whitespace?, low_memory?, memory_map?, float_precision?,
  storage_options?, dtype_backend?`;

const first = signature(`filepath_or_buffer, ${BEFORE}, nrows?, ${AFTER}`).of<Common & { nrows?: number }>();
const strict = signature(`filepath_or_buffer, *, ${BEFORE}, max_rows?, ${AFTER}`).of<Common & { max_rows?: number }>();

// Only the signature is ported: the body reports what it was given.
const version1 = def(first, (bound) => bound, { name: 'read_csv' });
const version3 = def(strict, (bound) => bound, { name: 'read_csv' });

// Version 2 has the strict signature, and still takes the usual old forms.
const warn = (message: string): void => console.log(`warning: ${message}`);
const version2 = renameKeyword(
  deprecatePositional(version3, ['sep', 'delimiter', 'header'], { warn }),
  'nrows',
  'max_rows',
  { warn },
);

console.log(`${first.parameters.length} parameters`);
console.log(version1('a.csv', ';', kw({ nrows: 5 })));
console.log(version2('a.csv', ';', kw({ nrows: 5 })));
console.log(version3('a.csv', kw({ sep: ';', max_rows: 5 })));

// What version 3 breaks for those who ignored the warnings.
const isSafe: CanReplace<typeof strict, typeof first> = false;
console.log(
  isSafe,
  breakingChanges(first, strict).map(({ reason }) => reason),
);
