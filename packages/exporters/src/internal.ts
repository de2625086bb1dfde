// For Spanlight's own packages, which are released together. Nothing here is public, and any of it may change.
export { OtlpClient } from './otlp/client.ts';
export { jsonToProtobuf } from './otlp/json/from-json.ts';
export { MAX_DEPTH, type Message, REQUESTS } from './otlp/json/schema.ts';
export { protobufToJson, protobufToObject } from './otlp/json/to-json.ts';
export type { OtlpExporterOptions } from './otlp/options.ts';
export { GRPC_PATHS, type Signal } from './otlp/signals.ts';
export { MalformedMessage, ProtobufReader } from './protobuf/reader.ts';
export { DELIMITED, FIXED32, FIXED64, VARINT } from './protobuf/wire.ts';
export { ProtobufWriter } from './protobuf/writer.ts';
export { RefusedError } from './transport/refused-error.ts';
