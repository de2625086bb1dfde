// For Spanlight's own packages, which are released together. Nothing here is public, and any of it may change.
export { writeLogRecord } from './encode/log-record.ts';
export { writeMetric } from './encode/metric.ts';
export { RequestBuilder, type SizeLimits } from './encode/request.ts';
export { writeSpan } from './encode/span.ts';
export { MalformedMessage, ProtobufReader } from './protobuf/reader.ts';
export { DELIMITED } from './protobuf/wire.ts';
export { ProtobufWriter } from './protobuf/writer.ts';
export { type Reply, readReply, readResponse } from './reply.ts';
export { GRPC_PATHS, type Signal } from './signals.ts';
