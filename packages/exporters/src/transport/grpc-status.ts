import { ProtobufReader } from '@spanlight/otlp';
import { percentDecoded } from './headers.ts';

const NAMES = (
  'OK CANCELLED UNKNOWN INVALID_ARGUMENT DEADLINE_EXCEEDED NOT_FOUND ALREADY_EXISTS PERMISSION_DENIED ' +
  'RESOURCE_EXHAUSTED FAILED_PRECONDITION ABORTED OUT_OF_RANGE UNIMPLEMENTED INTERNAL UNAVAILABLE DATA_LOSS UNAUTHENTICATED'
).split(' ');
const RETRYABLE = ['CANCELLED', 'DEADLINE_EXCEEDED', 'ABORTED', 'OUT_OF_RANGE', 'UNAVAILABLE', 'DATA_LOSS'];

/** Why a gRPC server did not take a request. */
export interface GrpcRefusal {
  readonly name: string;
  readonly message: string;
  readonly retryable: boolean;
  readonly retryAfterMillis: number | undefined;
}

/** The content of each length-delimited field with this number. */
function* fields(message: Uint8Array, number: number): Generator<Buffer, undefined> {
  for (const reader = new ProtobufReader(message); reader.next(); ) {
    if (reader.field === number) yield reader.bytes();
    else reader.skip();
  }
}

function durationMillis(duration: Uint8Array): number {
  let millis = 0;
  for (const reader = new ProtobufReader(duration); reader.next(); ) {
    if (reader.field === 1) millis += Number(reader.int64()) * 1000;
    else if (reader.field === 2) millis += Number(reader.int64()) / 1e6;
    else reader.skip();
  }
  return Math.max(0, millis);
}

/** The delay of the `RetryInfo` among the details of a `google.rpc.Status`, if there is one. */
function retryDelayMillis(status: Uint8Array): number | undefined {
  try {
    for (const detail of fields(status, 3)) {
      const [type] = fields(detail, 1);
      if (!type?.toString().endsWith('/google.rpc.RetryInfo')) continue;
      const [retryInfo] = fields(detail, 2);
      const [delay] = retryInfo ? fields(retryInfo, 1) : [];
      return delay ? durationMillis(delay) : 0;
    }
  } catch {
    // The status code stands without its details.
  }
  return undefined;
}

/** Reads the trailers of a call that did not end with OK. */
export function readRefusal(trailers: Readonly<Record<string, unknown>>): GrpcRefusal {
  const code = String(trailers['grpc-status']);
  const name = NAMES[Number(code)] ?? `status ${code}`;
  const retryAfterMillis = retryDelayMillis(
    Buffer.from(String(trailers['grpc-status-details-bin'] ?? ''), 'base64'),
  );
  const retryable =
    RETRYABLE.includes(name) || (name === 'RESOURCE_EXHAUSTED' && retryAfterMillis !== undefined);
  return {
    name,
    message: percentDecoded(String(trailers['grpc-message'] ?? '')),
    retryable,
    retryAfterMillis,
  };
}
