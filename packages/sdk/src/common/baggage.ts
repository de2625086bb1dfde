import { type Attributes, type Context, propagation } from '@spanlight/api';
import { stringsOption, wildcardMatcher } from '@spanlight/common';
import { setOwn } from './values.ts';

/** Reads the chosen baggage entries of a context as attributes; undefined if there are none. */
export function baggageKeysOption(
  name: string,
  keys: readonly string[],
): (context: Context) => Attributes | undefined {
  const isChosen = wildcardMatcher(stringsOption(name, keys, 'baggage keys'));
  return (context) => {
    let attributes: Attributes | undefined;
    for (const [key, { value }] of propagation.getBaggage(context)?.getAllEntries() ?? []) {
      if (!isChosen(key)) continue;
      attributes ??= {};
      setOwn(attributes, key, value);
    }
    return attributes;
  };
}
