import type { Removal } from '@spanlight/otlp/decode';
import { wildcardMatcher } from '@spanlight/sampling/internal';

/** Names and values must be equal, except that `*` stands for any text. An array goes if an element matches. */
export function removalOf(names: readonly string[], values: readonly string[]): Removal | undefined {
  if (names.length + values.length === 0) return undefined;
  const [isName, isValue] = [matcher(names), matcher(values)];
  const holdsValue = (value: unknown): boolean =>
    Array.isArray(value) ? value.some(holdsValue) : value !== undefined && isValue(String(value));
  return (key, value) => isName(key) || holdsValue(value);
}

function matcher(patterns: readonly string[]): (text: string) => boolean {
  const matchers = patterns.map(wildcardMatcher);
  return (text) => matchers.some((matches) => matches(text));
}
