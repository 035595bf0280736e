// Holds generic functions to native ones, on the calls of `generic-table.ts`. The compiler gives verdicts and results.
import { describe, expect, test } from 'vitest';
import { workspace } from '../support/compiler.js';
import { installRelease } from '../support/releases.js';
import { releases, versions } from '../support/suites.js';
import { outcomes } from './generic-forms.js';
import { GENERICS } from './generic-table.js';

const nameOf = ({ form, name }) => `${name}, ${form}`;

const rank = ({ outcome }) => ['equal', 'differs', 'refuses', 'takes'].indexOf(outcome);

const foundOn = {};
const current = (version) => (foundOn[version] ??= outcomes(workspace(`generic-${version}`), GENERICS, { version }));

describe.each(versions('7', '5.9', '5.4'))('on TypeScript %s', (version) => {
  test('no invalid call compiles', async () => {
    const invalid = (await current(version)).filter(({ isValid }) => !isValid);
    expect(invalid.filter(({ outcome }) => outcome === 'takes').map(nameOf)).toEqual([]);
    expect(invalid.length).toBeGreaterThan(500);
  });

  test('just these valid calls are refused, or have another result', async () => {
    const all = await current(version);
    const unequal = all.filter(({ outcome }) => outcome !== 'equal');
    await expect(unequal.map((each) => `${each.outcome}: ${nameOf(each)}\n`).join('')).toMatchFileSnapshot(
      `../snapshots/generic-${version}.txt`,
    );
    expect(unequal.length / all.length).toBeLessThan(0.05);
  });

  test('no refusal shows a type that was left unresolved', async () => {
    const garbled = /\b(Or|Verdict|IsNever|Surely)<|parameter of type 'never'/;
    expect((await current(version)).filter(({ error }) => garbled.test(error)).map(nameOf)).toEqual([]);
  });
});

// The first release has no generic functions.
test.each(releases.slice(1).flatMap((commit) => ['7', '5.9'].map((version) => [version, commit])))(
  'on TypeScript %s, a call that release %s got right is still right, and one that it took still compiles',
  async (version, commit) => {
    const now = await current(version);
    const folder = workspace(`generic-${version}-released`);
    const before = await outcomes(folder, GENERICS, { version, from: await installRelease(folder, commit) });
    expect(now.filter((each, index) => rank(each) > rank(before[index])).map(nameOf)).toEqual([]);
  },
);

// From this release on, `kw()` reads rules from the function that is called. A few calls need one copy in any release,
// so the measure is the release beside a second copy of itself.
test.each(releases.slice(2).flatMap((commit) => ['7', '5.9'].map((version) => [version, commit])))(
  'on TypeScript %s, no call gets worse if this copy takes the place of either of two copies of release %s',
  async (version, commit) => {
    const folder = workspace(`generic-${version}-mixed`);
    const copies = { from: await installRelease(folder, commit), user: await installRelease(folder, commit, 'second') };
    const before = await outcomes(folder, GENERICS, { version, ...copies });
    for (const role of ['from', 'user']) {
      const mixed = await outcomes(folder, GENERICS, { version, ...copies, [role]: 'callsig' });
      expect(mixed.filter((each, index) => rank(each) > rank(before[index])).map(nameOf), role).toEqual([]);
    }
  },
);
