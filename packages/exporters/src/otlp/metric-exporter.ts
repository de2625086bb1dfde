import { choiceOption } from '@spanlight/common';
import { pointsOf, writePoints } from '@spanlight/otlp';
import {
  type Aggregation,
  AggregationTemporality,
  InstrumentType,
  type MetricExporter,
  type Parcel,
  type ResourceMetrics,
} from '@spanlight/sdk';
import { preferredTemporality } from '../official-options.ts';
import { type LeaveOut, pack } from '../request-exporter.ts';
import { OtlpExporter } from './exporter.ts';
import type { OtlpExporterOptions } from './options.ts';

/** Options of the OTLP metric exporter. */
export interface OtlpMetricExporterOptions extends OtlpExporterOptions {
  /** The official `AggregationTemporalityPreference`, which `temporality` overrides. */
  temporalityPreference?: number | undefined;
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
    const temporality = choiceOption('temporality', options.temporality ?? preferredTemporality(options), [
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
    return this.parcelsOf(metrics, () => {});
  }

  /** @internal */
  protected parcelsOf(metrics: ResourceMetrics, leaveOut: LeaveOut): Parcel[] {
    return pack(pointsOf(metrics), () => this.batchOf(writePoints), leaveOut);
  }
}
