import { jsonValue } from './json-value.ts';

/** An attribute value for a format that has only text, as the specification writes it: JSON, but strings bare. */
export function valueText(value: unknown): string {
  if (typeof value === 'string') return value.toWellFormed();
  const json = jsonValue(value) ?? '';
  return typeof json === 'string' ? json : JSON.stringify(json);
}
