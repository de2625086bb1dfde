import { ZipkinExporter } from '@spanlight/exporters/zipkin';
import { BatchSpanProcessor, Resource, TracerProvider } from '@spanlight/sdk';
import { expect, test, vi } from 'vitest';
import { record, startZipkin } from './support.ts';

function work(tracer, sizes) {
  for (const size of sizes) tracer.startSpan('work', { attributes: { text: 'é'.repeat(size / 2) } }).end();
}
const spansOf = (...sizes) => record((tracer) => work(tracer, sizes));

test('posts JSON to the URL, with headers and gzip', async () => {
  const zipkin = await startZipkin();
  await zipkin.exporter({ headers: { 'x-tenant': 'acme' }, compression: 'gzip' }).export(spansOf(0));
  const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip', 'x-tenant': 'acme' };
  expect(zipkin.requests).toMatchObject([
    { method: 'POST', url: '/api/v2/spans', headers, spans: [{ name: 'work' }] },
  ]);
});

test.each([
  [503, true],
  [400, false],
])('makes one attempt, and says whether %i may be retried', async (status, retryable) => {
  const zipkin = await startZipkin(status);
  const result = await zipkin.exporter().export(spansOf(0));
  expect(result).toMatchObject({
    status: 'failure',
    retryable,
    error: { message: expect.stringContaining('not today') },
  });
  expect(zipkin.requests).toHaveLength(1);
});

test('splits large exports, and a span that is too large or unreadable costs only itself', async () => {
  const zipkin = await startZipkin();
  const result = await zipkin
    .exporter({ maxRequestBytes: 4000 })
    .export([...spansOf(1000, 5000, 1000, 1000), {}]);
  expect(result).toMatchObject({ status: 'success', rejected: 2 });
  expect(zipkin.requests.map(({ spans, bytes }) => [spans.length, bytes <= 4000])).toEqual([
    [1, true],
    [2, true],
  ]);
});

test('a refused part of a split export costs only that part', async () => {
  const zipkin = await startZipkin(400);
  const result = await zipkin.exporter({ maxRequestBytes: 4000 }).export(spansOf(3000, 3000, 3000));
  expect(result).toEqual({ status: 'success', rejected: 1, message: expect.stringContaining('400') });
});

test('behind the queue, a failed request is sent again, with the resource that was detected meanwhile', async () => {
  const zipkin = await startZipkin(503);
  const processor = new BatchSpanProcessor(zipkin.exporter());
  const resource = new Resource({ 'service.name': Promise.resolve('late') });
  const provider = new TracerProvider({ resource, spanProcessors: [processor] });
  work(provider.getTracer('test'), [0]);
  expect(await provider.shutdown()).toEqual({ status: 'success' });
  expect(zipkin.spans().map(({ localEndpoint }) => localEndpoint.serviceName)).toEqual(['late', 'late']);
  expect(processor.stats()).toMatchObject({ delivered: 1, lost: 0 });
});

test('sends nothing for no spans', async () => {
  const zipkin = await startZipkin();
  expect(await zipkin.exporter().export([])).toEqual({ status: 'success' });
  expect(zipkin.requests).toEqual([]);
});

test('shutdown waits for exports in flight and refuses later ones', async () => {
  const zipkin = await startZipkin();
  const exporter = zipkin.exporter({ maxRequestBytes: 4000 });
  exporter.export(spansOf(3000, 3000));
  expect(await exporter.shutdown()).toEqual({ status: 'success' });
  expect(await exporter.export(spansOf(0))).toMatchObject({ status: 'failure' });
  expect(zipkin.spans()).toHaveLength(2);
});

test('shutdown cancels a hanging request at its deadline', async () => {
  const zipkin = await startZipkin(0);
  const exporter = zipkin.exporter({ timeoutMillis: 0 });
  const hanging = exporter.export(spansOf(0));
  await vi.waitUntil(() => zipkin.requests.length === 1, 20_000);
  expect(await exporter.shutdown({ timeoutMillis: 1 })).toEqual({ status: 'timeout' });
  expect((await hanging).status).toBe('failure');
});

test.each([{ url: 'zipkin:9411' }, { maxRequestBytes: 0 }])('refuses %j at once, by name', (options) => {
  expect(() => new ZipkinExporter(options)).toThrow(`${Object.keys(options)[0]} must be`);
});

test.each(['a processor', 'a caller'])('a request that is too large is halved for %s', async (user) => {
  const zipkin = await startZipkin(413);
  if (user === 'a caller') {
    expect(await zipkin.exporter().export(spansOf(0, 0, 0, 0))).toEqual({ status: 'success' });
  } else {
    const provider = new TracerProvider({ spanProcessors: [new BatchSpanProcessor(zipkin.exporter())] });
    work(provider.getTracer('test'), [0, 0, 0, 0]);
    expect(await provider.shutdown()).toEqual({ status: 'success' });
  }
  expect(zipkin.requests.map(({ spans }) => spans.length)).toEqual([4, 2, 2]);
});

test("no text makes a request look like Zipkin's v1 format", async () => {
  const zipkin = await startZipkin();
  const attributes = { binaryAnnotations: '/api/queryAnnotations' };
  await zipkin.exporter().export(record((tracer) => tracer.startSpan('myAnnotations', { attributes }).end()));
  expect(zipkin.requests[0].text).not.toContain('yAnnotations"');
  expect(zipkin.spans()).toMatchObject([{ name: 'myAnnotations', tags: attributes }]);
});
