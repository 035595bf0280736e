/** `npm run test:quick` takes a sample of each lock, on TypeScript 7 alone. */
export const isQuick = process.env.SAMPLE === 'quick';

/** A number of cases. */
export const scaled = (count) => (isQuick ? Math.ceil(count / 20) : count);

/** The rows `[version, count]` of a test that runs compilers. */
export const onCompilers = (...rows) =>
  rows.filter(([version]) => !isQuick || version === '7').map(([version, count]) => [version, scaled(count)]);

/** Every twentieth item, or all. */
export const sampled = (items) => items.filter((_, index) => !isQuick || index % 20 === 19);
