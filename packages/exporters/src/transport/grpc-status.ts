import { readRetryDelay } from '@spanlight/otlp';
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

/** Reads the trailers of a call that did not end with OK. */
export function readRefusal(trailers: Readonly<Record<string, unknown>>): GrpcRefusal {
  const code = String(trailers['grpc-status']);
  const name = NAMES[Number(code)] ?? `status ${code}`;
  const retryAfterMillis = readRetryDelay(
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
