export { type GrpcReceiver, startGrpcReceiver } from './grpc-receiver.ts';
export { everyNode, node24, nodes } from './nodes.ts';
export {
  decodeRequest,
  encodeRequest,
  itemsOf,
  type OtlpJson,
  type Signal,
  withoutDefaults,
} from './otlp.ts';
export { type HttpReceiver, startReceiver } from './receiver.ts';
export type { Answer, ReceivedRequest, ReceiverOptions } from './recording.ts';
export { type Exit, type NodeProcess, type RunOptions, runNode } from './run-node.ts';
