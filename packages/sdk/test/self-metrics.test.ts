import * as conventions from '@opentelemetry/semantic-conventions/incubating';
import { ROOT_CONTEXT, trace } from '@spanlight/api';
import {
  BatchLogRecordProcessor,
  BatchSpanProcessor,
  InMemoryLogRecordExporter,
  InMemoryMetricExporter,
  InMemorySpanExporter,
  LoggerProvider,
  MeterProvider,
  MetricReader,
  PeriodicMetricReader,
  TracerProvider,
} from '@spanlight/sdk';
import { expect, test } from 'vitest';
import { captureWarnings } from './support/warnings.ts';

captureWarnings();

async function reportingSdk(selfMetricsOn = true) {
  const selfMetrics = selfMetricsOn ? () => meterProvider : undefined;
  const tracerProvider = new TracerProvider({
    selfMetrics,
    spanProcessors: [new BatchSpanProcessor(new InMemorySpanExporter(), { maxQueueSize: 2 })],
  });
  const loggerProvider = new LoggerProvider({
    selfMetrics,
    logRecordProcessors: [new BatchLogRecordProcessor(new InMemoryLogRecordExporter())],
  });
  const reader = new MetricReader();
  const meterProvider = new MeterProvider({
    selfMetrics,
    readers: [reader, new PeriodicMetricReader(new InMemoryMetricExporter())],
  });
  await Promise.resolve();

  const tracer = tracerProvider.getTracer('test');
  for (let i = 0; i < 3; i++) tracer.startSpan('ended').end();
  tracer.startSpan('live');
  tracer.startSpan(
    'dropped',
    {},
    trace.setSpanContext(ROOT_CONTEXT, {
      traceId: 'a'.repeat(32),
      spanId: 'b'.repeat(16),
      traceFlags: 0,
      isRemote: true,
    }),
  );
  loggerProvider.getLogger('test').emit({ body: 'queued' });
  await tracerProvider.forceFlush();
  await meterProvider.forceFlush();

  const metrics = (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics);
  return Object.fromEntries(metrics.map(({ descriptor, dataPoints }) => [descriptor.name, dataPoints]));
}

test('the SDK reports on itself through a meter provider that is built after it', async () => {
  const points = await reportingSdk();
  expect(points).toMatchObject({
    'otel.sdk.span.started': [
      {
        value: 4,
        attributes: { 'otel.span.parent.origin': 'none', 'otel.span.sampling_result': 'RECORD_AND_SAMPLE' },
      },
      { value: 1, attributes: { 'otel.span.parent.origin': 'remote', 'otel.span.sampling_result': 'DROP' } },
    ],
    'otel.sdk.span.live': [{ value: 1 }, { value: 0 }],
    'otel.sdk.processor.span.queue.size': [
      { value: 0, attributes: { 'otel.component.name': 'batching_span_processor/0' } },
    ],
    'otel.sdk.processor.span.queue.capacity': [{ value: 2 }],
    'otel.sdk.processor.span.processed': [
      { value: 2 },
      { value: 1, attributes: { 'error.type': 'queue_full' } },
    ],
    'otel.sdk.exporter.span.exported': [{ value: 2 }],
    'otel.sdk.exporter.span.inflight': [{ value: 0 }],
    'otel.sdk.log.created': [{ value: 1 }],
    'otel.sdk.processor.log.queue.size': [{ value: 1 }],
    'otel.sdk.exporter.operation.duration': [{ value: { count: 1 } }, { value: { count: 1 } }],
    'otel.sdk.metric_reader.collection.duration': [{ value: { count: 1 } }],
  });
  expect(points['otel.sdk.exporter.metric_data_point.exported'][0].value).toBeGreaterThan(10);
});

test('the SDK has every otel.sdk metric of the semantic conventions, under their attribute names', async () => {
  const points = await reportingSdk();
  const names = Object.values(conventions);
  const keys = Object.values(points)
    .flat()
    .flatMap(({ attributes }) => Object.keys(attributes));
  expect(Object.keys(points)).toHaveLength(17);
  expect([...Object.keys(points), ...keys].filter((name) => !names.includes(name))).toEqual([]);
});

test('the SDK does not report on itself unless asked to', async () => {
  expect(await reportingSdk(false)).toEqual({});
});
