import type { Lifecycle } from '../common/lifecycle.ts';

/** How one attempt to export ended. */
export type ExportResult =
  | {
      readonly status: 'success';
      /** How many items the backend refused for good while it took the rest. */
      readonly rejected?: number | undefined;
      /** The backend's reason or warning. */
      readonly message?: string | undefined;
    }
  | {
      readonly status: 'failure';
      /** Its message is shown to the operator, so it must hold no credentials. */
      readonly error: Error;
      /** Whether the same data may be sent again. */
      readonly retryable?: boolean | undefined;
      readonly retryAfterMillis?: number | undefined;
      /** No connection could be made at all. */
      readonly unreachable?: boolean | undefined;
    }
  | { readonly status: 'timeout' };

/**
 * Sends telemetry somewhere. It makes one attempt and says how that went: the processor or reader that calls
 * it owns the retries, the backoff and the count of what was lost.
 */
export interface Exporter<Payload> extends Partial<Lifecycle> {
  /** Stops its I/O when `signal` aborts. Given a signal, it should not keep the process alive. */
  export(payload: Payload, signal?: AbortSignal): Promise<ExportResult>;
  /** How many exports may be in flight at once; 1 by default. */
  readonly concurrency?: number | undefined;
  /** Its `otel.component.type` in the SDK's own metrics; the name of its class by default. */
  readonly componentType?: string | undefined;
}

/** Items that are ready to go in one request, which can be sent again after a failure. */
export interface Parcel {
  readonly count: number;
  /** The memory that it holds. */
  readonly bytes: number;
  send(signal: AbortSignal): Promise<ExportResult>;
}

/** A parcel that is being filled. */
export interface Batch<Item> {
  readonly count: number;
  readonly bytes: number;
  /** Returns false, and stays as it was, if the item would make the request too large. */
  add(item: Item): boolean;
  /** Called once, and never on an empty batch. */
  seal(): Parcel;
}

/** An exporter of spans or log records. */
export interface ItemExporter<Item> extends Exporter<readonly Item[]> {
  /**
   * Lets the queue encode each item as it ends and skip `export`. The item then dies young, the queue knows
   * its size in bytes, and no pause is needed to encode a whole batch.
   */
  createBatch?(): Batch<Item>;
}
