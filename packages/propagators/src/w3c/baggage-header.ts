import { type Baggage, type BaggageEntry, baggageEntryMetadataFromString, propagation } from '@spanlight/api';
import { BaggageBudget, MAX_BAGGAGE_LENGTH, MAX_BAGGAGE_MEMBERS } from '../baggage-limits.ts';
import { isToken, percentDecode, percentEncode, TOKEN } from '../encoding.ts';

/** Printable ASCII but for space, `"`, `,`, `;` and `\`. */
const OCTET = String.raw`[\x21\x23-\x2b\x2d-\x3a\x3c-\x5b\x5d-\x7e]`;
const PAIR = `${TOKEN}=${OCTET}*`;
const TIDY = new RegExp(`^${PAIR}(?:,${PAIR}){0,${MAX_BAGGAGE_MEMBERS - 1}}$`);
const PROPERTY = new RegExp(`^${TOKEN}(?:[ \\t]*=[ \\t]*${OCTET}*)?$`);
/** Wider than the grammar, because people write baggage by hand. It is encoded properly on the way out. */
const READABLE_VALUE = /^[\x20-\x7e]*$/;

/** Whether the header is valid, within the limits and free of white space and properties. */
export function isTidy(header: string): boolean {
  return header.length <= MAX_BAGGAGE_LENGTH && TIDY.test(header);
}

function validProperties(properties: string[]): string {
  return properties
    .map((property) => property.trim())
    .filter((property) => PROPERTY.test(property))
    .join(';');
}

/** Skips each member that is invalid or does not fit. Of a repeated key the last value stays. */
export function parseBaggage(header: string): Baggage {
  const entries: Record<string, BaggageEntry> = Object.create(null);
  const budget = new BaggageBudget();
  for (const member of header.split(',')) {
    const equals = member.indexOf('=');
    if (equals < 0) continue;
    const semicolon = member.indexOf(';', equals);
    const key = member.slice(0, equals).trim();
    const value = member.slice(equals + 1, semicolon < 0 ? undefined : semicolon).trim();
    if (!isToken(key) || !READABLE_VALUE.test(value) || !budget.admits(member.trim().length)) continue;

    const entry: BaggageEntry = { value: percentDecode(value) };
    const properties = semicolon < 0 ? '' : validProperties(member.slice(semicolon + 1).split(';'));
    if (properties !== '') entry.metadata = baggageEntryMetadataFromString(properties);
    entries[percentDecode(key)] = entry;
  }
  return propagation.createBaggage(entries);
}

/** Keys that are no tokens are percent-encoded too, as the official propagator does. */
function formatKey(key: string): string {
  if (isToken(key) && !key.includes('%')) return key;
  return percentEncode(key).replaceAll('(', '%28').replaceAll(')', '%29');
}

/** Skips each entry that cannot be written or does not fit. */
export function formatBaggage(baggage: Baggage): string {
  const budget = new BaggageBudget();
  let header = '';
  for (const [key, { value, metadata }] of baggage.getAllEntries()) {
    const text = baggageText(value);
    if (typeof key !== 'string' || key === '' || text === undefined) continue;
    const properties = metadata == null ? '' : validProperties(String(metadata).split(';'));
    const member = `${formatKey(key)}=${percentEncode(text)}${properties && `;${properties}`}`;
    if (budget.admits(member.length)) header = header === '' ? member : `${header},${member}`;
  }
  return header;
}

/** Untyped callers put numbers and booleans in baggage. Anything else has no text worth sending. */
export function baggageText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return ['number', 'bigint', 'boolean'].includes(typeof value) ? String(value) : undefined;
}
