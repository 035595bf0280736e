// Holds generic functions to native ones, on the calls of `generic-table.ts`. The compiler gives verdicts and results.
import { describe, expect, test } from 'vitest';
import { workspace } from '../support/compiler.js';
import { installCopy } from '../support/copy.js';
import { expectInManual, grouped, percent } from '../support/manual.js';
import { versions } from '../support/suites.js';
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
    expectInManual(`${grouped(all.length)} calls of ${GENERICS.length} generic signatures`);
    expectInManual(`${percent(1 - unequal.length / all.length)} get the same verdict and result type`);
  });

  test('no refusal shows a type that was left unresolved', async () => {
    const garbled = /\b(Or|Verdict|IsNever|Surely)<|parameter of type 'never'/;
    expect((await current(version)).filter(({ error }) => garbled.test(error)).map(nameOf)).toEqual([]);
  });
});

test.each(versions('7', '5.9'))('on TypeScript %s, no call gets worse if a second copy makes it', async (version) => {
  const folder = workspace(`generic-${version}-copies`);
  const alone = await current(version);
  const mixed = await outcomes(folder, GENERICS, { version, user: installCopy(folder) });
  expect(mixed.filter((each, index) => rank(each) > rank(alone[index])).map(nameOf)).toEqual([]);
});
