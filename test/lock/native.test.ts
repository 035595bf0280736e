// Holds each form of call to a native function, on the values of `pairs.ts`. The compiler gives both verdicts.
import { expect, test } from 'vitest';
import { workspace } from '../support/compiler.js';
import { RELEASES, installRelease } from '../support/releases.js';
import { DIRECT_FORMS, OTHER_FORMS, differences } from './forms.js';
import { PAIRS } from './pairs.js';

const nameOf = ({ form, name, isValid }) => `${form}: ${isValid ? 'refuses' : 'takes'} ${name}`;

const foundOn = {};
const current = (version) => (foundOn[version] ??= differences(workspace(`native-${version}`), PAIRS, { version }));

test.each(['7', '5.9', '5.4'])('on TypeScript %s, just these calls differ', async (version) => {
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

test.each(['7', '5.9'].flatMap((version) => RELEASES.map((commit) => [version, commit])))(
  'on TypeScript %s, release %s refuses each valid call that is refused now',
  async (version, commit) => {
    const refused = (await current(version)).found.filter(({ isValid }) => isValid);
    const folder = workspace(`native-${version}-${commit}`);
    const pairs = PAIRS.filter(({ name }) => refused.some((each) => each.name === name));
    const before = await differences(folder, pairs, { version, from: await installRelease(folder, commit) });
    expect(before.found.map(nameOf)).toEqual(expect.arrayContaining(refused.map(nameOf)));
  },
);
