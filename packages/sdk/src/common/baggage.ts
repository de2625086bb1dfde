import { type Attributes, type Context, propagation } from '@spanlight/api';
import { invalidOption } from './options.ts';
import { setOwn } from './values.ts';
import { wildcardPattern } from './wildcard.ts';

/** Reads the chosen baggage entries of a context as attributes; undefined if there are none. */
export function baggageKeysOption(
  name: string,
  keys: readonly string[],
): (context: Context) => Attributes | undefined {
  if (!Array.isArray(keys) || !keys.every((key) => typeof key === 'string')) {
    throw invalidOption(name, 'an array of baggage keys', keys);
  }
  const patterns = keys.map((key) => wildcardPattern(key));
  return (context) => {
    let attributes: Attributes | undefined;
    for (const [key, { value }] of propagation.getBaggage(context)?.getAllEntries() ?? []) {
      if (!patterns.some((pattern) => pattern.test(key))) continue;
      attributes ??= {};
      setOwn(attributes, key, value);
    }
    return attributes;
  };
}
