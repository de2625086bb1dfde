import { spawnSync } from 'node:child_process';
import { DiagLogLevel, diag } from '@spanlight/api';
import { PrometheusExporter } from '@spanlight/exporters/prometheus';
import { MeterProvider, Resource, TracerProvider } from '@spanlight/sdk';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { promtool, startPrometheus } from '../services/index.ts';

const ODD_TEXT = 'a "quoted" \\ line\nwith 日本語 # {}';
diag.setLogger({}, DiagLogLevel.NONE);

async function service() {
  const exporter = new PrometheusExporter({ host: '127.0.0.1', port: 0 });
  const provider = new MeterProvider({
    resource: new Resource({ 'service.name': 'shop' }),
    readers: [exporter],
  });
  onTestFinished(() => provider.shutdown());
  return { provider, url: await exporter.url() };
}

/** Returns the span in which it measured. */
function recordShop(provider) {
  const meter = provider.getMeter('checkout', '1.0');
  const description = ODD_TEXT;
  return new TracerProvider().getTracer('test').startActiveSpan('request', (span) => {
    for (const status of [200, '200'])
      meter.createCounter('orders', { description }).add(2, { note: ODD_TEXT, status });
    provider.getMeter('returns').createCounter('orders', { description }).add(1);
    const time = meter.createHistogram('order.time', { description, unit: 's' });
    for (const seconds of [0.25, 7]) time.record(seconds, { 'http.route': '/' });
    meter.createUpDownCounter('queue', { description, unit: 'By' }).add(-3);
    meter
      .createObservableGauge('heat', { description, unit: 'Cel' })
      .addCallback((result) => result.observe(21.5));
    return span.spanContext();
  });
}

/** Any names, units and attributes, from a seed. */
function recordAnything(provider) {
  const text = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 6 }),
    fc.constantFrom('a', 'a_total', 'a_sum', 'a.bucket', 'le', '__name__', 'target', '1', 's', '\0', '\r'),
  );
  const create = fc.constantFrom('createCounter', 'createUpDownCounter', 'createHistogram', 'createGauge');
  const attributes = fc.dictionary(text, fc.oneof(text, fc.anything({ maxDepth: 1 })), { maxKeys: 3 });
  const metrics = fc.record({
    scope: text,
    create,
    name: text,
    unit: text,
    description: text,
    attributes,
    value: fc.double(),
  });
  new TracerProvider().getTracer('test').startActiveSpan('request', () => {
    for (const { scope, create, name, attributes, value, ...options } of fc.sample(metrics, 1000)) {
      const instrument = provider.getMeter(scope)[create](name, options);
      instrument[create.endsWith('Counter') ? 'add' : 'record'](value, attributes);
    }
  });
}

async function check(url) {
  const { status, stderr } = spawnSync(promtool(), ['check', 'metrics'], {
    input: await (await fetch(url)).text(),
    encoding: 'utf8',
  });
  return { status, stderr };
}

test('promtool finds nothing to complain of', async () => {
  const { provider, url } = await service();
  recordShop(provider);
  expect(await check(url)).toEqual({ status: 0, stderr: '' });
});

test('promtool parses the exposition of any names, units and attributes', async () => {
  const { provider, url } = await service();
  recordAnything(provider);
  const { status, stderr } = await check(url);
  // 3 is advice on style, and 1 a text that cannot be parsed.
  expect(status, stderr).toBe(3);
});

test('Prometheus scrapes values, labels, metadata and exemplars', async () => {
  const [shop, anything] = [await service(), await service()];
  const { traceId, spanId } = recordShop(shop.provider);
  recordAnything(anything.provider);
  const [shopHost, anythingHost] = [shop, anything].map(({ url }) => new URL(url).host);
  const prometheus = await startPrometheus({ targets: [shopHost, anythingHost] });
  onTestFinished(() => prometheus.stop());
  const api = async (path) => (await (await fetch(`${prometheus.url}/api/v1/${path}`)).json()).data;
  const values = async (query) => (await prometheus.query(query)).map(({ value }) => Number(value[1]));
  await vi.waitUntil(async () => (await values('up')).length === 2, { timeout: 60_000, interval: 250 });

  expect((await api('targets')).activeTargets.map(({ lastError }) => lastError)).toEqual(['', '']);
  expect(await prometheus.query('orders_total{otel_scope_name="checkout"}')).toMatchObject([
    {
      metric: { note: ODD_TEXT, status: '200', otel_scope_version: '1.0' },
      value: [expect.any(Number), '4'],
    },
  ]);
  expect(await values('sum(orders_total)')).toEqual([5]);
  expect(await values('order_time_seconds_sum{http_route="/"}')).toEqual([7.25]);
  expect(await values('histogram_quantile(0.5, order_time_seconds_bucket)')).toEqual([5]);
  expect([await values('queue_bytes'), await values('heat_celsius')]).toEqual([[-3], [21.5]]);
  expect(await values(`target_info{service_name="shop",instance="${shopHost}"}`)).toEqual([1]);
  expect((await api('metadata')).order_time_seconds).toEqual([
    { type: 'histogram', help: ODD_TEXT, unit: 'seconds' },
  ]);
  const exemplars = (await api('query_exemplars?query=order_time_seconds_bucket')).flatMap(
    (series) => series.exemplars,
  );
  expect(exemplars.map(({ value }) => value).sort()).toEqual(['0.25', '7']);
  expect(exemplars[0].labels).toEqual({ trace_id: traceId, span_id: spanId });

  const samples = (
    await (await fetch(anything.url, { headers: { accept: 'application/openmetrics-text' } })).text()
  ).split('\n');
  const exposed = samples.filter((line) => /^[^#]/.test(line)).length;
  // Prometheus adds five series of its own to a target. Fewer would mean that two of ours were the same.
  expect(await values(`count({instance="${anythingHost}"})`)).toEqual([exposed + 5]);
});
