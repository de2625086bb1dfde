import { type Outcome, SUCCESS } from '@spanlight/common';
import type { ExportResult } from '../export/exporter.ts';
import { AggregationTemporality, type InstrumentType, type ResourceMetrics } from './data.ts';
import type { Aggregation, MetricExporter } from './exporter.ts';

/** Keeps every export, for tests. */
export class InMemoryMetricExporter implements MetricExporter {
  readonly #temporality: AggregationTemporality;
  #exports: ResourceMetrics[] = [];

  constructor(temporality: AggregationTemporality = AggregationTemporality.CUMULATIVE) {
    this.#temporality = temporality;
  }

  async export(metrics: ResourceMetrics): Promise<ExportResult> {
    this.#exports.push(metrics);
    return SUCCESS;
  }

  selectAggregationTemporality(): AggregationTemporality {
    return this.#temporality;
  }

  selectAggregation(_type?: InstrumentType): Aggregation {
    return { type: 'default' };
  }

  /** The exports so far, oldest first. */
  getMetrics(): ResourceMetrics[] {
    return this.#exports.slice();
  }

  /** Forgets what was exported. Shutdown does not, so that a test can look afterwards. */
  reset(): void {
    this.#exports = [];
  }

  async forceFlush(): Promise<Outcome> {
    return SUCCESS;
  }

  async shutdown(): Promise<Outcome> {
    return SUCCESS;
  }
}
