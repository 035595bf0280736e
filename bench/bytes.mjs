import { gzippedBytes } from './bundle.mjs';

const SELECTIONS = ['{ def, kw }', '{ signature, bind }', '{ def, kw, partial, wrapper }', '{ unpack }', '*'];

console.table(
  Object.fromEntries(
    SELECTIONS.map((names) => [
      names,
      { 'bytes, minified and gzipped': gzippedBytes(names), 'without the generator': gzippedBytes(names, ['workerd']) },
    ]),
  ),
);
