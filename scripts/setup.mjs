// Makes a fresh clone ready: installs from the lockfile if that has not happened, and builds.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// Installing runs `prepare`, which builds.
execSync(existsSync('node_modules/typescript') ? 'npm run --silent build' : 'npm ci', { stdio: 'inherit' });
