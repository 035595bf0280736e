// Features stacked on each other. At each level the compiler must say what the runtime does, cold and hot.
import { expect, onTestFinished, test, vi } from 'vitest';
import { heat } from '../behaviour/support.js';
import { surprises, workspace } from '../support/compiler.js';
import { onCompilers, scaled } from '../support/suites.js';
import { filesOf, literal } from './judges.js';
import { DEPTH, STACKS_HEADER, attempt, stacks } from './stacks.js';

test('a hot stack does what a cold one does', () => {
  const { repeats, accepted, refused, deepest } = stacks(scaled(150)).tally;
  const made = vi.spyOn(globalThis, 'Function');
  onTestFinished(() => made.mockRestore());
  const shown = ({ value, message }) => message ?? (typeof value === 'function' ? 'a step' : literal(value));
  const differing = repeats.filter(({ perform, cold }) => {
    heat(() => attempt(perform));
    return shown(attempt(perform)) !== shown(cold);
  });
  expect(differing.slice(0, 5).map(({ code }) => code)).toEqual([]);
  expect(accepted).toBeGreaterThan(repeats.length / 4);
  expect(refused).toBeGreaterThan(repeats.length / 8);
  expect(deepest).toBe(DEPTH);
  // The comparison proves nothing unless some of the stacks did get generated code.
  expect(made.mock.calls.filter(([names]) => names.includes('layers')).length).toBeGreaterThan(0);
});

test.each(onCompilers(['7', 300], ['5.9', 25], ['5.4', 25]))(
  "TypeScript %s gives the runtime's verdict and signature at each level",
  async (version, count) => {
    const files = filesOf(stacks(count).blocks, STACKS_HEADER);
    const found = await surprises(workspace(`compositions-${version}`), files, { version });
    expect(found.slice(0, 5), `${found.length} surprises`).toEqual([]);
  },
);
