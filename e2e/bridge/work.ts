import { expect } from 'vitest';
import type { HttpReceiver } from '../support/index.ts';
import { named } from './matrix.ts';

/** Expects all that fixtures/work.cjs records, and nothing else in spans and logs. `stdout` has its headers. */
export function expectWork(receiver: HttpReceiver, stdout: string, sdkName = 'spanlight'): void {
  const scope = { name: 'shop', version: '1.2.3' };
  const source = { scope, resource: { 'telemetry.sdk.name': sdkName } };
  const spans = receiver.spans();
  expect(spans.map(({ name }) => name).sort()).toEqual(['charge', 'checkout']);
  const checkout = named(spans, 'checkout');
  const { traceId, spanId } = checkout;
  expect(checkout).toMatchObject({ ...source, kind: 2, attributes: { items: 3 } });
  expect(named(spans, 'charge')).toMatchObject({
    traceId,
    parentSpanId: spanId,
    status: { code: 2, message: 'no funds' },
    events: [{ name: 'declined', attributes: { attempt: 1 } }],
    links: [{ traceId, spanId }],
  });
  const age = Date.now() - Number(checkout.startTimeUnixNano) / 1e6;
  expect(Math.abs(age)).toBeLessThan(60_000);

  expect(receiver.logs()).toMatchObject([
    { ...source, traceId, spanId, body: 'paid', severityNumber: 9, attributes: { amount: 12.5 } },
  ]);

  // Metrics are cumulative, so a flush and a shutdown may both send them.
  const latest = (name: string) => receiver.metrics().findLast((metric) => metric.name === name);
  expect(latest('orders')).toMatchObject({
    ...source,
    sum: {
      isMonotonic: true,
      aggregationTemporality: 2,
      dataPoints: [{ asDouble: 2, attributes: { country: 'NO' } }],
    },
  });
  expect(latest('basket')).toMatchObject({
    unit: 'kg',
    histogram: { dataPoints: [{ sum: 4, explicitBounds: [1, 10], bucketCounts: ['0', '1', '0'] }] },
  });
  expect(latest('stock')).toMatchObject({ gauge: { dataPoints: [{ asDouble: 7 }] } });

  expect(JSON.parse(stdout)).toEqual({
    traceparent: expect.stringMatching(`^00-${traceId}-${spanId}-0[13]$`),
    baggage: 'tenant=acme',
  });
}
