import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const alias = { callsig: fileURLToPath(new URL('src/index.ts', import.meta.url)) };

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'all', alias, include: ['test/**/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000 } },
    ],
  },
});
