import type {
  Deadline,
  DeliveryStats,
  MetricExporter,
  Outcome,
  ResourceMetrics,
  RetryOptions,
} from '@spanlight/sdk';
import {
  Closing,
  countPoints,
  flushThrough,
  Ledger,
  messageOf,
  Outbox,
  parcelsOf,
  shutDownThrough,
} from '@spanlight/sdk/internal';

const MAX_BYTES = 32 * 1024 * 1024;

/** Delivers the collections of an official reader, with our retries and our account of losses. */
export class MetricQueue {
  private readonly ledger = new Ledger('data point');
  private readonly outbox: Outbox;
  private closing: Closing | undefined = undefined;

  constructor(
    private readonly exporter: MetricExporter,
    options: { retry?: RetryOptions | undefined },
  ) {
    this.outbox = new Outbox(this.ledger, { ...options, concurrency: exporter.concurrency });
  }

  add(metrics: ResourceMetrics): void {
    const count = countPoints(metrics);
    this.ledger.recorded += count;
    if (this.closing !== undefined) this.ledger.lose(count, 'shutdown', 'collected after shutdown');
    else if (this.outbox.bytes >= MAX_BYTES) {
      this.ledger.lose(count, 'queue-full', this.outbox.problem ?? 'the exporter is too slow');
    } else if (count > 0) this.post(metrics, count);
  }

  stats(): DeliveryStats {
    return this.ledger.stats(this.outbox.count);
  }

  forceFlush(deadline?: Deadline): Promise<Outcome> {
    return this.closing?.forceFlush(deadline) ?? flushThrough(this.outbox, this.exporter, deadline);
  }

  shutdown(): Promise<Outcome> {
    this.closing ??= new Closing(shutDownThrough(this.outbox, this.exporter, undefined));
    return this.closing.outcome;
  }

  private post(metrics: ResourceMetrics, count: number): void {
    let left = count;
    try {
      for (const parcel of parcelsOf(metrics, this.exporter)) {
        left -= parcel.count;
        this.outbox.post(parcel);
      }
      this.ledger.lose(left, 'too-large', 'it does not fit in a request by itself');
    } catch (error) {
      this.ledger.lose(left, 'export-failed', `it could not be encoded: ${messageOf(error)}`);
    }
  }
}
