import { ProtobufReader } from '../protobuf/reader.ts';
import { ProtobufWriter } from '../protobuf/writer.ts';
import type { Signal } from '../signals.ts';
import { type Message, REQUESTS } from './schema.ts';
import { readKeyValue } from './values.ts';

/** Says whether an attribute is to go. */
export type Removal = (key: string, value: unknown) => boolean;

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
export function rewriteRequest(signal: Signal, request: Uint8Array, removes?: Removal): Uint8Array {
  const writer = new ProtobufWriter(request.length + 1024);
  copy(new ProtobufReader(request), REQUESTS[signal], writer, removes);
  return writer.finish();
}
