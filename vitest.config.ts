import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { MATRIX } from './test/support/suites.js';

export default defineConfig(({ mode }) => {
  const shared = {
    alias: { callsig: fileURLToPath(new URL('src/index.ts', import.meta.url)) },
    env: { SAMPLE: mode === 'quick' ? 'quick' : 'all' },
    setupFiles: 'test/support/generation.ts',
    // Many tests run a compiler. These limits only stop a hang.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  };
  return {
    test: {
      // Most tests wait for a compiler that uses one core.
      maxWorkers: '100%',
      testNamePattern: mode === 'matrix' ? MATRIX : new RegExp(`^(?![^]*(?:${MATRIX.source}))`),
      hideSkippedTests: true,
      projects: [
        { test: { ...shared, name: 'all', include: ['test/**/*.test.ts'], globalSetup: 'test/support/setup.ts' } },
        {
          test: {
            ...shared,
            name: 'no code generation',
            include: ['test/behaviour/*.test.ts'],
            execArgv: ['--disallow-code-generation-from-strings'],
          },
        },
      ],
    },
  };
});
