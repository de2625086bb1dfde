import { failure, messageOf, warn } from '@spanlight/common';
import {
  type OtlpExporterOptions,
  OtlpLogRecordExporter,
  OtlpMetricExporter,
  OtlpSpanExporter,
} from '@spanlight/exporters/otlp';
import {
  BatchLogRecordProcessor,
  type BatchOptions,
  BatchSpanProcessor,
  type LogRecordExporter,
  type LogRecordProcessor,
  type MetricExporter,
  type MetricReader,
  PeriodicMetricReader,
  type SpanExporter,
  type SpanProcessor,
} from '@spanlight/sdk';
import type { Exporter } from '@spanlight/sdk/internal';
import type { LogRecordExporterName, MetricExporterName, SpanExporterName } from '../config/names.ts';
import type { Settings } from '../config/settings.ts';
import { isMainThread } from '../thread.ts';
import { DeferredExporter } from './deferred-exporter.ts';
import { DeferredPrometheusReader } from './deferred-prometheus.ts';

const loadConsole = (): Promise<typeof import('@spanlight/exporters/console')> =>
  import('@spanlight/exporters/console');

/** Someone is watching the console, so its batches hardly wait. */
function batchFor(exporter: unknown, batch: BatchOptions): BatchOptions {
  return exporter === 'console' ? { scheduledDelayMillis: 100, ...batch } : batch;
}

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
    case 'console':
      return new DeferredExporter(loadConsole().then(({ ConsoleSpanExporter }) => new ConsoleSpanExporter()));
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

function logRecordExporterOf(name: LogRecordExporterName, settings: Settings): LogRecordExporter {
  if (name !== 'console') return otlp(OtlpLogRecordExporter, name, settings.logs.otlp, settings);
  return new DeferredExporter(
    loadConsole().then(({ ConsoleLogRecordExporter }) => new ConsoleLogRecordExporter()),
  );
}

function metricExporterOf(
  name: Exclude<MetricExporterName, 'prometheus'>,
  settings: Settings,
): MetricExporter {
  if (name !== 'console') return otlp(OtlpMetricExporter, name, settings.metrics.otlp, settings);
  return new DeferredExporter(loadConsole().then(({ ConsoleMetricExporter }) => new ConsoleMetricExporter()));
}

export function spanProcessorOf(given: SpanExporterName | SpanExporter, settings: Settings): SpanProcessor {
  const exporter = typeof given === 'string' ? spanExporterOf(given, settings) : given;
  return new BatchSpanProcessor(exporter, batchFor(given, settings.traces.batch));
}

export function logRecordProcessorOf(
  given: LogRecordExporterName | LogRecordExporter,
  settings: Settings,
): LogRecordProcessor {
  const exporter = typeof given === 'string' ? logRecordExporterOf(given, settings) : given;
  return new BatchLogRecordProcessor(exporter, batchFor(given, settings.logs.batch));
}

export function metricReaderOf(
  given: MetricExporterName | MetricExporter,
  settings: Settings,
): MetricReader | undefined {
  const { reader, prometheus } = settings.metrics;
  if (given !== 'prometheus')
    return new PeriodicMetricReader(
      typeof given === 'string' ? metricExporterOf(given, settings) : given,
      reader,
    );
  if (isMainThread()) return new DeferredPrometheusReader(prometheus);
  warn(
    'prometheus in a worker',
    "The Prometheus port serves the main thread alone, so this worker's metrics are not there",
  );
  return undefined;
}
