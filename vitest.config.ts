import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** The files that each mode runs. */
const SUITES = {
  test: ['test/*.test.ts', 'test/{behaviour,lock,package,python,types}/*.test.ts'],
  quick: ['test/architecture.test.ts', 'test/{behaviour,lock}/*.test.ts', 'test/types/type-tests.test.ts'],
  matrix: ['test/*.test.ts', 'test/{behaviour,lock,matrix,package,python,types}/*.test.ts'],
};

export default defineConfig(({ mode }) => {
  const shared = {
    alias: { callsig: fileURLToPath(new URL('src/index.ts', import.meta.url)) },
    env: { SUITE: mode },
    setupFiles: 'test/support/generation.ts',
    // Many tests run a compiler. These limits only stop a hang.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  };
  return {
    test: {
      // Most tests wait for a compiler that uses one core.
      maxWorkers: '100%',
      projects: [
        { test: { ...shared, name: 'all', include: SUITES[mode], globalSetup: 'test/support/setup.ts' } },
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
