import { ROOT_CONTEXT, trace, ValueType } from '@spanlight/api';
import { OtlpLogRecordExporter, OtlpMetricExporter, OtlpSpanExporter } from '@spanlight/exporters/otlp';
import { ZipkinExporter } from '@spanlight/exporters/zipkin';
import {
  BatchLogRecordProcessor,
  LoggerProvider,
  MeterProvider,
  PeriodicMetricReader,
  Resource,
} from '@spanlight/sdk';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { makeCertificates, startRecordingCollector } from '../services/index.ts';
import { itemsOf } from '../support/index.ts';
import { exportTrace, LINKED, nanos, VALUES } from './recorded.ts';
import { PROTOCOLS } from './support.ts';

const SUCCESS = { status: 'success' };
const ids = { traceId: 'ab'.repeat(16), spanId: 'cd'.repeat(8) };
const inSpan = trace.setSpanContext(ROOT_CONTEXT, { ...ids, traceFlags: 1 });

/** What the Collector wrote for one service, once there are `count` items. */
function written(collector, signal, service, count) {
  return vi.waitFor(() => {
    const all = collector.read(signal).flatMap((request) => itemsOf(signal, request));
    const items = all.filter(({ resource }) => resource['service.name'] === service);
    expect(items).toHaveLength(count);
    return items;
  }, 30_000);
}

describe.each([
  ['in plain text', false],
  ['with gzip and mutual TLS', true],
])('the OpenTelemetry Collector, %s,', (_, secure) => {
  let collector;
  let tls;
  beforeAll(async () => {
    tls = secure ? await makeCertificates() : undefined;
    collector = await startRecordingCollector({ tls, requireClientCertificate: secure });
  });
  afterAll(() => collector.stop());

  describe.each(PROTOCOLS)('over %s', (protocol) => {
    const resource = new Resource({ 'service.name': protocol });
    const options = () => ({
      protocol,
      endpoint: protocol === 'grpc' ? collector.otlpGrpcUrl : collector.otlpHttpUrl,
      ...(secure && { compression: 'gzip', tls: { ca: tls.ca, cert: tls.client.cert, key: tls.client.key } }),
    });

    test('writes the spans that were recorded', async () => {
      const { root, child, outcome } = await exportTrace(new OtlpSpanExporter(options()), protocol);
      expect(outcome).toEqual(SUCCESS);
      const common = (span) => ({
        traceId: span.spanContext().traceId,
        spanId: span.spanContext().spanId,
        name: span.name,
        flags: 0x101,
        startTimeUnixNano: nanos(span.startTime),
        endTimeUnixNano: nanos(span.endTime),
        scope: { name: 'shop', version: '1.2.3' },
        resource: span.resource.attributes,
      });
      const { spanId } = root.spanContext();
      expect(await written(collector, 'traces', protocol, 2)).toEqual([
        {
          ...common(child),
          kind: 3,
          parentSpanId: spanId,
          attributes: {},
          events: [
            { name: 'declined', timeUnixNano: nanos(child.events[0].time), attributes: { attempt: 2 } },
          ],
          links: [{ ...LINKED, flags: 0x301, attributes: { why: 'retry' } }],
          status: { code: 2, message: 'no funds' },
        },
        { ...common(root), kind: 2, attributes: VALUES, status: {} },
      ]);
    });

    test('writes the log records that were emitted', async () => {
      const logRecordProcessors = [new BatchLogRecordProcessor(new OtlpLogRecordExporter(options()))];
      const provider = new LoggerProvider({ resource, logRecordProcessors });
      const record = {
        severityNumber: 13,
        severityText: 'WARN',
        eventName: 'order',
        body: VALUES,
        attributes: VALUES,
      };
      provider.getLogger('shop').emit({
        ...record,
        context: inSpan,
        timestamp: [1_700_000_000, 1],
        observedTimestamp: [1_700_000_000, 2],
      });
      expect(await provider.shutdown()).toEqual(SUCCESS);
      expect(await written(collector, 'logs', protocol, 1)).toEqual([
        {
          ...record,
          ...ids,
          flags: 1,
          timeUnixNano: '1700000000000000001',
          observedTimeUnixNano: '1700000000000000002',
          scope: { name: 'shop' },
          resource: expect.objectContaining(resource.attributes),
        },
      ]);
    });

    test('writes the metrics that were measured', async () => {
      const provider = new MeterProvider({
        resource,
        readers: [new PeriodicMetricReader(new OtlpMetricExporter({ ...options(), temporality: 'delta' }))],
        views: [{ instrumentName: 'spread', aggregation: { type: 'exponential-histogram', maxScale: 0 } }],
      });
      const meter = provider.getMeter('shop');
      meter.createCounter('orders', { unit: '{order}', description: 'Paid' }).add(1.5, { shop: 'a' }, inSpan);
      meter.createUpDownCounter('stock', { valueType: ValueType.INT }).add(-3);
      meter.createGauge('level').record(0.5);
      const latency = meter.createHistogram('latency', { advice: { explicitBucketBoundaries: [1, 10] } });
      const spread = meter.createHistogram('spread');
      for (const value of [0, 0.3, 3, 3]) for (const histogram of [latency, spread]) histogram.record(value);
      expect(await provider.shutdown()).toEqual(SUCCESS);
      const metrics = await written(collector, 'metrics', protocol, 5);
      const distribution = { count: '4', sum: 6.3, min: 0, max: 3 };
      expect(Object.fromEntries(metrics.map((metric) => [metric.name, metric]))).toMatchObject({
        orders: {
          unit: '{order}',
          description: 'Paid',
          sum: {
            aggregationTemporality: 1,
            isMonotonic: true,
            dataPoints: [
              { asDouble: 1.5, attributes: { shop: 'a' }, exemplars: [{ ...ids, asDouble: 1.5 }] },
            ],
          },
        },
        stock: { sum: { aggregationTemporality: 2, dataPoints: [{ asInt: '-3' }] } },
        level: { gauge: { dataPoints: [{ asDouble: 0.5 }] } },
        latency: {
          histogram: {
            dataPoints: [{ ...distribution, explicitBounds: [1, 10], bucketCounts: ['2', '2', '0'] }],
          },
        },
        spread: {
          exponentialHistogram: {
            dataPoints: [
              {
                ...distribution,
                zeroCount: '1',
                positive: { offset: -2, bucketCounts: ['1', '0', '0', '2'] },
              },
            ],
          },
        },
      });
    });
  });
});

test('the OpenTelemetry Collector writes the spans that were sent as Zipkin', async () => {
  const collector = await startRecordingCollector();
  onTestFinished(() => collector.stop());
  const exporter = new ZipkinExporter({ url: collector.zipkinUrl });
  const { root, child, outcome } = await exportTrace(exporter, 'zipkin', { route: '/é' });
  expect(outcome).toEqual(SUCCESS);
  const spans = await written(collector, 'traces', 'zipkin', 2);
  const { traceId, spanId } = root.spanContext();
  const [charge, checkout] = ['charge', 'checkout'].map((name) => spans.find((span) => span.name === name));
  expect(checkout).toMatchObject({ traceId, spanId, kind: 2, attributes: { route: '/é' } });
  expect(charge).toMatchObject({
    traceId,
    spanId: child.spanContext().spanId,
    parentSpanId: spanId,
    kind: 3,
    status: { code: 2 },
  });
  expect(charge.events).toHaveLength(1);
  expect(Math.abs(Number(BigInt(checkout.startTimeUnixNano) - BigInt(nanos(root.startTime))))).toBeLessThan(
    1000,
  );
});
