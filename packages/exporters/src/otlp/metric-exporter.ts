import { writeMetric } from '@spanlight/otlp';
import {
  type Aggregation,
  AggregationTemporality,
  InstrumentType,
  type MetricExporter,
  type Parcel,
  type ResourceMetrics,
} from '@spanlight/sdk';
import { messageOf } from '@spanlight/sdk/internal';
import { choiceOption } from '../transport/options.ts';
import { type Packing, TOO_LARGE } from '../transport/packing.ts';
import { OtlpExporter } from './exporter.ts';
import type { OtlpExporterOptions } from './options.ts';

/** Options of the OTLP metric exporter. */
export interface OtlpMetricExporterOptions extends OtlpExporterOptions {
  /**
   * `'cumulative'` by default. With `'delta'` only up-down counters stay cumulative; with `'lowmemory'`
   * observable counters do too.
   */
  temporality?: 'cumulative' | 'delta' | 'lowmemory' | undefined;
  /** For histograms whose aggregation no view sets; `'explicit-histogram'` by default. */
  histogramAggregation?: 'explicit-histogram' | 'exponential-histogram' | undefined;
}

const { COUNTER, GAUGE, HISTOGRAM, OBSERVABLE_COUNTER, OBSERVABLE_GAUGE } = InstrumentType;

/** A gauge has no temporality in OTLP. As a delta it is sent only if it was set since the last export. */
const DELTA_INSTRUMENTS = {
  cumulative: [],
  delta: [COUNTER, HISTOGRAM, OBSERVABLE_COUNTER, GAUGE, OBSERVABLE_GAUGE],
  lowmemory: [COUNTER, HISTOGRAM],
};

/** Exports metrics with OTLP: over HTTP as protobuf or JSON, over gRPC, or as JSON Lines. */
export class OtlpMetricExporter extends OtlpExporter<ResourceMetrics> implements MetricExporter {
  readonly #deltaInstruments: readonly InstrumentType[];
  readonly #exponential: boolean;

  constructor(options: OtlpMetricExporterOptions = {}) {
    super('metrics', options);
    const temporality = choiceOption('temporality', options.temporality, [
      'cumulative',
      'delta',
      'lowmemory',
    ]);
    const aggregation = choiceOption('histogramAggregation', options.histogramAggregation, [
      'explicit-histogram',
      'exponential-histogram',
    ]);
    this.#deltaInstruments = DELTA_INSTRUMENTS[temporality];
    this.#exponential = aggregation === 'exponential-histogram';
  }

  /** Follows the option `temporality`. */
  selectAggregationTemporality(type: InstrumentType): AggregationTemporality {
    return this.#deltaInstruments.includes(type)
      ? AggregationTemporality.DELTA
      : AggregationTemporality.CUMULATIVE;
  }

  /** Follows the option `histogramAggregation`. */
  selectAggregation(type: InstrumentType): Aggregation {
    return { type: type === HISTOGRAM && this.#exponential ? 'exponential-histogram' : 'default' };
  }

  /** Splits a collection into requests within the size limit, also between the points of one metric. */
  createParcels(metrics: ResourceMetrics): Parcel[] {
    return this.pack(metrics).parcels;
  }

  /** @internal */
  protected pack({ resource, scopeMetrics }: ResourceMetrics): Packing {
    const { packer } = this;
    const packing: Packing = { parcels: [], leftOut: 0, reason: '' };
    let builder = packer.open();
    for (const { scope, metrics } of scopeMetrics) {
      for (const metric of metrics) {
        for (let next = 0; next < metric.dataPoints.length; ) {
          try {
            const room = builder.begin(resource, scope, false);
            let count = writeMetric(builder.writer, metric, next, room);
            if (count === 0 && builder.count > 0) {
              packing.parcels.push(packer.seal(builder));
              builder = packer.open();
              continue;
            }
            if (count === 0) {
              const alone = {
                ...metric,
                dataPoints: metric.dataPoints.slice(next, next + 1),
              } as typeof metric;
              const wholeRoom = builder.begin(resource, scope, true);
              count = writeMetric(builder.writer, alone, 0, wholeRoom);
            }
            if (count === 0) throw new Error(TOO_LARGE);
            builder.commit(count);
            next += count;
          } catch (error) {
            packing.leftOut++;
            packing.reason = messageOf(error);
            next++;
          }
        }
      }
    }
    if (builder.count > 0) packing.parcels.push(packer.seal(builder));
    return packing;
  }
}
