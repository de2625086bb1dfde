import { ZipkinExporter as OfficialExporter } from '@opentelemetry/exporter-zipkin';
import * as official from '@opentelemetry/sdk-trace-base';
import { ROOT_CONTEXT, SpanKind, SpanStatusCode, trace } from '@spanlight/api';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { record, startZipkin } from './support.ts';

async function sent(spans) {
  const zipkin = await startZipkin();
  expect(await zipkin.exporter().export(spans)).toEqual({ status: 'success' });
  return zipkin.spans();
}

async function sentFor({ during = () => {}, resource, ...options }) {
  const spans = record((tracer) => {
    const span = tracer.startSpan('work', options);
    during(span);
    span.end();
  }, resource);
  return (await sent(spans))[0];
}

function work(tracer) {
  const startTime = [1_800_000_000, 1000];
  const root = tracer.startSpan('root', { startTime, attributes: { text: 'é', count: 1.5, flag: true } });
  for (const kind of [SpanKind.SERVER, SpanKind.CLIENT, SpanKind.PRODUCER, SpanKind.CONSUMER]) {
    const child = tracer.startSpan('child', { kind, startTime }, trace.setSpan(ROOT_CONTEXT, root));
    child
      .addEvent('sent', [1_800_000_000, 5000])
      .setStatus({ code: SpanStatusCode.OK })
      .end([1_800_000_001, 0]);
  }
  root.setStatus({ code: SpanStatusCode.ERROR, message: 'failed' }).end([1_800_000_002, 0]);
}

async function recordOfficially() {
  const memory = new official.InMemorySpanExporter();
  const provider = new official.BasicTracerProvider({
    spanProcessors: [new official.SimpleSpanProcessor(memory)],
  });
  work(provider.getTracer('library', '1.2.3'));
  await provider.forceFlush();
  return memory.getFinishedSpans();
}

test.each([
  ['our', () => record(work), { 'library.mode': 'fast' }],
  ['the official', recordOfficially, {}],
])(
  'for spans of %s SDK, Zipkin v2 JSON is what the official exporter sends, plus the scope',
  async (_, recorded, scopeAttributes) => {
    const spans = await recorded();
    const zipkin = await startZipkin();
    await new Promise((done) => new OfficialExporter({ url: zipkin.url }).export(spans, done));
    const scope = {
      'otel.scope.name': 'library',
      'otel.scope.version': '1.2.3',
      'otel.library.name': 'library',
      'otel.library.version': '1.2.3',
      ...scopeAttributes,
    };
    expect(zipkin.spans()).toHaveLength(5);
    expect(await sent(spans)).toEqual(
      zipkin.spans().map((span) => ({ ...span, tags: { ...span.tags, ...scope } })),
    );
  },
);

test('times are whole microseconds, and a duration is at least one', async () => {
  const during = (span) => span.addEvent('e', [1_800_000_000, 1600]).end([1_800_000_000, 1300]);
  expect(await sentFor({ startTime: [1_800_000_000, 1234], during })).toMatchObject({
    timestamp: 1_800_000_000_000_001,
    duration: 1,
    annotations: [{ timestamp: 1_800_000_000_000_002 }],
  });
});

test('empty fields are left out', async () => {
  expect(Object.keys(await sentFor({}))).toEqual([
    'traceId',
    'id',
    'name',
    'timestamp',
    'duration',
    'localEndpoint',
    'tags',
  ]);
});

test('the service name falls back to that of the default resource', async () => {
  const [span] = record((tracer) => tracer.startSpan('work').end());
  const [{ localEndpoint }] = await sent([Object.create(span, { resource: { value: { attributes: {} } } })]);
  expect(localEndpoint.serviceName).toMatch(/^unknown_service:/);
});

test("complex values are JSON, and a span's attribute beats the resource's", async () => {
  const attributes = {
    list: ['a', 1],
    map: { a: null },
    bytes: Uint8Array.of(1, 2),
    big: 2n ** 63n,
    nan: NaN,
    empty: null,
    zone: 'span',
  };
  expect((await sentFor({ attributes, resource: { zone: 'resource' } })).tags).toMatchObject({
    list: '["a",1]',
    map: '{"a":null}',
    bytes: 'AQI=',
    big: '9223372036854775808',
    nan: 'NaN',
    empty: '',
    zone: 'span',
  });
});

test("an event's attributes are part of its annotation", async () => {
  const { annotations } = await sentFor({
    during: (span) => span.addEvent('a "miss"', { key: 'k', tries: 2 }),
  });
  expect(JSON.parse(`{${annotations[0].value}}`)).toEqual({ 'a "miss"': { key: 'k', tries: 2 } });
});

test('the error tag is set by an error status, even without a message, and by nothing else', async () => {
  const failed = await sentFor({ during: (span) => span.setStatus({ code: SpanStatusCode.ERROR }) });
  expect(failed.tags).toMatchObject({ error: '', 'otel.status_code': 'ERROR' });
  expect(JSON.stringify((await sentFor({ attributes: { error: false } })).tags)).not.toMatch(/error|status/);
  const { tags } = await sentFor({ attributes: { error: 'handled' } });
  expect([tags.error, tags['attribute.error']]).toEqual([undefined, 'handled']);
});

test('dropped counts are tags', async () => {
  const { tags } = await sentFor({ during: (span) => span.addLink({ context: span.spanContext() }) });
  expect(tags['otel.dropped_links_count']).toBe('1');
});

test.each([
  [SpanKind.CLIENT, { 'server.address': 'host', 'peer.service': 'stock' }, { serviceName: 'stock' }],
  [
    SpanKind.CLIENT,
    { 'db.name': 'orders', 'server.address': 'host', 'server.port': 5432 },
    { serviceName: 'host', port: 5432 },
  ],
  [
    SpanKind.PRODUCER,
    { 'network.peer.address': '192.0.2.1', 'network.peer.port': 9092 },
    { ipv4: '192.0.2.1', port: 9092 },
  ],
  [SpanKind.CLIENT, { 'server.address': '::1', 'server.port': -1 }, { ipv6: '::1' }],
  [SpanKind.SERVER, { 'server.address': 'host' }, undefined],
])('the remote endpoint of kind %i with %j', async (kind, attributes, endpoint) => {
  expect((await sentFor({ kind, attributes })).remoteEndpoint).toEqual(endpoint);
});

test('any attributes become well-formed text', async () => {
  const text = fc.oneof(fc.string({ unit: 'binary', minLength: 1 }), fc.constantFrom('\ud800', '__proto__'));
  const values = fc.oneof(text, fc.anything({ withBigInt: true, withTypedArray: true, withMap: true }));
  const spans = record((tracer) => {
    for (const attributes of fc.sample(fc.dictionary(text, values), 100)) {
      tracer.startSpan('work', { attributes }).addEvent('event', attributes).end();
    }
  });
  const received = await sent(spans);
  expect(received).toHaveLength(100);
  const texts = received.flatMap(({ tags, annotations }) => [
    ...Object.entries(tags).flat(),
    annotations[0].value,
  ]);
  expect(texts.filter((value) => typeof value !== 'string' || !value.isWellFormed())).toEqual([]);
});
