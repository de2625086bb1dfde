import { type Deadline, failure, type Outcome, SUCCESS, withDeadline, worstOf } from '../common/lifecycle.ts';
import { countOption, exporterOption, invalidOption, millisOption } from '../common/options.ts';
import { messageOf } from '../common/report.ts';
import { backgroundTimer } from '../common/timers.ts';
import type { Parcel } from '../export/exporter.ts';
import { flushThrough, shutDownThrough } from '../export/exporter-lifecycle.ts';
import { type DeliveryStats, Ledger, type LossCause } from '../export/ledger.ts';
import { type DeliveryOptions, Outbox } from '../export/outbox.ts';
import type { MetricSource } from './collection.ts';
import { AggregationTemporality, type MetricData, type ResourceMetrics } from './data.ts';
import type { MetricExporter } from './exporter.ts';
import { countPoints, parcelsOf, select, split } from './parcels.ts';
import { MetricReader, type MetricReaderOptions } from './reader.ts';

/** Options of a `PeriodicMetricReader`. `temporality` and `aggregation` are the exporter's by default. */
export interface PeriodicMetricReaderOptions extends MetricReaderOptions, DeliveryOptions {
  /** 60 s by default. With `Infinity`, only a flush or the shutdown exports. */
  exportIntervalMillis?: number | undefined;
  /** The most points in one export; unlimited by default. */
  maxExportBatchSize?: number | undefined;
  /** Once this many bytes wait for the backend, further delta points are lost, and reported; 32 MiB by default. */
  maxQueueBytes?: number | undefined;
}

/** The cumulative points of one collection, which may fill several parcels. */
interface Round {
  hasBegun: boolean;
}

/** A flush or a shutdown is often cut short by a signal, so without a timeout it plans for this one. */
const ASSUMED_TIMEOUT_MILLIS = 2000;

const isDelta = (metric: MetricData): boolean =>
  metric.aggregationTemporality === AggregationTemporality.DELTA;

/** Collects at an interval, at each flush and at shutdown, and delivers to an exporter. */
export class PeriodicMetricReader extends MetricReader {
  override readonly componentType: string = 'periodic_metric_reader';
  /** @internal */
  readonly ledger: Ledger = new Ledger('data point');
  /** @internal */
  readonly outbox: Outbox;
  /** @internal */
  readonly exporter: MetricExporter;
  readonly #intervalMillis: number;
  readonly #batchSize: number;
  readonly #maxBytes: number;
  readonly #rounds = new WeakMap<Parcel, Round>();
  #timer: NodeJS.Timeout | undefined;
  #closing: Promise<Outcome> | undefined;

  constructor(exporter: MetricExporter, options: PeriodicMetricReaderOptions = {}) {
    exporterOption(exporter, 'fromOtelMetricExporter');
    super({
      ...options,
      temporality: options.temporality ?? ((type) => exporter.selectAggregationTemporality?.(type)),
      aggregation: options.aggregation ?? ((type) => exporter.selectAggregation?.(type)),
    });
    this.exporter = exporter;
    this.#intervalMillis = millisOption('exportIntervalMillis', options.exportIntervalMillis, 60_000);
    if (this.#intervalMillis === 0) throw invalidOption('exportIntervalMillis', 'more than 0', 0);
    this.#batchSize = countOption('maxExportBatchSize', options.maxExportBatchSize, Infinity, 1);
    this.#maxBytes = countOption('maxQueueBytes', options.maxQueueBytes, 32 * 1024 * 1024, 1);
    // One request at a time, whatever the exporter allows: backends refuse points that come out of order.
    this.outbox = new Outbox(this.ledger, { ...options, concurrency: 1 });
  }

  /** Counts data points. A cumulative point that replaces an undelivered one is counted in its stead. */
  stats(): DeliveryStats {
    return this.ledger.stats(this.outbox.count);
  }

  /** Collects now, and delivers that and all that still waits. */
  override forceFlush(deadline?: Deadline): Promise<Outcome> {
    if (this.#closing !== undefined) return withDeadline(deadline, () => this.#closing?.then(() => SUCCESS));
    return flushThrough(this.outbox, this.exporter, deadline, ({ timeoutMillis }) =>
      this.#export(timeoutMillis ?? ASSUMED_TIMEOUT_MILLIS),
    );
  }

  /** Collects and delivers one last time. */
  override shutdown(deadline?: Deadline): Promise<Outcome> {
    if (this.#closing !== undefined) return withDeadline(deadline, () => this.#closing);
    clearTimeout(this.#timer);
    this.#closing = shutDownThrough(this.outbox, this.exporter, deadline, ({ timeoutMillis }) => {
      const exported = this.#export(timeoutMillis ?? ASSUMED_TIMEOUT_MILLIS);
      super.shutdown();
      return exported;
    });
    return this.#closing;
  }

  /** @internal */
  override attach(source: MetricSource): void {
    super.attach(source);
    this.#schedule(this.#intervalMillis);
  }

  #schedule(delayMillis: number): void {
    if (this.#closing !== undefined || delayMillis === Infinity) return;
    this.#timer = backgroundTimer(delayMillis, async () => {
      const started = performance.now();
      await this.#export(undefined);
      this.#schedule(Math.max(this.#intervalMillis - (performance.now() - started), 1));
    });
  }

  async #export(timeoutMillis: number | undefined): Promise<Outcome> {
    const { resourceMetrics } = await this.collectInBackground(timeoutMillis);
    const count = countPoints(resourceMetrics);
    this.ledger.recorded += count;
    if (this.outbox.isAbandoned)
      return this.#lose(count, 'shutdown', 'the collection did not finish in time');
    const deltas = select(resourceMetrics, isDelta);
    const totals = select(resourceMetrics, (metric) => !isDelta(metric));
    if (totals.scopeMetrics.length === 0) return this.#postDeltas(deltas);
    if (deltas.scopeMetrics.length === 0) return this.#postTotals(totals);
    // Both kinds share a request while all is well. In an outage they part, so that totals can be replaced.
    if (this.outbox.count === 0 && this.outbox.problem === undefined) return this.#post(resourceMetrics);
    return worstOf([this.#postDeltas(deltas), this.#postTotals(totals)]);
  }

  #postDeltas(deltas: ResourceMetrics): Outcome {
    if (this.outbox.bytes < this.#maxBytes) return this.#post(deltas);
    const detail = this.outbox.problem ?? 'they come faster than the exporter sends them';
    return this.#lose(countPoints(deltas), 'queue-full', detail);
  }

  /** Newer totals include the older ones, which therefore need not wait for the backend any longer. */
  #postTotals(totals: ResourceMetrics): Outcome {
    const newest: Round = { hasBegun: false };
    const before = this.outbox.count;
    const outcome = this.#post(totals, newest);
    if (this.outbox.count === before) return outcome;
    // A round that is under way may finish, or a slow backend would never get to see the last parcels of any.
    const mayFinish = this.outbox.problem === undefined && this.#closing === undefined;
    this.outbox.supersede((parcel) => {
      const round = this.#rounds.get(parcel);
      return round !== undefined && round !== newest && !(round.hasBegun && mayFinish);
    });
    return outcome;
  }

  #post(collected: ResourceMetrics, round?: Round): Outcome {
    const outcomes = split(collected, this.#batchSize).map((part) => {
      let left = countPoints(part);
      try {
        for (const parcel of parcelsOf(part, this.exporter)) {
          left -= parcel.count;
          this.outbox.post(round === undefined ? parcel : this.#inRound(parcel, round));
        }
        return this.#lose(left, 'too-large', 'it does not fit in a request by itself');
      } catch (error) {
        return this.#lose(left, 'export-failed', `it could not be encoded: ${messageOf(error)}`);
      }
    });
    return worstOf(outcomes);
  }

  #inRound(parcel: Parcel, round: Round): Parcel {
    const watched: Parcel = {
      count: parcel.count,
      bytes: parcel.bytes,
      send(signal) {
        round.hasBegun = true;
        return parcel.send(signal);
      },
    };
    this.#rounds.set(watched, round);
    return watched;
  }

  #lose(count: number, cause: LossCause, detail: string): Outcome {
    this.ledger.lose(count, cause, detail);
    return count === 0 ? SUCCESS : failure(new Error(detail));
  }
}
