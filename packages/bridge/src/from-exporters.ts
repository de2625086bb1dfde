import { fromOfficialExporter, pluginOption } from '@spanlight/common';
import type { LogRecordExporter, MetricExporter, SpanExporter } from '@spanlight/sdk';
import type { OtelExporter, OtelLogRecordExporter, OtelMetricExporter, OtelSpanExporter } from './shapes.ts';

function adapt(exporter: OtelExporter<never>): SpanExporter & LogRecordExporter & MetricExporter {
  return fromOfficialExporter(
    pluginOption('exporter', exporter as OtelExporter<object>, 'export', 'shutdown'),
  );
}

/** Lets one of our span processors export through an official exporter. */
export function fromOtelSpanExporter(exporter: OtelSpanExporter): SpanExporter {
  return adapt(exporter);
}

/** Lets one of our log record processors export through an official exporter. */
export function fromOtelLogRecordExporter(exporter: OtelLogRecordExporter): LogRecordExporter {
  return adapt(exporter);
}

/** Lets our periodic reader export through an official exporter, in the temporality and aggregation it asks for. */
export function fromOtelMetricExporter(exporter: OtelMetricExporter): MetricExporter {
  return adapt(exporter);
}
