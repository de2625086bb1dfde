import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wildcardPattern } from '../src/common/wildcard.ts';

test('a wildcard matches what the plain translation matches', () => {
  const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });
  fc.assert(
    fc.property(text('a', '1', '.', '*', '?'), text('a', '1', '.'), (pattern, name) => {
      const plain = new RegExp(
        `^${pattern.replaceAll('.', '\\.').replaceAll('?', '.').replaceAll('*', '.*')}$`,
      );
      return wildcardPattern(pattern).test(name) === plain.test(name);
    }),
    { numRuns: 5000 },
  );
});

test('a wildcard with many stars gives its answer on a long name that almost fits', () => {
  expect(wildcardPattern('*a*a*a*a*a*a*b').test('a'.repeat(8192))).toBe(false);
});
