import { ROOT_CONTEXT, trace, ValueType } from '@spanlight/api';
import { OtlpMetricExporter, OtlpSpanExporter } from '@spanlight/exporters/otlp';
import { BatchSpanProcessor, MeterProvider, PeriodicMetricReader, TracerProvider } from '@spanlight/sdk';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { record, spanWith, useReceiver } from './support.ts';

const receiver = useReceiver();
const MIB = 1024 * 1024;
const largest = () => Math.max(...receiver.requests.map(({ bytes }) => bytes.length));

function meters(options, readerOptions = {}) {
  const exporter = new OtlpMetricExporter({ endpoint: receiver.url, ...options });
  return new MeterProvider({ readers: [new PeriodicMetricReader(exporter, readerOptions)] });
}

describe.each(['http/protobuf', 'http/json'])('over %s', (protocol) => {
  test('requests stay under 4 MiB by default, and a span too large by itself costs only itself', async () => {
    const exporter = new OtlpSpanExporter({ endpoint: receiver.url, protocol });
    const provider = new TracerProvider({ spanProcessors: [new BatchSpanProcessor(exporter)] });
    for (const size of [1, 3 * MIB, 5 * MIB, 2 * MIB, MIB, 1])
      provider
        .getTracer('t')
        .startSpan('s', { attributes: { text: 'x'.repeat(size) } })
        .end();
    await provider.shutdown();
    expect(provider.stats()).toMatchObject({ delivered: 5, lostByCause: { 'too-large': 1 } });
    expect(receiver.spans()).toHaveLength(5);
    expect(largest()).toBeLessThanOrEqual(4 * MIB);
  });

  test('no request is larger than maxRequestBytes, whatever the mix of spans and scopes', async () => {
    const shapes = fc.array(fc.tuple(fc.nat(3), fc.nat(300), fc.constantFrom('a', '\x01', '€')), {
      minLength: 1,
      maxLength: 40,
      size: 'max',
    });
    await fc.assert(
      fc.asyncProperty(shapes, fc.integer({ min: 3000, max: 12_000 }), async (shapes, maxRequestBytes) => {
        receiver.requests.length = 0;
        const spans = record((_, provider) => {
          for (const [scope, size, character] of shapes)
            provider.getTracer(`scope ${scope}`).startSpan(character.repeat(size)).end();
        });
        const exporter = new OtlpSpanExporter({ endpoint: receiver.url, protocol, maxRequestBytes });
        expect(await exporter.export(spans)).toEqual({ status: 'success' });
        expect(receiver.spans()).toHaveLength(spans.length);
        expect(largest()).toBeLessThanOrEqual(maxRequestBytes);
        await exporter.shutdown();
      }),
      { numRuns: 25 },
    );
  });

  test('one metric above the limit is split between its points, and only a point too large is lost', async () => {
    const provider = meters({ protocol, maxRequestBytes: 20_000 });
    const counter = provider.getMeter('m').createCounter('hits', { unit: '1' });
    for (let id = 0; id < 1500; id++)
      counter.add(id, { id, pad: 'x'.repeat({ 700: 30_000, 701: 15_000 }[id] ?? 1) });
    provider.getMeter('other').createGauge('level').record(1);
    await provider.shutdown();
    const sums = receiver.metrics().filter(({ name }) => name === 'hits');
    const values = sums.flatMap(({ sum }) => sum.dataPoints.map(({ asDouble }) => asDouble));
    expect(values).toEqual([...Array(1500).keys()].filter((id) => id !== 700));
    for (const part of sums)
      expect(part).toMatchObject({ unit: '1', sum: { isMonotonic: true, aggregationTemporality: 2 } });
    expect(provider.stats()).toMatchObject({ delivered: 1500, lostByCause: { 'too-large': 1 } });
    expect(largest()).toBeLessThanOrEqual(20_000);
  });
});

test('a span that fits as protobuf but not as JSON is refused with both sizes', async () => {
  const exporter = new OtlpSpanExporter({
    endpoint: receiver.url,
    protocol: 'http/json',
    maxRequestBytes: 2000,
  });
  const result = await exporter.export([spanWith({ text: '\x01'.repeat(1000) })]);
  expect(result.error.message).toMatch(/has \d+ bytes as JSON, and maxRequestBytes is 2000/);
  expect(receiver.requests).toEqual([]);
});

test('export() never asks for a retry that would repeat a delivered part', async () => {
  const exporter = new OtlpSpanExporter({ endpoint: receiver.url, maxRequestBytes: 1500 });
  const spans = [1, 2, 3].map(() => spanWith({ text: 'x'.repeat(1000) }));
  receiver.answer = (_, index) => (index === 1 ? undefined : { status: 503 });
  expect(await exporter.export(spans)).toMatchObject({ status: 'failure', retryable: true });
  expect(await exporter.export(spans)).toMatchObject({
    status: 'success',
    rejected: 2,
    message: expect.stringContaining('503'),
  });
});

describe('metrics', () => {
  test.each([
    [undefined, { counter: 2, histogram: 2, observable: 2, updown: 2, observableUpdown: 2 }],
    ['delta', { counter: 1, histogram: 1, observable: 1, updown: 2, observableUpdown: 2 }],
    ['lowmemory', { counter: 1, histogram: 1, observable: 2, updown: 2, observableUpdown: 2 }],
  ])('the temporality preference %s is followed for each instrument', async (temporality, expected) => {
    const provider = meters({ temporality });
    const meter = provider.getMeter('m');
    meter.createCounter('counter').add(1);
    meter.createHistogram('histogram').record(1);
    meter.createUpDownCounter('updown').add(1);
    meter.createObservableCounter('observable').addCallback((result) => result.observe(1));
    meter.createObservableUpDownCounter('observableUpdown').addCallback((result) => result.observe(1));
    await provider.shutdown();
    const seen = receiver
      .metrics()
      .map(({ name, sum, histogram }) => [name, (sum ?? histogram).aggregationTemporality]);
    expect(Object.fromEntries(seen)).toEqual(expected);
  });

  test('the default aggregation of histograms can be exponential', async () => {
    const provider = meters({ histogramAggregation: 'exponential-histogram' });
    provider.getMeter('m').createHistogram('latency').record(3);
    await provider.shutdown();
    expect(receiver.metrics()[0].exponentialHistogram.dataPoints).toMatchObject([
      { count: '1', sum: 3, scale: 20 },
    ]);
  });

  test('exemplars carry their value, time and span for each kind of point', async () => {
    const span = { traceId: 'ab'.repeat(16), spanId: 'cd'.repeat(8) };
    const context = trace.setSpanContext(ROOT_CONTEXT, { ...span, traceFlags: 1 });
    for (const histogramAggregation of ['explicit-histogram', 'exponential-histogram']) {
      const provider = meters({ histogramAggregation });
      provider.getMeter('m').createHistogram('latency').record(1.5, {}, context);
      provider.getMeter('m').createCounter('hits', { valueType: ValueType.INT }).add(2, {}, context);
      await provider.shutdown();
    }
    const exemplars = receiver
      .metrics()
      .flatMap(
        (metric) => (metric.sum ?? metric.histogram ?? metric.exponentialHistogram).dataPoints[0].exemplars,
      );
    const common = { ...span, timeUnixNano: expect.stringMatching(/^\d{19}$/) };
    const pair = [
      { ...common, asDouble: 1.5 },
      { ...common, asInt: '2' },
    ];
    expect(exemplars).toMatchObject([...pair, ...pair]);
  });

  test('an integer sum beyond int64 is sent as a double', async () => {
    const provider = meters({});
    provider
      .getMeter('m')
      .createCounter('huge', { valueType: ValueType.INT })
      .add(2 ** 70);
    await provider.shutdown();
    expect(receiver.metrics()[0].sum.dataPoints[0].asDouble).toBe(2 ** 70);
  });
});
