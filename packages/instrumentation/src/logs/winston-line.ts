import type { LogRecord } from '@spanlight/api';
import { exceptionOf, type Fields, parseFields, recordOf } from './fields.ts';

/** What winston passes from a logger through its formats to its transports. */
export type Info = Record<string | symbol, unknown>;

const MESSAGE = Symbol.for('message');
// biome-ignore lint/suspicious/noControlCharactersInRegex: colorize() writes these escape sequences
const COLOURS = /\u001b\[[\d;]*m/g;

function plain(text: unknown): string {
  return String(text).replace(COLOURS, '');
}

/** A value as the line shows it: as it is, or as JSON. Undefined if the format has left it out or masked it. */
function shownIn(text: string, value: unknown): unknown {
  try {
    if (typeof value === 'string') {
      const bare = plain(value);
      return text.includes(bare) || text.includes(JSON.stringify(bare)) ? bare : undefined;
    }
    if (typeof value !== 'object') return text.includes(String(value)) ? value : undefined;
    const copy = JSON.parse(JSON.stringify(value, (_, inner) => sortKeys(inner)));
    const spellings = [JSON.stringify(value), JSON.stringify(copy)];
    return spellings.some((json) => text.includes(json)) ? copy : undefined;
  } catch {
    return undefined;
  }
}

/** winston's own formats write the keys of an object in order. */
function sortKeys(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A format may redact in the text alone, so only what the text shows is taken from the fields. */
function fieldsOfText(text: string, info: Info): Fields {
  const fields = Object.fromEntries(Object.keys(info).map((key) => [key, shownIn(text, info[key])]));
  fields.message = shownIn(text, info.message) ?? text;
  return fields;
}

/** The record of a formatted line. Where no format has made a text, transports write the fields themselves. */
export function recordOfInfo(info: Info): LogRecord {
  const text = info[MESSAGE];
  const { level, timestamp, ...fields }: Fields =
    typeof text === 'string'
      ? (parseFields(text) ?? fieldsOfText(plain(text), info))
      : { ...info, message: info.message };
  const exception = exceptionOf(fields);
  return recordOf(exception ? { ...exception, ...fields, stack: undefined } : fields, 'message');
}
