import type {
  Deadline,
  DeliveryStats,
  MetricExporter,
  Outcome,
  Parcel,
  ResourceMetrics,
  RetryOptions,
} from '@spanlight/sdk';
import { flushThrough, Ledger, messageOf, Outbox, shutDownThrough } from '@spanlight/sdk/internal';

const MAX_BYTES = 32 * 1024 * 1024;
/** Roughly what a point that is not encoded holds on the heap. */
const POINT_BYTES = 300;

/** Delivers the collections of an official reader, with our retries and our account of losses. */
export class MetricQueue {
  private readonly ledger = new Ledger('data point');
  private readonly outbox: Outbox;
  private closing: Promise<Outcome> | undefined = undefined;

  constructor(
    private readonly exporter: MetricExporter,
    options: { retry?: RetryOptions | undefined },
  ) {
    this.outbox = new Outbox(this.ledger, { ...options, concurrency: exporter.concurrency });
  }

  add(metrics: ResourceMetrics): void {
    const count = metrics.scopeMetrics
      .flatMap((scope) => scope.metrics)
      .reduce((sum, metric) => sum + metric.dataPoints.length, 0);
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
    return flushThrough(this.outbox, this.exporter, deadline);
  }

  shutdown(): Promise<Outcome> {
    this.closing ??= shutDownThrough(this.outbox, this.exporter, undefined);
    return this.closing;
  }

  private post(metrics: ResourceMetrics, count: number): void {
    let parcels: Parcel[];
    try {
      parcels = this.exporter.createParcels?.(metrics) ?? [
        { count, bytes: count * POINT_BYTES, send: (signal) => this.exporter.export(metrics, signal) },
      ];
    } catch (error) {
      this.ledger.lose(count, 'export-failed', `they could not be encoded: ${messageOf(error)}`);
      return;
    }
    const fitted = parcels.reduce((sum, parcel) => sum + parcel.count, 0);
    this.ledger.lose(count - fitted, 'too-large', 'it does not fit in a request by itself');
    for (const parcel of parcels) this.outbox.post(parcel);
  }
}
