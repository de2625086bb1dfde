import type { Attributes } from '@spanlight/api';
import { AttributeList, type CleanValue } from '@spanlight/sdk/internal';
import type { ProtobufWriter } from '../../protobuf/writer.ts';
import { writeKey } from './keys.ts';
import { isInt64 } from './scalars.ts';

// Field numbers stand beside the names that opentelemetry/proto/common/v1/common.proto gives them.

function writeOtherValue(writer: ProtobufWriter, value: Exclude<CleanValue, string | number>): void {
  if (typeof value === 'boolean') {
    writer.varint(2, value ? 1 : 0); // bool_value
  } else if (typeof value === 'bigint') {
    if (BigInt.asIntN(64, value) === value)
      writer.varint(3, value); // int_value
    else writer.string(1, value.toString()); // string_value, which keeps every digit
  } else if (value instanceof Uint8Array) {
    writer.bytes(7, value); // bytes_value
  } else if (Array.isArray(value)) {
    const start = writer.begin(5); // array_value
    for (const item of value) writeValue(writer, 1, item);
    writer.end(start);
  } else if (value !== null) {
    const start = writer.begin(6); // kvlist_value
    for (const key of Object.keys(value)) writeAttribute(writer, 1, key, value[key] as CleanValue);
    writer.end(start);
  }
}

/** Writes an `AnyValue`. */
export function writeValue(writer: ProtobufWriter, field: number, value: CleanValue): void {
  const start = writer.begin(field);
  if (typeof value === 'string')
    writer.string(1, value); // string_value
  else if (typeof value !== 'number') writeOtherValue(writer, value);
  else if (isInt64(value))
    writer.varint(3, value); // int_value
  else writer.double(4, value); // double_value
  writer.end(start);
}

function writeAttribute(writer: ProtobufWriter, field: number, key: string, value: CleanValue): void {
  const start = writer.begin(field);
  writeKey(writer, key);
  writeValue(writer, 2, value);
  writer.end(start);
}

/** Writes the attributes of a span, an event, a point or anything else that has some. */
export function writeAttributes(
  writer: ProtobufWriter,
  field: number,
  record: { readonly attributes?: Attributes | undefined },
): void {
  const entries = AttributeList.entriesOf(record);
  for (let i = 0; i < entries.length; i += 2)
    writeAttribute(writer, field, entries[i] as string, entries[i + 1] as CleanValue);
}
