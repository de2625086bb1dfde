import { type Baggage, type BaggageEntry, baggageEntryMetadataFromString, propagation } from '@spanlight/api';
import { BaggageBudget, MAX_BAGGAGE_LENGTH, MAX_BAGGAGE_MEMBERS } from '../baggage-limits.ts';
import { isToken, percentDecode, percentEncode, scalarText, TOKEN } from '../encoding.ts';

/** Printable ASCII but for space, `"`, `,`, `;` and `\`. */
const OCTET = String.raw`[\x21\x23-\x2b\x2d-\x3a\x3c-\x5b\x5d-\x7e]`;
const MEMBER = `${TOKEN}=${OCTET}*(?:;${TOKEN}(?:=${OCTET}*)?)*`;
const TIDY = new RegExp(`^${MEMBER}(?:,${MEMBER}){0,${MAX_BAGGAGE_MEMBERS - 1}}$`);
const STRAY_PERCENT = /%(?![0-9a-fA-F]{2})/;
const PROPERTY = new RegExp(`^${TOKEN}(?:[ \\t]*=[ \\t]*${OCTET}*)?$`);
/** Wider than the grammar, because people write baggage by hand. It is encoded properly on the way out. */
const READABLE = /^[\t\x20-\x7e]*$/;

/** The header, if it is valid, within the limits and free of white space, and so can be passed on unread. */
export function tidied(given: string): string | undefined {
  // Servers join repeated headers with a comma and a space.
  const header = given.includes(' ') ? given.replaceAll(', ', ',') : given;
  if (header.length > MAX_BAGGAGE_LENGTH || !TIDY.test(header)) return undefined;
  return header.includes('%') && STRAY_PERCENT.test(header) ? undefined : header;
}

function validProperties(properties: string): string {
  return properties
    .split(';')
    .map((property) => property.trim())
    .filter((property) => PROPERTY.test(property))
    .join(';');
}

function entryOf(text: string): BaggageEntry {
  const semicolon = text.indexOf(';');
  if (semicolon < 0) return { value: percentDecode(text.trim()) };
  const entry: BaggageEntry = { value: percentDecode(text.slice(0, semicolon).trim()) };
  const properties = validProperties(text.slice(semicolon + 1));
  if (properties !== '') entry.metadata = baggageEntryMetadataFromString(properties);
  return entry;
}

/** Calls `visit` with the key and the rest of each member that has both, and makes no list on the way. */
function forEachMember(header: string, visit: (key: string, rest: string) => void): void {
  for (let start = 0, end = 0; start < header.length; start = end + 1) {
    end = header.indexOf(',', start);
    if (end < 0) end = header.length;
    const member = header.slice(start, end);
    const equals = member.indexOf('=');
    if (equals > 0) visit(member.slice(0, equals), member.slice(equals + 1));
  }
}

/** Decodes one entry of a tidy header. Of a repeated key the last value counts. */
export function findEntry(tidyHeader: string, wanted: string): BaggageEntry | undefined {
  let found: string | undefined;
  forEachMember(tidyHeader, (key, rest) => {
    if (percentDecode(key) === wanted) found = rest;
  });
  return found === undefined ? undefined : entryOf(found);
}

/** Skips each member that is invalid or does not fit, and gives nothing if none is left. */
export function parseBaggage(header: string): Baggage | undefined {
  let baggage: Baggage | undefined;
  const budget = new BaggageBudget();
  forEachMember(header, (paddedKey, rest) => {
    const key = paddedKey.trim();
    if (!isToken(key) || !READABLE.test(rest) || !budget.admits(key.length + 1 + rest.trim().length)) return;
    baggage = (baggage ?? propagation.createBaggage()).setEntry(percentDecode(key), entryOf(rest));
  });
  return baggage;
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
    const text = scalarText(value);
    if (typeof key !== 'string' || key === '' || text === undefined) continue;
    const properties = metadata == null ? '' : validProperties(String(metadata));
    const member = `${formatKey(key)}=${percentEncode(text)}${properties && `;${properties}`}`;
    if (budget.admits(member.length)) header = header === '' ? member : `${header},${member}`;
  }
  return header;
}
