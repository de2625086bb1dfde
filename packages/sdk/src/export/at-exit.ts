import type { ExportResult, Parcel } from './exporter.ts';
import type { LossCause } from './loss-report.ts';

/** A parcel that is still held when the process ends. One call of `accept` or `lose` settles it. */
export interface Leftover {
  readonly parcel: Parcel;
  /** An attempt has begun, whose answer will never be read. */
  readonly isInFlight: boolean;
  accept(rejected: number, message: string | undefined): void;
  lose(cause: LossCause, detail: string): void;
}

/** A request as plain data, for another thread to send. */
export interface Handover {
  readonly status: 'handed-over';
  /** What that thread builds its transport from; the same object for all requests of an exporter. */
  readonly destination: object;
  readonly body: Uint8Array;
}

/** An exporter that can deliver although the event loop will not turn again. */
export interface ExitExporter {
  /** Delivers at once, or says how another thread can. Gives undefined, or throws the reason, if neither works. */
  sendAtExit?(leftover: Leftover): ExportResult | Handover | undefined;
}
