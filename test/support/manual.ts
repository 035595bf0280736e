import { expect } from 'vitest';
import { filesIn } from './compiler.js';

/** Holds a figure in `docs/internals.md` to the test that measures it. */
export const expectInManual = (words) =>
  expect(/^## What the locks measure$.*?(?=^## )/ms.exec(filesIn('docs')['internals.md'])[0]).toContain(words);

export const grouped = (count) => count.toLocaleString('en');

export const percent = (share) => `${Math.round(100 * share)}%`;
