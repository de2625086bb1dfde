import {
  type Message,
  ProtobufReader,
  ProtobufWriter,
  REQUESTS,
  type Signal,
} from '@spanlight/exporters/internal';
import { readKeyValue } from './values.ts';

/** Says whether an attribute is to go. */
export type Removal = (key: string, value: unknown) => boolean;

/** Names and values must be equal, except that `*` stands for any text. An array goes if an element matches. */
export function removalOf(names: readonly string[], values: readonly string[]): Removal | undefined {
  if (names.length + values.length === 0) return undefined;
  const [isName, isValue] = [matcher(names), matcher(values)];
  const holdsValue = (value: unknown): boolean =>
    Array.isArray(value) ? value.some(holdsValue) : value !== undefined && isValue(String(value));
  return (key, value) => isName(key) || holdsValue(value);
}

/** Takes linear time, which a regular expression with several wildcards would not. */
function matcher(patterns: readonly string[]): (text: string) => boolean {
  const exact = new Set(patterns);
  const wild = patterns.filter((pattern) => pattern.includes('*')).map((pattern) => pattern.split('*'));
  const fits = (text: string, parts: string[]): boolean => {
    const [first, last] = [parts[0] as string, parts.at(-1) as string];
    let at = text.startsWith(first) ? first.length : Infinity;
    for (const part of parts.slice(1, -1)) {
      const found = text.indexOf(part, at);
      if (found < 0 || at > text.length) return false;
      at = found + part.length;
    }
    return at <= text.length - last.length && text.endsWith(last);
  };
  return (text) => exact.has(text) || wild.some((parts) => fits(text, parts));
}

function copy(reader: ProtobufReader, message: Message, writer: ProtobufWriter, removes?: Removal): void {
  for (let start = reader.at; reader.next(); start = reader.at) {
    const field = message.byNumber.get(reader.field);
    if (field?.type === 'string') {
      writer.string(field.number, reader.string());
    } else if (typeof field?.type === 'object') {
      const nested = reader.message();
      // A `KeyValue`: an attribute, or an entry of a map within one.
      if (removes && field.type.byName.has('key')) {
        const { key, value } = readKeyValue(new ProtobufReader(nested.buffer, nested.at, nested.end));
        if (removes(key, value)) continue;
      }
      const opened = writer.begin(field.number);
      copy(nested, field.type, writer, removes);
      writer.end(opened);
    } else {
      reader.skip();
      writer.raw(reader.buffer.subarray(start, reader.at));
    }
  }
}

/** A checked request without the attributes that `removes` picks, and with U+FFFD for what is not UTF-8. */
export function rewriteRequest(signal: Signal, request: Buffer, removes?: Removal): Buffer {
  const writer = new ProtobufWriter(request.length + 1024);
  copy(new ProtobufReader(request), REQUESTS[signal], writer, removes);
  return writer.finish();
}
