import { createTraceState, ROOT_CONTEXT, SpanKind, trace, ValueType } from '@opentelemetry/api';
import {
  ProtobufLogsSerializer,
  ProtobufMetricsSerializer,
  ProtobufTraceSerializer,
} from '@opentelemetry/otlp-transformer';
import { resourceFromAttributes } from '@opentelemetry/resources';
import * as logs from '@opentelemetry/sdk-logs';
import * as metrics from '@opentelemetry/sdk-metrics';
import * as traces from '@opentelemetry/sdk-trace-base';
import { OtlpLogRecordExporter, OtlpMetricExporter, OtlpSpanExporter } from '@spanlight/exporters/otlp';
import { describe, expect, test } from 'vitest';
import { decodeRequest, withoutDefaults } from '../../../../e2e/support/otlp.ts';
import { record, useReceiver } from './support.ts';

const receiver = useReceiver();
const schemaUrl = 'https://opentelemetry.io/schemas/1.30.0';
const resource = resourceFromAttributes({ 'service.name': 'shop', replicas: 3 }, { schemaUrl });
const attributes = {
  text: 'héllo 🌍',
  empty: '',
  zero: 0,
  negative: -7,
  large: 2 ** 53,
  real: 0.25,
  no: false,
  list: ['a', 'b'],
  long: 'x'.repeat(20_000),
};
const remote = {
  traceId: '0af7651916cd43dd8448eb211c80319c',
  spanId: 'b7ad6b7169203331',
  traceFlags: 1,
  isRemote: true,
  traceState: createTraceState('vendor=1'),
};
const inRemote = trace.setSpanContext(ROOT_CONTEXT, remote);
const spanLimits = {
  attributeCountLimit: 9,
  eventCountLimit: 2,
  linkCountLimit: 1,
  attributePerEventCountLimit: 1,
  attributePerLinkCountLimit: 1,
};

function makeSpans(provider) {
  const tracers = [provider.getTracer('http', '1.0.0', { schemaUrl }), provider.getTracer('db')];
  for (const kind of [
    SpanKind.INTERNAL,
    SpanKind.SERVER,
    SpanKind.CLIENT,
    SpanKind.PRODUCER,
    SpanKind.CONSUMER,
  ]) {
    const links = [1, 2].map((n) => ({ context: remote, attributes: { n, over: true } }));
    const span = tracers[kind % 2].startSpan(
      `span ${kind}`,
      { kind, attributes, links },
      kind ? inRemote : ROOT_CONTEXT,
    );
    span.setAttribute('over', 1);
    for (const n of [1, 2, 3]) span.addEvent('event', { n, over: true });
    span.setStatus({ code: kind % 3, message: 'why' });
    span.end();
  }
}

function officialSpans() {
  const memory = new traces.InMemorySpanExporter();
  const spans = [];
  const collect = Object.assign(new traces.SimpleSpanProcessor(memory), {
    onEnd: (span) => spans.push(span),
  });
  makeSpans(new traces.BasicTracerProvider({ resource, spanLimits, spanProcessors: [collect] }));
  return spans;
}

function officialLogs() {
  const records = [];
  const collect = { onEmit: (record) => records.push(record), async forceFlush() {}, async shutdown() {} };
  const provider = new logs.LoggerProvider({ resource, processors: [collect] });
  const body = { user: { id: 7, tags: ['a', 1.5, true] }, raw: new Uint8Array([0, 255]) };
  const logger = provider.getLogger('app', '2', { schemaUrl });
  logger.emit({ body, attributes, severityNumber: 17, severityText: 'ERROR', eventName: 'login' });
  provider.getLogger('other').emit({ body: 'plain', timestamp: 1_700_000_000_123 });
  logger.emit({ body: 0, context: inRemote });
  return records;
}

async function officialMetrics(temporality) {
  const reader = new metrics.PeriodicExportingMetricReader({
    exporter: new metrics.InMemoryMetricExporter(temporality),
  });
  const views = [
    { instrumentName: 'exponential', aggregation: { type: metrics.AggregationType.EXPONENTIAL_HISTOGRAM } },
  ];
  const provider = new metrics.MeterProvider({ resource, views, readers: [reader] });
  const meter = provider.getMeter('app', '2', { schemaUrl });
  meter
    .createCounter('counter', { unit: 'By', description: 'Bytes', valueType: ValueType.INT })
    .add(2 ** 40, attributes);
  meter.createUpDownCounter('updown', { valueType: ValueType.INT }).add(-5);
  provider.getMeter('other').createGauge('gauge').record(0);
  for (const histogram of [meter.createHistogram('explicit'), meter.createHistogram('exponential')])
    for (const value of [0, 1e-30, 0.5, 7, 7, 1e30]) histogram.record(value, { route: '/' });
  const { resourceMetrics } = await reader.collect();
  await provider.shutdown();
  return resourceMetrics;
}

describe.each(['http/protobuf', 'http/json'])('%s equals the official encoding', (protocol) => {
  const cases = [
    ['spans of the official SDK', 'traces', OtlpSpanExporter, ProtobufTraceSerializer, officialSpans],
    [
      'our spans',
      'traces',
      OtlpSpanExporter,
      ProtobufTraceSerializer,
      () => record((_, provider) => makeSpans(provider), { resource, spanLimits }),
    ],
    ['log records', 'logs', OtlpLogRecordExporter, ProtobufLogsSerializer, officialLogs],
    ['delta metrics', 'metrics', OtlpMetricExporter, ProtobufMetricsSerializer, () => officialMetrics(0)],
    [
      'cumulative metrics',
      'metrics',
      OtlpMetricExporter,
      ProtobufMetricsSerializer,
      () => officialMetrics(1),
    ],
  ];

  test.each(cases)('of %s', async (_, signal, Exporter, serializer, make) => {
    const payload = await make();
    const exporter = new Exporter({ endpoint: receiver.url, protocol });
    expect(await exporter.export(payload)).toEqual({ status: 'success' });
    const expected = decodeRequest(signal, serializer.serializeRequest(payload));
    expect(JSON.stringify(expected).length).toBeGreaterThan(20_000);
    expect(receiver.requests.map(({ body }) => withoutDefaults(body))).toEqual([withoutDefaults(expected)]);
  });
});
