import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { createServer, get as httpGet } from 'node:http';
import { setImmediate } from 'node:timers/promises';
import { PrometheusExporter } from '@spanlight/exporters/prometheus';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { negotiate } from '../../src/prometheus/negotiation.ts';
import { exposing } from './support.ts';

const TEXT = 'text/plain; version=0.0.4; charset=utf-8';

async function listening(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return server.address().port;
}

test.each([
  ['', TEXT],
  ['text/html,*/*;q=0.8', TEXT],
  ['application/openmetrics-text;q=0.2,text/plain;q=0.9', TEXT],
  ['application/openmetrics-text;q=0', TEXT],
  ['application/openmetrics-text;version=2.0.0', TEXT],
  [
    'application/openmetrics-text;version=0.0.1',
    'application/openmetrics-text; version=0.0.1; charset=utf-8',
  ],
  [
    'application/vnd.google.protobuf;q=0.7,application/openmetrics-text;version=1.0.0;q=0.5,text/plain;q=0.3',
    'application/openmetrics-text; version=1.0.0; charset=utf-8; escaping=underscores',
  ],
])('Accept: %j is answered with %s', async (accept, type) => {
  expect((await exposing().get({ accept })).headers.get('content-type')).toBe(type);
});

test('no Accept header can reach the response', () => {
  const prefix = fc.constantFrom(
    '',
    'text/plain;',
    'application/openmetrics-text;version=',
    'text/plain;version=1.0.0;escaping=',
  );
  fc.assert(
    fc.property(prefix, fc.string({ unit: 'binary' }), (start, rest) => {
      expect(negotiate(start + rest).contentType).toMatch(
        /^[a-z/-]+; version=[\d.]+; charset=utf-8(; escaping=underscores)?$/,
      );
    }),
  );
});

test.each([
  ['gzip', 'gzip'],
  ['identity, gzip;q=0', null],
])('Accept-Encoding: %s is honoured', async (accepted, encoding) => {
  const { meter, get } = exposing();
  meter.createGauge('gauge').record(1);
  const response = await get({ 'accept-encoding': accepted });
  expect([response.headers.get('content-encoding'), await response.text()]).toEqual([
    encoding,
    '# TYPE gauge gauge\ngauge 1\n',
  ]);
});

test('a URL that cannot be parsed gets 400, and the server keeps serving', async () => {
  const { exporter } = exposing();
  const url = await exporter.url();
  const status = async (options) => (await once(httpGet(url, options), 'response'))[0].resume().statusCode;
  expect(await status({ path: 'http://' })).toBe(400);
  expect(await status({ path: '/other' })).toBe(404);
  expect(await status({ method: 'POST' })).toBe(405);
  expect(await status({ method: 'HEAD' })).toBe(200);
  expect(await status({ path: '/metrics?a=b' })).toBe(200);
});

test('the server is on loopback by default, and closes at shutdown', async () => {
  const { provider, exporter, get } = exposing({ host: undefined });
  expect(await exporter.url()).toMatch(/^http:\/\/(127\.0\.0\.1|\[::1\]):\d+\/metrics$/);
  expect((await get()).status).toBe(200);
  expect(await provider.shutdown()).toEqual({ status: 'success' });
  await expect(get()).rejects.toThrow();
});

test('HTTP instrumentation is told to leave the server alone', async () => {
  const servers = [];
  const onRequest = ({ server }) => servers.push(server);
  subscribe('http.server.request.start', onRequest);
  onTestFinished(() => unsubscribe('http.server.request.start', onRequest));
  await exposing().get();
  expect(servers.map((server) => server[Symbol.for('spanlight.untraced')])).toEqual([true]);
});

test('a port in use is reported, and the application runs on', async () => {
  const { provider, exporter, warnings } = exposing({ port: await listening() });
  expect(await exporter.url()).toBeUndefined();
  expect(warnings).toEqual([expect.stringContaining('EADDRINUSE')]);
  expect(await provider.shutdown()).toEqual({ status: 'success' });
});

test("the handler serves from the application's own server, until shutdown", async () => {
  const { provider, meter, exporter } = exposing({ listen: false });
  const url = `http://127.0.0.1:${await listening(exporter.handler)}/any/path`;
  meter.createGauge('gauge').record(1);
  expect([await exporter.url(), await (await fetch(url)).text()]).toEqual([
    undefined,
    '# TYPE gauge gauge\ngauge 1\n',
  ]);
  await provider.shutdown();
  expect((await fetch(url)).status).toBe(503);
});

test("a callback that hangs cannot use up the scraper's timeout", async () => {
  const { meter, get } = exposing({ callbackTimeoutMillis: Infinity });
  meter.createObservableGauge('stuck').addCallback(() => new Promise(() => {}));
  meter.createGauge('gauge').record(1);
  expect(await (await get({ 'x-prometheus-scrape-timeout-seconds': '0.02' })).text()).toContain('gauge 1');
});

test('scrapes that overlap share one collection', async () => {
  const { meter, exporter } = exposing({ listen: false });
  let arrived = 0;
  const port = await listening((request, response) => {
    arrived++;
    exporter.handler(request, response);
  });
  const callback = vi.fn(() => vi.waitUntil(() => arrived === 3, 30_000));
  meter.createObservableGauge('slow').addCallback(callback);
  await Promise.all([1, 2, 3].map(() => fetch(`http://127.0.0.1:${port}`)));
  expect(callback).toHaveBeenCalledOnce();
});

test('the application runs while a large response is written, and scrapes meanwhile share it', async () => {
  const { meter, exporter } = exposing({ listen: false });
  const gauge = meter.createGauge('gauge');
  const ids = Array.from({ length: 100 }, (_, id) => id);
  for (const id of ids) gauge.record(1, { id });
  const scrape = () =>
    new Promise((end) => exporter.handler({ method: 'GET', headers: {} }, { writeHead() {}, end }));
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now++);
  onTestFinished(() => clock.mockRestore());
  const first = scrape();
  for (let turn = 0; turn < 5; turn++) await setImmediate();
  expect(await Promise.race([first, 'unfinished'])).toBe('unfinished');
  expect(await scrape()).toBe(await first);
  expect(String(await first)).toBe(
    `# TYPE gauge gauge\n${ids.map((id) => `gauge{id="${id}"} 1\n`).join('')}`,
  );
});

test('its own metrics name it as the semantic conventions do', async () => {
  const { provider, scrape } = exposing({ provider: { selfMetrics: () => provider } });
  await scrape();
  expect((await scrape()).join()).toContain('otel_component_type="prometheus_http_text_metric_exporter"');
});

test.each([
  ['listen', 'false'],
  ['scopeInfo', 0],
  ['port', 70_000],
  ['port', '9464'],
  ['host', ''],
  ['translationStrategy', 'none'],
  ['resourceConstantLabels', 'region'],
])('a %s of %j throws', (name, value) => {
  expect(() => new PrometheusExporter({ listen: false, [name]: value })).toThrow(`${name} must be`);
});
