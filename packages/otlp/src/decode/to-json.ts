import { MalformedMessage, ProtobufReader } from '../protobuf/reader.ts';
import { DELIMITED, FIXED64, VARINT } from '../protobuf/wire.ts';
import type { Signal } from '../signals.ts';
import { type Field, MAX_DEPTH, type Message, REQUESTS, type Scalar } from './schema.ts';

type JsonObject = Record<string, unknown>;

/** The wire types of the lists that may be packed. */
const PACKED: Partial<Record<Scalar, number>> = { double: FIXED64, fixed64: FIXED64, uint64: VARINT };

function readId(reader: ProtobufReader, name: string, size: number): string {
  const hex = reader.string('hex');
  if (hex.length === 2 * size || hex === '') return hex;
  throw new MalformedMessage(`Invalid protobuf: a ${name} has ${hex.length / 2} bytes, not ${size}`);
}

function readScalar(reader: ProtobufReader, type: Scalar): unknown {
  switch (type) {
    case 'string':
      return reader.string();
    case 'bytes':
      return reader.string('base64');
    case 'traceId':
      return readId(reader, 'trace id', 16);
    case 'spanId':
      return readId(reader, 'span id', 8);
    case 'bool':
      return reader.uint64() !== 0n;
    case 'enum':
      return reader.uint32() | 0;
    case 'uint32':
      return reader.uint32();
    case 'sint32':
      return reader.sint32();
    case 'fixed32':
      return reader.fixed32();
    case 'int64':
      return reader.int64().toString();
    case 'uint64':
      return reader.uint64().toString();
    case 'fixed64':
      return reader.fixed64().toString();
    case 'sfixed64':
      return BigInt.asIntN(64, reader.fixed64()).toString();
    case 'double': {
      const value = reader.double();
      return Number.isFinite(value) ? value : String(value);
    }
  }
}

function readRepeated(reader: ProtobufReader, { type }: Field, list: unknown[], depth: number): void {
  if (typeof type !== 'string') {
    list.push(readMessage(reader.message(), type, {}, depth + 1));
  } else if (reader.wireType !== DELIMITED || PACKED[type] === undefined) {
    list.push(readScalar(reader, type));
  } else {
    const packed = reader.message();
    packed.wireType = PACKED[type];
    while (packed.at < packed.end) list.push(readScalar(packed, type));
  }
}

/** As protobuf demands of a field that comes twice: the last scalar wins, and messages are merged. */
function readMessage(reader: ProtobufReader, message: Message, json: JsonObject, depth: number): JsonObject {
  if (depth > MAX_DEPTH) throw new MalformedMessage(`Invalid protobuf: nested more than ${MAX_DEPTH} deep`);
  let chosen: string | undefined;
  while (reader.next()) {
    const field = message.byNumber.get(reader.field);
    if (field === undefined) {
      reader.skip();
      continue;
    }
    const { name, type } = field;
    if (message.oneOf.includes(name)) {
      if (chosen !== undefined && chosen !== name) json[chosen] = undefined;
      chosen = name;
    }
    if (field.repeated) {
      json[name] ??= [];
      readRepeated(reader, field, json[name] as unknown[], depth);
    } else if (typeof type === 'string') {
      json[name] = readScalar(reader, type);
    } else {
      json[name] = readMessage(reader.message(), type, (json[name] ?? {}) as JsonObject, depth + 1);
    }
  }
  return json;
}

/** An export request as the object that OTLP/JSON writes. Unknown fields are left out. Throws a `MalformedMessage`. */
export function protobufToObject(signal: Signal, request: Uint8Array): JsonObject {
  return readMessage(new ProtobufReader(request), REQUESTS[signal], {}, 0);
}

/** An export request as one line of OTLP/JSON. Throws a `MalformedMessage`. */
export function protobufToJson(signal: Signal, request: Uint8Array): string {
  return JSON.stringify(protobufToObject(signal, request));
}
