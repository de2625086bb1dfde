import type { Signal } from '@spanlight/otlp';
import type { Rejection } from '@spanlight/otlp/decode';

/** Where the receivers hand their requests. */
export interface Intake {
  /** Takes an OTLP/protobuf request, or throws a `Refusal` and takes none of it. Keeps no view of it. */
  accept(signal: Signal, request: Uint8Array): Rejection | undefined;
}

/** How long a sender that is refused for now should wait. */
export const RETRY_SECONDS = 1;
