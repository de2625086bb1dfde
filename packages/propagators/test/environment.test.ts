import { environmentGetter, environmentSetter } from '@spanlight/propagators';
import { expect, test } from 'vitest';

test.each([
  ['traceparent', 'TRACEPARENT'],
  ['x-b3.id', 'X_B3_ID'],
  ['1st', '_1ST'],
  ['', '_'],
  ['ß😀', '__'],
])('the key %j is the variable %s', (key, name) => {
  const environment = {};
  environmentSetter.set(environment, key, ' a=b ');
  expect(environment).toEqual({ [name]: ' a=b ' });
  expect(environmentGetter.get(environment, key)).toBe(' a=b ');
});

test('only normalised names are read and listed', () => {
  const environment = { traceparent: 'a', BAGGAGE: 'b' };
  expect(environmentGetter.get(environment, 'traceparent')).toBeUndefined();
  expect(environmentGetter.keys(environment)).toEqual(['BAGGAGE']);
});
