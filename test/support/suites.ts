// How much the tests outside `test/matrix` do. `npm test` runs a sample on TypeScript 7. With `--mode matrix` it runs the
// same files with every case, on every compiler. `vitest.config.ts` says which folders.

export const isWhole = process.env.SUITE === 'matrix';

const SAMPLE = 10;

/** A number of cases. */
export const scaled = (count) => (isWhole ? count : Math.ceil(count / SAMPLE));

/** Every tenth item, or all. */
export const sampled = (items) => items.filter((_, index) => isWhole || index % SAMPLE === SAMPLE - 1);

/** Those of these compilers that the suite has. */
export const versions = (...all) => all.filter((version) => isWhole || version === '7');

/** The rows `[version, count]` of a test that runs compilers. */
export const onCompilers = (...rows) =>
  rows.filter(([version]) => versions(version).length).map(([version, count]) => [version, scaled(count)]);
