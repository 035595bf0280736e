import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** The files that each mode runs. */
const SUITES = {
  test: ['test/*.test.ts', 'test/{behaviour,lock,package,python,types}/*.test.ts'],
  quick: ['test/architecture.test.ts', 'test/{behaviour,lock}/*.test.ts', 'test/types/type-tests.test.ts'],
  matrix: ['test/*.test.ts', 'test/{behaviour,lock,matrix,package,python,types}/*.test.ts'],
};

/** The files that take minutes. They start first, or one core would be left to finish them alone. */
const SLOW = /matrix.type-tests|lock.(alternatives|calls|generic|native|unions|values)|types.limits/;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    const isSlow = ({ moduleId }: TestSpecification): boolean => SLOW.test(moduleId);
    return [...sorted.filter(isSlow), ...sorted.filter((file) => !isSlow(file))];
  }
}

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
      sequence: { sequencer: SlowFirst },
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
