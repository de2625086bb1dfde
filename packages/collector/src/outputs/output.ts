import { type Lifecycle, monotonicMillis } from '@spanlight/common';
import { RefusedError } from '@spanlight/exporters/internal';
import type { Signal } from '@spanlight/otlp';
import type { Deadline, DeliveryStats, ExportResult, Outcome } from '@spanlight/sdk';
import { Outbox } from '@spanlight/sdk/internal';

/** Where one signal of one exporter goes. It makes a single attempt, like any exporter. */
export interface Destination extends Partial<Lifecycle> {
  /** Such as `otlp`, or `otlp/2` for the second of its kind. */
  readonly name: string;
  readonly signal: Signal;
  readonly concurrency?: number | undefined;
  /** It only shows the data, so its health says nothing about whether the data is safe. */
  readonly isViewer?: boolean;
  /** Throws if it can already tell that it will not work. */
  start?(): void;
  /** `request` is OTLP/protobuf. */
  send(request: Uint8Array, signal: AbortSignal): Promise<ExportResult>;
}

/** An OTLP/protobuf request on its way out. All outputs share its bytes. */
export interface Shipment {
  readonly request: Uint8Array;
  readonly count: number;
}

export interface OutputLimits {
  readonly maxBytes: number;
  readonly outageMillis: number;
  readonly retryMillis: number;
  /** The data comes from Kafka, where it can wait: only a fault of the data itself is a reason to give it up. */
  readonly isLossless: boolean;
}

export const NOUNS = { traces: 'span', metrics: 'data point', logs: 'log record' };
/** What a place in the queue costs beside the request. */
const ENTRY_BYTES = 1024;
/** The refusals that blame the data. Any other, such as 401 or a full disk, an operator can mend. */
const BAD_DATA: unknown[] = [400, 413, 422, 'INVALID_ARGUMENT', 'RESOURCE_EXHAUSTED'];

function blamesData(error: Error): boolean {
  return error instanceof RefusedError && BAD_DATA.includes(error.status);
}

/** A destination with a queue, retries and an account of its own, so that a slow one holds up no other. */
export class Output {
  private readonly outbox: Outbox;
  private failingSince = Infinity;

  constructor(
    readonly destination: Destination,
    private readonly limits: OutputLimits,
  ) {
    this.outbox = new Outbox(NOUNS[destination.signal], destination, {
      concurrency: destination.concurrency,
      retry: { budgetMillis: limits.isLossless ? Infinity : limits.retryMillis },
      // Each destination has a timeout of its own.
      exportTimeoutMillis: Infinity,
    });
    this.outbox.onAttempt = (_result, millis): void => {
      const isFailing = this.outbox.problem !== undefined && this.outbox.count > 0;
      this.failingSince = isFailing ? Math.min(this.failingSince, monotonicMillis() - millis) : Infinity;
    };
  }

  get bytes(): number {
    return this.outbox.bytes;
  }

  get isFull(): boolean {
    return this.outbox.bytes >= this.limits.maxBytes;
  }

  /** Why it should be given nothing more for now, if so. Senders read this, so it names no address. */
  congestion(): string | undefined {
    const { name } = this.destination;
    if (monotonicMillis() - this.failingSince >= this.limits.outageMillis)
      return `the ${name} backend is down`;
    return this.isFull ? `the queue of the ${name} exporter is full` : undefined;
  }

  /** Queues a shipment, full or not. `onSettled` hears when it is delivered, or refused for good. */
  post({ request, count }: Shipment, onSettled: () => void): void {
    this.outbox.ledger.recorded += count;
    this.outbox.post({
      count,
      bytes: request.length + ENTRY_BYTES,
      send: async (signal): Promise<ExportResult> => {
        const result = await this.destination.send(request, signal);
        if (result.status === 'failure' && this.limits.isLossless && !blamesData(result.error))
          return { ...result, retryable: true };
        const isFinal = result.status === 'success' || (result.status === 'failure' && !result.retryable);
        if (isFinal && !signal.aborted) onSettled();
        return result;
      },
    });
  }

  /** Books a shipment as lost to this output. */
  skip({ count }: Shipment): void {
    this.outbox.ledger.recorded += count;
    const detail = this.outbox.problem ?? 'it is too slow';
    this.outbox.ledger.lose(
      count,
      'queue-full',
      `the ${this.destination.name} exporter fell behind: ${detail}`,
    );
  }

  stats(): DeliveryStats {
    return this.outbox.stats();
  }

  shutdown(deadline?: Deadline): Promise<Outcome> {
    return this.outbox.shutdown(deadline);
  }
}
