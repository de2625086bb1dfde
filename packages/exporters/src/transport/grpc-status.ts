import { readRetryDelay } from '@spanlight/otlp';
import { percentDecoded } from './headers.ts';

const NAMES = (
  'OK CANCELLED UNKNOWN INVALID_ARGUMENT DEADLINE_EXCEEDED NOT_FOUND ALREADY_EXISTS PERMISSION_DENIED ' +
  'RESOURCE_EXHAUSTED FAILED_PRECONDITION ABORTED OUT_OF_RANGE UNIMPLEMENTED INTERNAL UNAVAILABLE DATA_LOSS UNAUTHENTICATED'
).split(' ');
const RETRYABLE = ['CANCELLED', 'DEADLINE_EXCEEDED', 'ABORTED', 'OUT_OF_RANGE', 'UNAVAILABLE', 'DATA_LOSS'];

/** The codes that gRPC gives to HTTP/2's REFUSED_STREAM, CANCEL, ENHANCE_YOUR_CALM and INADEQUATE_SECURITY. */
const RESETS: Readonly<Record<number, string>> = {
  7: 'UNAVAILABLE',
  8: 'CANCELLED',
  11: 'RESOURCE_EXHAUSTED',
  12: 'PERMISSION_DENIED',
};

/** Why a gRPC server did not take a request. */
export interface GrpcRefusal {
  readonly name: string;
  readonly message: string;
  readonly retryable: boolean;
  readonly retryAfterMillis: number | undefined;
}

/**
 * For a call that the server ended without a status. `code` is the error of HTTP/2, or 0. A call that ends with no
 * error and no message has refused nothing: its answer is lost, as when a proxy's upstream goes away. After a
 * message the server has the request, and a proxy that drops trailers would draw a copy with each retry.
 */
export function readReset(code: number, hasMessage: boolean): GrpcRefusal {
  const name = RESETS[code] ?? 'INTERNAL';
  const message =
    code === 0 ? 'the call ended without a status' : `the stream was reset with HTTP/2 error ${code}`;
  const retryable = code === 0 ? !hasMessage : RETRYABLE.includes(name);
  return { name, message, retryable, retryAfterMillis: undefined };
}

/** Reads the trailers of a call that did not end with OK. */
export function readRefusal(trailers: Readonly<Record<string, unknown>>): GrpcRefusal {
  const code = String(trailers['grpc-status']);
  const name = (/^\d+$/.test(code) ? NAMES[Number(code)] : undefined) ?? `status ${code}`;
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
