import { failure, outcomeOf, pluginOption, SUCCESS } from '@spanlight/common';
import type { ExportResult, LogRecordExporter, MetricExporter, SpanExporter } from '@spanlight/sdk';
import type { Exporter } from '@spanlight/sdk/internal';
import { fromOtelAggregation } from './aggregations.ts';
import {
  type OtelExporter,
  type OtelLogRecordExporter,
  type OtelMetricExporter,
  type OtelSpanExporter,
  SUCCEEDED,
} from './shapes.ts';

/** A failure is final: an official exporter does its own retries, and does not say whether more would help. */
function adapt<Ours, Theirs>(
  exporter: OtelExporter<Theirs>,
  convert: (ours: Ours) => Theirs,
): Exporter<Ours> {
  pluginOption('exporter', exporter, 'export', 'shutdown');
  return {
    export: (payload): Promise<ExportResult> =>
      new Promise<ExportResult>((resolve, reject) => {
        const returned: unknown = exporter.export(convert(payload), ({ code, error }) =>
          resolve(code === SUCCEEDED ? SUCCESS : failure(error ?? `${exporter.constructor.name} failed`)),
        );
        // Some are written as async functions, whose rejection would end the process.
        Promise.resolve(returned).catch(reject);
      }).catch(failure),
    forceFlush: () => outcomeOf(() => exporter.forceFlush?.()),
    shutdown: () => outcomeOf(() => exporter.shutdown()),
  };
}

/** Lets one of our span processors export through an official exporter. */
export function fromOtelSpanExporter(exporter: OtelSpanExporter): SpanExporter {
  return adapt(exporter, (spans) => [...spans]);
}

/** Lets one of our log record processors export through an official exporter. */
export function fromOtelLogRecordExporter(exporter: OtelLogRecordExporter): LogRecordExporter {
  return adapt(exporter, (records) => [...records]);
}

/** Lets our periodic reader export through an official exporter, in the temporality and aggregation it asks for. */
export function fromOtelMetricExporter(exporter: OtelMetricExporter): MetricExporter {
  const adapted: MetricExporter = adapt(exporter, (metrics) => metrics);
  const temporalityOf = exporter.selectAggregationTemporality?.bind(exporter);
  const aggregationOf = exporter.selectAggregation?.bind(exporter);
  if (temporalityOf) adapted.selectAggregationTemporality = temporalityOf;
  if (aggregationOf) adapted.selectAggregation = (type) => fromOtelAggregation(aggregationOf(type));
  return adapted;
}
