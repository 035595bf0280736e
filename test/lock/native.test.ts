// Holds each form of call to a native function, on the values of `pairs.ts`. The compiler gives both verdicts.
import { expect, test } from 'vitest';
import { workspace } from '../support/compiler.js';
import { expectInManual } from '../support/manual.js';
import { versions } from '../support/suites.js';
import { DETACHED_FORMS, DIRECT_FORMS, FORMS, OTHER_FORMS, differences } from './forms.js';
import { PAIRS } from './pairs.js';

const listed = (found) =>
  found
    .map(({ form, name, isValid }) => `${form}: ${isValid ? 'refuses' : 'takes'} ${name}\n`)
    .sort()
    .join('');

test.each(versions('7', '5.9', '5.4'))('on TypeScript %s, just these calls differ', async (version) => {
  const { found, valid } = await differences(workspace(`native-${version}`), PAIRS, FORMS, version);
  await expect(listed(found)).toMatchFileSnapshot(`../snapshots/native-${version}.txt`);
  expect(listed(found.filter(({ form }) => form in DIRECT_FORMS))).toBe('');
  expect(found.length / PAIRS.length / Object.keys(OTHER_FORMS).length).toBeLessThan(0.05);
  // The table needs both verdicts to prove anything.
  expect(valid).toBeGreaterThanOrEqual(150);
  expect(PAIRS.length - valid).toBeGreaterThanOrEqual(30);
  expectInManual(`${PAIRS.length} values in ${Object.keys(FORMS).length} forms of call`);
});

test.each(versions('7', '5.9'))(
  'on TypeScript %s, just these calls differ with a marker that no call describes',
  async (version) => {
    const { found } = await differences(workspace(`detached-${version}`), PAIRS, DETACHED_FORMS, version);
    await expect(listed(found)).toMatchFileSnapshot(`../snapshots/detached-${version}.txt`);
  },
);
