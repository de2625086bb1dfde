import { diag, propagation, ROOT_CONTEXT, SeverityNumber, trace } from '@spanlight/api';
import { BatchSpanProcessor } from '@spanlight/bridge/sdk-trace';
import { ConsoleSpanExporter } from '@spanlight/exporters/console';
import { OtlpMetricExporter, OtlpSpanExporter } from '@spanlight/exporters/otlp';
import { PrometheusExporter } from '@spanlight/exporters/prometheus';
import { ZipkinExporter } from '@spanlight/exporters/zipkin';
import { instrumentFetch, instrumentRuntime } from '@spanlight/instrumentation';
import { instrumentRedis } from '@spanlight/instrumentation/libraries';
import { B3Propagator, JaegerPropagator } from '@spanlight/propagators';
import { ProbabilisticSampler, samplerControl } from '@spanlight/sampling';
import * as sdk from '@spanlight/sdk';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { startReceiver } from '../support/index.ts';

let warnings;
beforeEach(() => {
  warnings = [];
  diag.setLogger({ warn: (text) => warnings.push(text), error: (text) => warnings.push(text) });
});
afterEach(() => diag.disable());

const view = (aggregation) => ({ views: [{ instrumentName: '*', aggregation }] });

test.each([
  [
    'TracerProvider has no option spanProcessor, and ignores it. Did you mean spanProcessors?',
    () => new sdk.TracerProvider({ spanProcessor: {} }),
  ],
  ['spanLimits has no option events', () => new sdk.TracerProvider({ spanLimits: { events: 1 } })],
  [
    'generalLimits.attributeCountLimit',
    () => new sdk.TracerProvider({ generalLimits: { attributeCountLimit: -1 } }),
  ],
  ['LoggerProvider has no option level', () => new sdk.LoggerProvider({ level: 9 })],
  ['ignores its processors', () => new sdk.LoggerProvider({ processors: [{}] })],
  ['MeterProvider has no option reader', () => new sdk.MeterProvider({ reader: {} })],
  [
    'views[0].aggregation has no option buckets',
    () => new sdk.MeterProvider(view({ type: 'explicit-histogram', buckets: [1] })),
  ],
  [
    'Ignoring views[0].aggregation.options',
    () => new sdk.MeterProvider(view({ type: 'explicit-histogram', options: { boundaries: 1 } })),
  ],
  [
    'BatchSpanProcessor has no option delay',
    () => new sdk.BatchSpanProcessor(new sdk.InMemorySpanExporter(), { delay: 1 }),
  ],
  [
    'ProbabilisticSampler has no option rootOnly',
    () => new ProbabilisticSampler({ probability: 1, rootOnly: true }),
  ],
  ['OTLP exporter has no option httpAgentOptions', () => new OtlpSpanExporter({ httpAgentOptions: {} })],
  ['tls has no option pfx', () => new OtlpMetricExporter({ tls: { pfx: '' } })],
  ['ZipkinExporter has no option endpoint', () => new ZipkinExporter({ endpoint: '' })],
  ['B3Propagator has no option multi', () => new B3Propagator({ multi: true })],
  ['no valid header name', () => new JaegerPropagator('a b')],
  ['PrometheusExporter has no option path', () => new PrometheusExporter({ listen: false, path: '/' })],
  ['console exporter has no option out', () => new ConsoleSpanExporter({ out: process.stderr })],
  ['instrumentFetch has no option redact', () => instrumentFetch({ redact: [] }).disable()],
  ['instrumentRuntime has no option precision', () => instrumentRuntime({ precision: 1 }).disable()],
  ['MetricReader has no option interval', () => new sdk.MetricReader({ interval: 1 })],
  [
    'PeriodicMetricReader has no option interval',
    () => new sdk.PeriodicMetricReader(new sdk.InMemoryMetricExporter(), { interval: 1 }),
  ],
  ['ignores its official options', () => new sdk.MetricReader({ cardinalityLimits: { default: -1 } })],
  [
    'BatchSpanProcessor has no option size',
    () => new BatchSpanProcessor({ export() {}, shutdown() {} }, { size: 1 }),
  ],
  ['samplerControl has no option tokn', () => samplerControl({ swap() {}, reset() {} }, { tokn: 'a' })],
])('warns, and does not throw: %s', (text, build) => {
  build();
  expect(warnings).toEqual([expect.stringContaining(text)]);
});

test('a database instrumentation warns of an unknown option', () => {
  instrumentRedis(undefined, { requireParentSpan: true }).disable();
  expect(warnings[0]).toContain('has no option requireParentSpan');
});

test('a reader takes the official producers and cardinality limits', async () => {
  const scopeMetrics = [{ scope: { name: 'other' }, metrics: [] }];
  const reader = new sdk.MetricReader({
    metricProducers: [{ collect: async () => ({ resourceMetrics: { scopeMetrics } }) }],
    cardinalityLimits: { upDownCounter: 1, default: 2 },
  });
  const meter = new sdk.MeterProvider({ readers: [reader] }).getMeter('app');
  for (const instrument of [meter.createUpDownCounter('open'), meter.createCounter('all')])
    for (const id of [1, 2, 3, 4]) instrument.add(1, { id });
  const [own, other] = (await reader.collect()).resourceMetrics.scopeMetrics;
  // Each has its overflow series too.
  expect(own.metrics.map(({ dataPoints }) => dataPoints.length)).toEqual([2, 3]);
  expect(other.scope.name).toBe('other');
});

test("a tracer provider's general limits yield to its span limits", () => {
  const generalLimits = { attributeValueLengthLimit: 2, attributeCountLimit: 1 };
  const provider = new sdk.TracerProvider({ generalLimits, spanLimits: { attributeCountLimit: 2 } });
  const span = provider
    .getTracer('app')
    .startSpan('work', { attributes: { a: 'one', b: 'two', c: 'three' } });
  expect(span.attributes).toEqual({ a: 'on', b: 'tw' });
});

test("a tracer provider's flush ends after forceFlushTimeoutMillis", async () => {
  const spanProcessors = [{ onEnd() {}, forceFlush: () => new Promise(() => {}) }];
  const provider = new sdk.TracerProvider({ spanProcessors, forceFlushTimeoutMillis: 1 });
  const late = new Promise((resolve) => setTimeout(resolve, 5000).unref());
  expect(await Promise.race([provider.forceFlush(), late])).toEqual({ status: 'timeout' });
});

test('a logger provider takes processors, a configurator and a meter provider', async () => {
  const exporter = new sdk.InMemoryLogRecordExporter();
  const reader = new sdk.MetricReader();
  const configs = { off: { disabled: true }, loud: { minimumSeverity: SeverityNumber.DEBUG } };
  const provider = new sdk.LoggerProvider({
    processors: [new sdk.SimpleLogRecordProcessor(exporter)],
    minimumSeverity: SeverityNumber.ERROR,
    loggerConfigurator: ({ name }) => configs[name],
    meterProvider: new sdk.MeterProvider({ readers: [reader] }),
  });
  for (const name of ['off', 'loud', 'other'])
    for (const level of ['INFO', 'ERROR'])
      provider.getLogger(name).emit({ body: `${name} ${level}`, severityNumber: SeverityNumber[level] });
  expect(exporter.getFinishedLogRecords().map(({ body }) => body)).toEqual([
    'loud INFO',
    'loud ERROR',
    'other ERROR',
  ]);
  await new Promise(setImmediate);
  expect(JSON.stringify(await reader.collect())).toContain('otel.sdk.log.created');
  expect(warnings).toEqual([]);
});

test('the propagators write and read the headers that official options name', () => {
  const parent = { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags: 1 };
  const baggage = propagation.createBaggage({ team: { value: 'pay' } });
  const context = propagation.setBaggage(trace.setSpanContext(ROOT_CONTEXT, parent), baggage);
  const jaeger = new JaegerPropagator({ customTraceHeader: 'my-id', customBaggageHeaderPrefix: 'my.ctx' });
  const headers = {};
  jaeger.inject(context, headers);
  new B3Propagator({ injectEncoding: 1 }).inject(context, headers);
  expect(Object.keys(headers)).toEqual([
    'my-id',
    'my.ctx-team',
    'x-b3-traceid',
    'x-b3-spanid',
    'x-b3-sampled',
  ]);
  const read = jaeger.extract(ROOT_CONTEXT, { ...headers, 'myxctx-other': '1' });
  expect(trace.getSpanContext(read)).toMatchObject(parent);
  expect(propagation.getBaggage(read).getAllEntries()).toEqual([['team', { value: 'pay' }]]);
});

test("the Prometheus exporter and a view's aggregation take the official options", async () => {
  const exporter = new PrometheusExporter({
    host: '127.0.0.1',
    port: 0,
    endpoint: 'stats',
    prefix: 'shop',
    appendTimestamp: true,
    withoutScopeInfo: true,
    withoutTargetInfo: true,
    withResourceConstantLabels: /^team$/,
  });
  const provider = new sdk.MeterProvider({
    readers: [exporter],
    resource: new sdk.Resource({ team: 'pay' }),
    ...view({ type: 'explicit-histogram', options: { boundaries: [3] } }),
  });
  onTestFinished(() => provider.shutdown());
  provider.getMeter('app').createHistogram('items').record(2);
  expect(await exporter.url()).toMatch(/\/stats$/);
  expect(await (await fetch(await exporter.url())).text()).toMatch(
    /^# TYPE shop_items histogram\nshop_items_bucket\{team="pay",le="3"\} 1 \d{13}\n/,
  );
  expect(await new PrometheusExporter({ preventServerStart: true }).url()).toBeUndefined();
  expect(warnings).toEqual([]);
});

test('the OTLP exporters take the official options', async () => {
  const backend = await startReceiver();
  onTestFinished(() => backend.stop());
  const exporter = new OtlpSpanExporter({
    endpoint: backend.url,
    headers: { a: '1' },
    userAgent: 'shop/2',
    concurrencyLimit: 9,
  });
  const provider = new sdk.TracerProvider({ spanProcessors: [new sdk.BatchSpanProcessor(exporter)] });
  provider.getTracer('app').startSpan('work').end();
  await provider.shutdown();
  expect(backend.requests).toMatchObject([
    { headers: { a: '1', 'user-agent': expect.stringMatching(/^shop\/2 /) } },
  ]);
  expect(exporter.concurrency).toBe(9);
  expect(new OtlpMetricExporter({ temporalityPreference: 0 }).selectAggregationTemporality('COUNTER')).toBe(
    sdk.AggregationTemporality.DELTA,
  );
  expect(warnings).toEqual([]);
});
