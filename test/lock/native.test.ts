// Holds each form of call to a native function, on the values of `pairs.ts`. The compiler gives both verdicts.
import { expect, test } from 'vitest';
import { workspace } from '../support/compiler.js';
import { installRelease } from '../support/releases.js';
import { releases, versions } from '../support/suites.js';
import { DETACHED_FORMS, DIRECT_FORMS, OTHER_FORMS, differences } from './forms.js';
import { PAIRS } from './pairs.js';

const nameOf = ({ form, name, isValid }) => `${form}: ${isValid ? 'refuses' : 'takes'} ${name}`;

const foundOn = {};
const current = (version) => (foundOn[version] ??= differences(workspace(`native-${version}`), PAIRS, { version }));

test.each(versions('7', '5.9', '5.4'))('on TypeScript %s, just these calls differ', async (version) => {
  const { found, valid } = await current(version);
  await expect(
    found
      .map((each) => `${nameOf(each)}\n`)
      .sort()
      .join(''),
  ).toMatchFileSnapshot(`../snapshots/native-${version}.txt`);
  const share = (forms) => found.filter(({ form }) => form in forms).length / PAIRS.length / Object.keys(forms).length;
  expect(share(DIRECT_FORMS)).toBe(0);
  expect(share(OTHER_FORMS)).toBeLessThan(0.05);
  // The table needs both verdicts to prove anything.
  expect([valid >= 150, PAIRS.length - valid >= 30]).toEqual([true, true]);
});

/** Those of the calls `found` that are valid and refused now, though the release `commit` compiles them. */
async function lostSince(commit, found, folder, options) {
  const refused = found.filter(({ isValid }) => isValid);
  const pairs = PAIRS.filter(({ name }) => refused.some((each) => each.name === name));
  const before = await differences(folder, pairs, { ...options, from: await installRelease(folder, commit) });
  const refusedBefore = new Set(before.found.map(nameOf));
  return refused.map(nameOf).filter((name) => !refusedBefore.has(name));
}

const withEachRelease = (versions) => versions.flatMap((version) => releases.map((commit) => [version, commit]));

test.each(withEachRelease(['7', '5.9']))(
  'on TypeScript %s, release %s refuses each valid call that is refused now',
  async (version, commit) => {
    const { found } = await current(version);
    expect(await lostSince(commit, found, workspace(`native-${version}-${commit}`), { version })).toEqual([]);
  },
);

const detachedOn = {};
const detached = (version) =>
  (detachedOn[version] ??= differences(workspace(`detached-${version}`), PAIRS, { version, forms: DETACHED_FORMS }));

test.each(withEachRelease(['7', '5.9']))(
  'on TypeScript %s, a marker that no call describes fits wherever that of release %s does',
  async (version, commit) => {
    const { found } = await detached(version);
    const folder = workspace(`detached-${version}-${commit}`);
    expect(await lostSince(commit, found, folder, { version, forms: DETACHED_FORMS })).toEqual([]);
  },
);
