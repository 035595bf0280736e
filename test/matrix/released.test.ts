// Each release, installed beside this one. Each takes the other's functions, signatures and markers.
import { join } from 'node:path';
import { def, signature, wrapper } from 'callsig';
import { beforeAll, describe, expect, test } from 'vitest';
import { filesIn, surprises, workspace } from '../support/compiler.js';
import { installRelease } from '../support/releases.js';
import { releases } from '../support/suites.js';
import { succeed } from '../package/consumer.js';

describe.each(releases)('beside release %s', (commit) => {
  let folder, names;

  beforeAll(async () => {
    folder = workspace(`released-${commit}`);
    names = { released: await installRelease(folder, commit), current: 'callsig' };
  });

  test.each([
    ['7', 'released', 'current'],
    ['7', 'current', 'released'],
    ['5.4', 'released', 'current'],
    ['5.4', 'current', 'released'],
  ])('on TypeScript %s, what the %s one made works with the %s one', async (version, maker, user) => {
    const fixture = filesIn('test/package/fixtures')['mixed.ts'];
    const source = fixture.replace('the-maker', names[maker]).replace('the-user', names[user]);
    const options = { version, noEmit: false, skipLibCheck: true, types: ['node'] };
    expect(await surprises(folder, { 'main.ts': source }, options)).toEqual([]);
    expect(await succeed(process.execPath, ['main.js'], folder)).toBe('');
  });

  test('its wrapper runs one of ours that has state, a this and a key of **rest', async () => {
    const released = await import(join(folder, 'node_modules', names.released, 'dist/index.js'));
    const ours = (options) =>
      wrapper({ ...options, state: () => 'state' }, function (call) {
        return [this.name, call.state, call.proceed({ base: 1 })];
      });
    const inner = def('**rest', ({ rest }) => rest);
    for (const option of ['supplies', 'uses']) {
      const method = released.wrapper((call) => call.proceed())(ours({ [option]: signature('base?') })(inner));
      expect({ name: 'holder', method }.method()).toEqual(['holder', 'state', { base: 1 }]);
    }
  });
});
