import { expect, test } from 'vitest';
import { inEveryCell, named } from './matrix.ts';
import { expectWork } from './work.ts';
import { expectWorkInZipkin } from './zipkin.ts';

inEveryCell((cell) => {
  test.each(['before', 'after'])(
    'a library on our API, loaded %s the official SDK starts, reports three signals to it',
    async (when) => {
      const { stdout } = await cell.runQuietly(['under-official/library.js', when]);
      expectWork(cell.receiver, stdout, 'opentelemetry');
      expect(named(cell.receiver.metrics(), 'early.calls').sum.dataPoints).toMatchObject([{ asDouble: 1 }]);
    },
  );

  test('context and baggage pass between both APIs under the official SDK', async () => {
    const traceId = '0af7651916cd43dd8448eb211c80319c';
    const headers = { traceparent: `00-${traceId}-b7ad6b7169203331-01`, baggage: 'tenant=acme' };
    await cell.runQuietly(['under-official/context.js', JSON.stringify(headers)]);
    const [inner, middle, outer] = ['inner', 'middle', 'outer'].map((name) =>
      named(cell.receiver.spans(), name),
    );
    expect(outer).toMatchObject({ traceId, parentSpanId: 'b7ad6b7169203331' });
    expect(middle).toMatchObject({ traceId, parentSpanId: outer.spanId });
    expect(inner).toMatchObject({ traceId, parentSpanId: middle.spanId, attributes: { tenant: 'acme' } });
  });

  test.each(['http/protobuf', 'http/json'])(
    'our %s exporters deliver three signals from the official SDK, through a 503',
    async (protocol) => {
      const refused = new Set();
      cell.receiver.answer = ({ signal }) => {
        if (refused.has(signal)) return undefined;
        refused.add(signal);
        return { status: 503 };
      };
      const { stdout } = await cell.run(['under-official/our-exporters.js', protocol]);
      expectWork(cell.receiver, stdout, 'opentelemetry');
      expect(new Set(cell.receiver.requests.map((request) => request.protocol))).toEqual(new Set([protocol]));
    },
  );

  test('our Zipkin exporter delivers spans from the official SDK', async () => {
    await expectWorkInZipkin((url) => cell.runQuietly(['under-official/our-other-exporters.js', url]));
  });

  test('our console exporters print three signals from the official SDK', async () => {
    const { stdout } = await cell.runQuietly(['under-official/our-other-exporters.js']);
    expect(stdout).toMatch(/checkout.*\n.*charge/);
    for (const text of ['no funds', 'paid', 'orders', 'basket']) expect(stdout).toContain(text);
  });

  test('our propagators work in the official SDK', async () => {
    const traceId = '0af7651916cd43dd8448eb211c80319c';
    const headers = {
      traceparent: `00-${traceId}-b7ad6b7169203331-01`,
      tracestate: 'a=1',
      baggage: 'tenant=acme',
    };
    const { stdout } = await cell.runQuietly(['under-official/our-propagator.js', JSON.stringify(headers)]);
    const { spanId, parentSpanId } = named(cell.receiver.spans(), 'relay');
    expect(parentSpanId).toBe('b7ad6b7169203331');
    expect(JSON.parse(stdout)).toEqual({
      ...headers,
      traceparent: `00-${traceId}-${spanId}-01`,
      b3: `${traceId}-${spanId}-1`,
    });
  });

  test('starting after another SDK says so once, and leaves that SDK working', async () => {
    const { stdout, stderr } = await cell.run(['under-official/two-sdks.js']);
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringContaining(
        'Another OpenTelemetry SDK has already registered its tracer provider, meter provider, logger provider, propagator.',
      ),
    ]);
    expectWork(cell.receiver, stdout, 'opentelemetry');
  });
});
