import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { SpanKind, SpanStatusCode } from '@spanlight/api';
import AWSXRay from 'aws-xray-sdk-core';
import { expect, test } from 'vitest';
import { documentFor, exporterTo, PARENT_ID, startDaemon } from './support.ts';

const TRACE_ID = '1-6743a1f0-7d1c5e0a9b3f4c28d6e1b5a2';

/** What AWS's own SDK sends for a segment, or for a subsegment of the remote parent. */
async function sentByAws(make) {
  const daemon = await startDaemon();
  AWSXRay.setDaemonAddress(daemon.address);
  make();
  return (await daemon.documents(1))[0];
}

function subsegment(name, fill) {
  const parent = new AWSXRay.Segment('shop', TRACE_ID);
  parent.id = PARENT_ID;
  const child = parent.addNewSubsegment(name);
  child.addAttribute('namespace', 'remote');
  fill(child);
  child.close();
  child.flush();
}

/** Leaves out what differs from run to run, and what each SDK says about itself. */
function comparable({ id, start_time, end_time, aws, service, metadata, cause, ...rest }) {
  expect(id).toMatch(/^[0-9a-f]{16}$/);
  expect(Math.abs(start_time - Date.now() / 1000)).toBeLessThan(600);
  expect(end_time).toBeGreaterThanOrEqual(start_time);
  const exceptions = cause?.exceptions.map(({ type, message, remote, stack }) => ({
    type,
    message,
    remote,
    top: stack[0],
  }));
  return { ...rest, exceptions };
}

test('a failed request is the segment that aws-xray-sdk-core sends', async () => {
  const error = new TypeError('no stock');
  const theirs = await sentByAws(() => {
    const segment = new AWSXRay.Segment('shop', TRACE_ID, PARENT_ID);
    const headers = { host: 'shop.example', 'user-agent': 'curl/8', 'x-forwarded-for': '192.0.2.7' };
    const request = { method: 'POST', url: '/cart?item=1', headers, connection: { encrypted: true } };
    segment.addIncomingRequestData(new AWSXRay.middleware.IncomingRequestData(request));
    segment.http.close({ statusCode: 500, headers: { 'content-length': '12' } });
    segment.setUser('ada');
    segment.addAnnotation('tenant', 'acme');
    segment.addMetadata('cart', { items: [1, 2] });
    segment.close(error);
  });
  const ours = await documentFor({
    kind: SpanKind.SERVER,
    exporter: { annotations: ['tenant'] },
    attributes: {
      'http.request.method': 'POST',
      'url.scheme': 'https',
      'server.address': 'shop.example',
      'server.port': 443,
      'url.path': '/cart',
      'url.query': 'item=1',
      'user_agent.original': 'curl/8',
      'client.address': '192.0.2.7',
      'network.peer.address': '10.0.0.1',
      'http.response.status_code': 500,
      'http.response.body.size': 12,
      'enduser.id': 'ada',
      tenant: 'acme',
      cart: { items: [1, 2] },
    },
    during: (span) => span.setStatus({ code: SpanStatusCode.ERROR }).recordException(error),
  });
  expect(comparable(ours)).toEqual(comparable(theirs));
  expect(ours.metadata.default).toMatchObject(theirs.metadata.default);
});

test('a throttled HTTP call is the subsegment that aws-xray-sdk-core sends', async () => {
  const theirs = await sentByAws(() =>
    subsegment('stock.example', (call) => {
      const request = { method: 'GET', host: 'stock.example', path: '/items', agent: { protocol: 'https:' } };
      call.addRemoteRequestData(request, { statusCode: 429, headers: {} });
      call.addThrottleFlag();
      call[AWSXRay.utils.getCauseTypeFromHttpStatus(429)] = true;
    }),
  );
  const attributes = {
    'http.request.method': 'GET',
    'url.full': 'https://stock.example/items',
    'server.address': 'stock.example',
    'http.response.status_code': 429,
  };
  expect(comparable(await documentFor({ kind: SpanKind.CLIENT, attributes }))).toEqual(comparable(theirs));
});

test('a query is the subsegment that aws-xray-sdk-core sends', async () => {
  const theirs = await sentByAws(() =>
    subsegment('orders@db.example', (call) => {
      const sql = new AWSXRay.database.SqlData(
        undefined,
        undefined,
        'app',
        'postgresql://db.example:5432/orders',
      );
      call.addSqlData(Object.assign(sql, { sanitized_query: 'SELECT $1', database_type: 'postgresql' }));
    }),
  );
  const attributes = {
    'db.system.name': 'postgresql',
    'db.namespace': 'orders',
    'db.user': 'app',
    'db.query.text': 'SELECT $1',
    'server.address': 'db.example',
    'server.port': 5432,
  };
  expect(comparable(await documentFor({ kind: SpanKind.CLIENT, attributes }))).toEqual(comparable(theirs));
});

test("takes the official SDK's spans", async () => {
  const memory = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(memory)] });
  const span = provider.getTracer('test').startSpan('work', { attributes: { a: [1, null] } });
  span.recordException(new RangeError('far'));
  span.end();
  await provider.forceFlush();
  const daemon = await startDaemon();
  await exporterTo(daemon.address).export(memory.getFinishedSpans());
  expect(await daemon.documents(1)).toMatchObject([
    {
      id: span.spanContext().spanId,
      cause: { exceptions: [{ type: 'RangeError' }] },
      metadata: { default: { a: [1, null] } },
    },
  ]);
});
