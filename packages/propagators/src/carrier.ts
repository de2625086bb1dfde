import { diag, type TextMapGetter, type TextMapSetter } from '@spanlight/api';
import { decodeUtf8, scalarText } from './encoding.ts';

/** A longer value is treated as missing, before any work is spent on it. */
const MAX_VALUE_LENGTH = 32 * 1024;

/** What `Map` and `Headers` have in common. */
type Collection = Iterable<[unknown, unknown]> & {
  get(key: string): unknown;
  set(key: string, value: string): void;
};

/** By tag: the first mention of the global `Headers` loads all of `fetch`, and libraries bring their own. */
function isCollection(carrier: unknown): carrier is Collection {
  const tag = (carrier as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  return tag === 'Map' || tag === 'Headers';
}

function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value.length <= MAX_VALUE_LENGTH ? value : undefined;
  if (ArrayBuffer.isView(value)) return value.byteLength <= MAX_VALUE_LENGTH ? decodeUtf8(value) : undefined;
  return scalarText(value);
}

function sameName(key: string | undefined, name: string): boolean {
  return key?.length === name.length && key.toLowerCase() === name;
}

/** The default getters know only exact properties, so a miss is tried again in other cases and containers. */
function search(carrier: unknown, getter: TextMapGetter, name: string): unknown {
  for (const key of getter.keys(carrier)) {
    if (key !== name && sameName(key, name)) return getter.get(carrier, key);
  }
  if (!isCollection(carrier)) return undefined;
  const exact = carrier.get(name);
  if (exact != null) return exact;
  for (const [key, value] of carrier) if (sameName(textOf(key), name)) return value;
  return undefined;
}

/** Whatever the carrier holds under the lower-case `name`. */
export function readRaw(carrier: unknown, getter: TextMapGetter, name: string): unknown {
  try {
    return getter.get(carrier, name) ?? search(carrier, getter, name);
  } catch (error) {
    diag.debug(`Could not read ${name} from a carrier`, error);
    return undefined;
  }
}

function firstText(value: unknown): string | undefined {
  return textOf(Array.isArray(value) ? value[0] : value);
}

/** The first value of a header that should come once. */
export function readFirst(carrier: unknown, getter: TextMapGetter, name: string): string | undefined {
  return firstText(readRaw(carrier, getter, name));
}

/** All values of a header that is a comma-separated list, as one list. */
export function readList(carrier: unknown, getter: TextMapGetter, name: string): string | undefined {
  const value = readRaw(carrier, getter, name);
  if (!Array.isArray(value)) return textOf(value);
  let list: string | undefined;
  for (const item of value) {
    const text = textOf(item);
    if (text !== undefined) list = list === undefined ? text : `${list},${text}`;
    if (list !== undefined && list.length > MAX_VALUE_LENGTH) return undefined;
  }
  return list;
}

/** The name and first value of each header whose name matches. */
export function readMatching(carrier: unknown, getter: TextMapGetter, pattern: RegExp): Map<string, string> {
  const found = new Map<string, string>();
  const consider = (name: string | undefined, read: () => unknown): void => {
    if (name === undefined || !pattern.test(name)) return;
    const text = firstText(read());
    if (text !== undefined) found.set(name, text);
  };
  try {
    if (isCollection(carrier)) for (const [key, value] of carrier) consider(textOf(key), () => value);
    for (const key of getter.keys(carrier)) consider(key, () => getter.get(carrier, key));
  } catch (error) {
    diag.debug('Could not list the keys of a carrier', error);
  }
  return found;
}

/** Writes one header. A carrier that refuses it, such as a frozen object, goes without. */
export function write(carrier: unknown, setter: TextMapSetter, name: string, value: string): void {
  try {
    setter.set(carrier, name, value);
    // A default setter has only put a property on the collection, where nobody would look for it.
    if (isCollection(carrier) && Object.hasOwn(carrier, name)) {
      Reflect.deleteProperty(carrier, name);
      carrier.set(name, value);
    }
  } catch (error) {
    diag.debug(`Could not write ${name} to a carrier`, error);
  }
}
