import { def, fresh, kw, overload, signature } from 'callsig';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { echo, thrownBy } from './support.js';

describe('overload', () => {
  const ofNumber = def(signature('x').schemas({ x: z.number() }), () => 'number', { name: 'show' });
  const ofTwo = def('x, y?', function () {
    return this;
  });

  test('calls the first that accepts, with this', () => {
    const holder = { show: overload(ofNumber, ofTwo) };
    expect([holder.show(kw({ x: 1 })), holder.show('a'), holder.show(1, 2)]).toEqual(['number', holder, holder]);
  });

  test("gives each one's reason", () => {
    expect(thrownBy(() => overload(ofNumber, ofTwo)(1, 2, 3))).toMatchObject({
      code: 'no-overload',
      message:
        'show() no overload accepts the call: (x) takes 1 positional argument but 3 were given; (x, y?) takes from 1 to 2 positional arguments but 3 were given',
    });
  });

  test('a BindError from a body or a default is no mismatch', () => {
    const fail = () => echo('a')();
    for (const first of [def('x', fail), echo(signature('x, y?').defaults({ y: fresh(fail) }))]) {
      expect(() => overload(first, ofTwo)(1)).toThrow("f() missing 1 required positional argument: 'a'");
    }
  });
});
