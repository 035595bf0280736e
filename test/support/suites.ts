// How much the tests outside `test/matrix` do. `npm test` runs a sample on TypeScript 7. `npm run test:matrix` runs the
// same files with every case, on every compiler, and beside every release. `vitest.config.ts` says which folders.

const isWhole = process.env.SUITE === 'matrix';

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

/** The released commits. They come from git history, which only the matrix needs. */
export const releases = isWhole ? ['712a8b0', 'b2eed28', '58fca1a'] : [];
