import { OtlpLogRecordExporter, OtlpMetricExporter, OtlpSpanExporter } from '@spanlight/exporters/otlp';
import {
  BatchLogRecordProcessor,
  BatchSpanProcessor,
  LoggerProvider,
  MeterProvider,
  PeriodicMetricReader,
  Resource,
  TracerProvider,
} from '@spanlight/sdk';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startGrpcReceiver, startReceiver } from '../support/index.ts';

const MAX_BYTES = 8000;
const IDS = Array.from({ length: 120 }, (_, id) => id);
const attributesOf = (id, bytes = 200) => ({ id, padding: 'x'.repeat(bytes) });
const resource = new Resource({ 'service.name': 'shop' });

/** Each gives a provider, a way to record one item in one of three scopes, and the items that arrived. */
const SIGNALS = {
  spans(options, receiver, wrap) {
    const processor = new BatchSpanProcessor(wrap(new OtlpSpanExporter(options)));
    const provider = new TracerProvider({ resource, spanProcessors: [processor] });
    const record = (attributes) =>
      provider
        .getTracer(`${attributes.id % 3}`)
        .startSpan('a', { attributes })
        .end();
    return { provider, record, arrived: () => receiver.spans() };
  },
  logs(options, receiver, wrap) {
    const processor = new BatchLogRecordProcessor(wrap(new OtlpLogRecordExporter(options)));
    const provider = new LoggerProvider({ resource, logRecordProcessors: [processor] });
    const record = (attributes) => provider.getLogger(`${attributes.id % 3}`).emit({ attributes });
    return { provider, record, arrived: () => receiver.logs() };
  },
  metrics(options, receiver, wrap) {
    const reader = new PeriodicMetricReader(wrap(new OtlpMetricExporter(options)), { temporality: () => 0 });
    const provider = new MeterProvider({ resource, readers: [reader] });
    const record = (attributes) => {
      const meter = provider.getMeter(`${attributes.id % 3}`);
      if (attributes.id % 2) meter.createCounter('sum').add(1, attributes);
      else meter.createHistogram('histogram').record(1, attributes);
    };
    const pointsOf = ({ sum, histogram, ...metric }) => {
      const { dataPoints, aggregationTemporality } = sum ?? histogram;
      expect([metric.name, aggregationTemporality]).toEqual([sum ? 'sum' : 'histogram', 1]);
      return dataPoints.map((point) => ({ ...metric, ...point }));
    };
    return { provider, record, arrived: () => receiver.metrics().flatMap(pointsOf) };
  },
};

const bare = (exporter) => exporter;
const wrapped = (exporter) => ({
  export: (items, signal) => exporter.export(items, signal),
  shutdown: () => exporter.shutdown(),
});

describe.each([
  ['http/protobuf', 'the exporter', bare],
  ['http/protobuf', 'a wrapper', wrapped],
  ['http/json', 'the exporter', bare],
  ['grpc', 'the exporter', bare],
])('a backend with a size limit, over %s through %s', (protocol, _, wrap) => {
  test.each(Object.keys(SIGNALS))('gets all %s that fit, and soon refuses no more', async (signal) => {
    const refusal =
      protocol === 'grpc' ? { status: 8, message: 'received message larger than max' } : { status: 413 };
    const answer = ({ bytes }) => (bytes.length > MAX_BYTES ? refusal : undefined);
    const receiver = await (protocol === 'grpc' ? startGrpcReceiver : startReceiver)({ answer });
    onTestFinished(() => receiver.stop());
    const { provider, record, arrived } = SIGNALS[signal](
      { protocol, endpoint: receiver.url },
      receiver,
      wrap,
    );
    const refusals = () => receiver.requests.filter(({ accepted }) => !accepted).length;

    for (const id of IDS) record(attributesOf(id));
    expect(await provider.forceFlush()).toEqual({ status: 'success' });
    const items = arrived().map(({ attributes, scope, resource }) => [
      Number(attributes.id),
      scope.name,
      resource['service.name'],
    ]);
    expect(items.sort((a, b) => a[0] - b[0])).toEqual(IDS.map((id) => [id, `${id % 3}`, 'shop']));

    const before = refusals();
    for (const id of IDS) record(attributesOf(id));
    await provider.forceFlush();
    expect([before > 0, refusals()]).toEqual([true, before]);

    for (const id of IDS) record(attributesOf(id, id === 7 ? MAX_BYTES : 10));
    await provider.shutdown();
    expect(provider.stats()).toMatchObject({
      delivered: 3 * IDS.length - 1,
      lostByCause: { 'too-large': 1 },
    });
    expect(arrived()).toHaveLength(3 * IDS.length - 1);
  });
});

test('a spent quota is not taken for a size limit', async () => {
  const receiver = await startGrpcReceiver({ answer: () => ({ status: 8, message: 'Quota exceeded' }) });
  onTestFinished(() => receiver.stop());
  const { provider, record } = SIGNALS.spans({ protocol: 'grpc', endpoint: receiver.url }, receiver, bare);
  for (const id of IDS) record(attributesOf(id));
  await provider.shutdown();
  expect(receiver.requests).toHaveLength(1);
});
