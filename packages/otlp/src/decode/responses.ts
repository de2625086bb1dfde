import { ProtobufWriter } from '../protobuf/writer.ts';
import type { Signal } from '../signals.ts';

/** Items that were left out of a request that was otherwise taken. */
export interface Rejection {
  readonly count: number;
  readonly message: string;
}

const REJECTED = { traces: 'rejectedSpans', metrics: 'rejectedDataPoints', logs: 'rejectedLogRecords' };
const FULL_SUCCESS = new Uint8Array(0);

/** An `Export*ServiceResponse`, which in protobuf is the same for all signals. */
export function encodeResponse(rejection: Rejection | undefined): Uint8Array {
  if (rejection === undefined) return FULL_SUCCESS;
  const writer = new ProtobufWriter();
  const partialSuccess = writer.begin(1);
  writer.varint(1, rejection.count);
  writer.string(2, rejection.message);
  writer.end(partialSuccess);
  return writer.finish();
}

export function jsonResponse(signal: Signal, rejection: Rejection | undefined): string {
  if (rejection === undefined) return '{}';
  const partialSuccess = { [REJECTED[signal]]: String(rejection.count), errorMessage: rejection.message };
  return JSON.stringify({ partialSuccess });
}

/** A `google.rpc.Status`, with a `RetryInfo` if there is a delay. */
export function encodeStatus(code: number, message: string, retrySeconds?: number): Uint8Array {
  const writer = new ProtobufWriter();
  writer.varint(1, code);
  writer.string(2, message);
  if (retrySeconds !== undefined) {
    const detail = writer.begin(3);
    writer.string(1, 'type.googleapis.com/google.rpc.RetryInfo');
    const retryInfo = writer.begin(2);
    const delay = writer.begin(1);
    writer.varint(1, retrySeconds);
    for (const start of [delay, retryInfo, detail]) writer.end(start);
  }
  return writer.finish();
}
