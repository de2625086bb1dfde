import {
  type OtlpExporterOptions,
  OtlpLogRecordExporter,
  OtlpMetricExporter,
  OtlpSpanExporter,
} from '@spanlight/exporters/otlp';
import {
  BatchLogRecordProcessor,
  BatchSpanProcessor,
  type LogRecordExporter,
  type LogRecordProcessor,
  type MetricExporter,
  type MetricReader,
  PeriodicMetricReader,
  type SpanExporter,
  type SpanProcessor,
} from '@spanlight/sdk';
import { type Exporter, failure, messageOf, warn } from '@spanlight/sdk/internal';
import type { LogExporterName, MetricExporterName, SpanExporterName } from '../config/names.ts';
import type { Settings } from '../config/settings.ts';
import { DeferredExporter } from './deferred-exporter.ts';

/** Variables that are each valid may still not fit together, as a certificate and another's key. */
function otlp<Options extends OtlpExporterOptions, Built>(
  Otlp: new (options: Options) => Built,
  name: 'otlp' | 'otlp/stdout',
  options: Options,
  settings: Settings,
): Built | Exporter<unknown> {
  try {
    return new Otlp(name === 'otlp' ? options : { ...options, output: process.stdout });
  } catch (cause) {
    if (settings.otlp !== undefined) throw new TypeError(`otlp: ${messageOf(cause)}`, { cause });
    const problem = `The OTEL_EXPORTER_OTLP_* variables cannot be used: ${messageOf(cause)}`;
    warn('otlp variables', problem);
    return { export: async () => failure(problem) };
  }
}

function spanExporterOf(name: SpanExporterName, settings: Settings): SpanExporter {
  const { traces } = settings;
  switch (name) {
    case 'zipkin':
      return new DeferredExporter(
        import('@spanlight/exporters/zipkin').then(({ ZipkinExporter }) => new ZipkinExporter(traces.zipkin)),
      );
    case 'xray':
      return new DeferredExporter(
        import('@spanlight/exporters/xray').then(
          ({ XRayExporter }) => new XRayExporter({ address: traces.xrayAddress }),
        ),
      );
    default:
      return otlp(OtlpSpanExporter, name, traces.otlp, settings);
  }
}

export function spanProcessorOf(given: SpanExporterName | SpanExporter, settings: Settings): SpanProcessor {
  const exporter = typeof given === 'string' ? spanExporterOf(given, settings) : given;
  return new BatchSpanProcessor(exporter, settings.traces.batch);
}

export function logRecordProcessorOf(
  given: LogExporterName | LogRecordExporter,
  settings: Settings,
): LogRecordProcessor {
  const { logs } = settings;
  const exporter =
    typeof given === 'string' ? otlp(OtlpLogRecordExporter, given, logs.otlp, settings) : given;
  return new BatchLogRecordProcessor(exporter, logs.batch);
}

export function metricReaderOf(
  given: MetricExporterName | MetricExporter,
  settings: Settings,
): MetricReader | undefined {
  const { metrics } = settings;
  const exporter =
    typeof given === 'string' ? otlp(OtlpMetricExporter, given, metrics.otlp, settings) : given;
  return new PeriodicMetricReader(exporter, metrics.reader);
}
