import { invalidOption } from '@spanlight/common';

export function flagOption(name: string, value: boolean | undefined, fallback: boolean): boolean {
  if (value === undefined) return fallback;
  if (typeof value === 'boolean') return value;
  throw invalidOption(name, 'true or false', value);
}

export function objectOption(name: string, value: unknown): Record<string, unknown> {
  if (typeof value === 'object' && value !== null && !Array.isArray(value))
    return value as Record<string, unknown>;
  throw Array.isArray(value)
    ? new TypeError(`${name} must be an object, but is an array`)
    : invalidOption(name, 'an object', value);
}

/** Refuses other keys, because a misspelt one would change what is kept without a word. */
export function knownKeys(name: string, value: unknown, keys: readonly string[]): void {
  const unknown = Object.keys(objectOption(name, value)).find((key) => !keys.includes(key));
  if (unknown === undefined) return;
  throw new TypeError(`${name} has no field ${JSON.stringify(unknown)}; it takes ${keys.join(', ')}`);
}
