import { wildcardMatcher } from '@spanlight/common';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('a wildcard matches what the plain translation matches', () => {
  const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });
  fc.assert(
    fc.property(text('a', '1', '.', '*', '?'), text('a', '1', '.'), (pattern, name) => {
      const plain = new RegExp(
        `^${pattern.replaceAll('.', '\\.').replaceAll('?', '.').replaceAll('*', '.*')}$`,
      );
      return wildcardMatcher([pattern])(name) === plain.test(name);
    }),
    { numRuns: 5000 },
  );
});

test('a wildcard with many stars gives its answer on a long name that almost fits', () => {
  expect(wildcardMatcher(['*a*a*a*a*a*a*b'])('a'.repeat(8192))).toBe(false);
  expect(wildcardMatcher(['*a*a*a*a*a*a*?b'])('a'.repeat(8192))).toBe(false);
});

test('a pattern may be longer, and have more stars, than a regular expression can', () => {
  for (const pattern of [`${'a'.repeat(40_000)}*`, 'a*'.repeat(5000)]) {
    const matches = wildcardMatcher([pattern], { starOnly: true });
    expect([matches('a'.repeat(40_001)), matches('a'.repeat(4999))]).toEqual([true, false]);
  }
});

test('a question mark may be itself, case may be ignored, and any of several patterns may fit', () => {
  const texts = ['/a?b', '/axb', '/A?B', '/c'];
  expect(texts.filter(wildcardMatcher(['/a?*'], { starOnly: true }))).toEqual(['/a?b']);
  expect(texts.filter(wildcardMatcher(['/axB'], { ignoreCase: true }))).toEqual(['/axb']);
  expect(texts.filter(wildcardMatcher(['/a?b', '/c']))).toEqual(['/a?b', '/axb', '/c']);
  expect(texts.filter(wildcardMatcher([]))).toEqual([]);
});
