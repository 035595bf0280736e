// The three commands that run tests. `npm test` and `npm run test:matrix` share the tests out by their names, so that
// each test runs in exactly one of them. `npm run test:quick` is a sample of the first.

/** A test is in the matrix if it needs an older compiler or a release, or says so because it needs more than the lockfile. */
export const MATRIX = /TypeScript [56]\.\d|release [0-9a-f]{7}|\(matrix\)/;

const isQuick = process.env.SAMPLE === 'quick';

/** A number of cases. */
export const scaled = (count) => (isQuick ? Math.ceil(count / 20) : count);

/** The rows `[version, count]` of a test that runs compilers. */
export const onCompilers = (...rows) => rows.map(([version, count]) => [version, scaled(count)]);

/** Every twentieth item, or all. */
export const sampled = (items) => items.filter((_, index) => !isQuick || index % 20 === 19);
