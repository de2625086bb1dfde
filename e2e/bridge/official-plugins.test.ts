import { hostname, release } from 'node:os';
import { expect, test } from 'vitest';
import { inEveryCell, named } from './matrix.ts';
import { expectWork } from './work.ts';
import { expectWorkInZipkin } from './zipkin.ts';

inEveryCell((cell) => {
  test('the official OTLP exporters deliver three signals at a natural exit, untraced', async () => {
    const { stdout } = await cell.runQuietly(['plugins/otlp-exporters.js']);
    expectWork(cell.receiver, stdout);
    for (const { headers } of cell.receiver.requests) {
      expect(headers['user-agent']).toMatch(/^OTel-OTLP-Exporter-JavaScript/);
      expect(headers.traceparent).toBeUndefined();
    }
  });

  test('what an official exporter fails to deliver is reported as lost', async () => {
    cell.receiver.answer = () => ({ status: 401 });
    const { stderr } = await cell.run(['plugins/otlp-exporters.js']);
    for (const lost of ['2 spans', '1 log record', '3 data points']) {
      expect(stderr).toMatch(new RegExp(`${lost}.*Unauthorized`));
    }
  });

  test('values beyond the official types spoil no batch of an official exporter', async () => {
    await cell.runQuietly(['plugins/unusual-values.js']);
    const { receiver } = cell;
    const attributes = { none: null, bytes: Uint8Array.of(1), map: { list: [1, 'a'], self: null } };
    expect(receiver.spans()).toMatchObject([{ attributes }]);
    expect(receiver.logs()).toMatchObject([{ attributes, body: attributes }]);
    expect(receiver.metrics()).toMatchObject([{ sum: { dataPoints: [{ attributes }] } }]);
  });

  test('the official in-memory and console exporters read three signals', async () => {
    const { stdout } = await cell.runQuietly(['plugins/local-exporters.js']);
    const [printed, rest] = stdout.split('held ');
    for (const text of ["name: 'checkout'", "message: 'no funds'", "body: 'paid'", "name: 'orders'"]) {
      expect(printed).toContain(text);
    }
    const held = JSON.parse(rest.split('\n')[0]);
    expect(held).toMatchObject({
      status: 'success',
      spans: [{ name: 'charge' }, { name: 'checkout', attributes: { items: 3 } }],
      logs: [{ body: 'paid', attributes: { amount: 12.5 } }],
    });
    // The exporter asked for delta temporality and exponential histograms.
    expect(named(held.metrics, 'orders')).toMatchObject({
      aggregationTemporality: 0,
      dataPoints: [{ value: 2 }],
    });
    expect(named(held.metrics, 'basket')).toMatchObject({
      dataPointType: 1,
      dataPoints: [{ value: { sum: 4 } }],
    });
  });

  test('the official Zipkin exporter delivers spans', async () => {
    await expectWorkInZipkin((url) => cell.runQuietly(['plugins/zipkin-exporter.js', url]));
  });

  test('official exporters work without their adapters too', async () => {
    const { stdout } = await cell.runQuietly(['plugins/otlp-exporters.js', 'unwrapped']);
    expectWork(cell.receiver, stdout);
  });

  test.each(['Batch', 'Simple'])(
    'the official %s processors and periodic reader deliver at a natural exit',
    async (kind) => {
      const { stdout } = await cell.runQuietly(['plugins/processors.js', kind]);
      expectWork(cell.receiver, stdout);
    },
  );

  test('edits by official-style processors reach our exporters', async () => {
    await cell.runQuietly(['plugins/editing-processors.js']);
    expect(named(cell.receiver.spans(), 'checkout').attributes).toEqual({ items: 'hidden', tenant: 'acme' });
    expect(cell.receiver.logs().map(({ body, attributes }) => [body, attributes])).toEqual([['paid!', {}]]);
  });

  test('official samplers, propagators, id generators and suppression apply', async () => {
    const traceId = '0af7651916cd43dd8448eb211c80319c';
    const parentSpanId = 'b7ad6b7169203331';
    const incoming = {
      root: {},
      w3c: {
        traceparent: `00-${traceId}-${parentSpanId}-01`,
        tracestate: 'vendor=1',
        baggage: 'tenant=acme',
      },
      b3: { b3: `${traceId}-${parentSpanId}-1` },
      unsampled: { b3: `${traceId}-${parentSpanId}-0` },
    };
    const { stdout } = await cell.runQuietly(['plugins/tracing.js', JSON.stringify(incoming)]);

    const spans = cell.receiver.spans();
    const continued = { traceId, parentSpanId, spanId: expect.stringMatching(/^abcd/) };
    expect(spans).toMatchObject([
      { name: 'w3c', ...continued, traceState: 'vendor=1' },
      { name: 'b3', ...continued },
    ]);
    expect(JSON.parse(stdout)).toMatchObject({
      root: { 'x-b3-sampled': '0' },
      w3c: { ...incoming.w3c, traceparent: `00-${traceId}-${spans[0].spanId}-01` },
      b3: { 'x-b3-traceid': traceId, 'x-b3-spanid': spans[1].spanId, 'x-b3-sampled': '1' },
      unsampled: { 'x-b3-traceid': traceId, 'x-b3-sampled': '0' },
    });
  });

  test('official resources and detectors, async ones too, describe every signal', async () => {
    const { stdout } = await cell.runQuietly(['plugins/resources.js'], {
      OTEL_RESOURCE_ATTRIBUTES: 'team=pay',
    });
    const { receiver } = cell;
    for (const [first] of [receiver.spans(), receiver.logs(), receiver.metrics()]) {
      expect(first.resource).toMatchObject({
        'service.name': 'till',
        'host.name': hostname(),
        'os.version': release(),
        'process.pid': Number(stdout),
        'process.command_args': expect.arrayContaining([expect.stringContaining('resources.js')]),
        'rack.id': 'r-17',
        'rack.row': 4,
        team: 'pay',
      });
    }
  });
});
