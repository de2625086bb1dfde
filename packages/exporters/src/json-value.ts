import { type CleanValue, cleanValue } from '@spanlight/sdk/internal';

export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

function convert(value: CleanValue): JsonValue {
  if (typeof value === 'string') return value.toWellFormed();
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === 'boolean' || value === null) return value;
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
  if (Array.isArray(value)) return value.map(convert);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key.toWellFormed(), convert(item)]));
}

/**
 * A copy of an attribute value that JSON can hold: bytes become base64, and numbers that it cannot hold
 * exactly become text. It takes any value, because spans also come from other SDKs.
 */
export function jsonValue(value: unknown): JsonValue {
  return convert(cleanValue(value, Infinity) ?? null);
}
