import { expect, test } from 'vitest';
import { inEveryCell } from './matrix.ts';

inEveryCell((cell) => {
  test('programs for the official trace SDK give the same results on spanlight/bridge/sdk-trace', async () => {
    const [theirs, ours] = await Promise.all(
      ['#node-trace-sdk', 'spanlight/bridge/sdk-trace'].map(async (sdk) =>
        JSON.parse((await cell.run(['sdk-trace/programs.js', sdk])).stdout),
      ),
    );
    expect(theirs.names).toContain('BatchSpanProcessor');
    expect(ours).toEqual(theirs);
  });

  test('a registered provider delivers the spans of both APIs through an official exporter', async () => {
    const headers = JSON.parse((await cell.runQuietly(['sdk-trace/otlp.js'])).stdout);
    const checkouts = cell.receiver.spans().filter(({ name }) => name === 'checkout');
    expect(checkouts.map(({ resource }) => resource['service.name'])).toEqual(['shop', 'shop']);
    expect(headers).toEqual(
      checkouts.map(({ traceId, spanId }) => ({
        traceparent: `00-${traceId}-${spanId}-01`,
        baggage: 'tenant=acme',
      })),
    );
    expect(cell.receiver.spans()).toHaveLength(4);
  });
});
