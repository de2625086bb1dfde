import { OtlpSpanExporter } from '@spanlight/exporters/otlp';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { startJaeger } from '../services/index.ts';
import { exportTrace } from './recorded.ts';
import { PROTOCOLS } from './support.ts';

let jaeger;
beforeAll(async () => {
  jaeger = await startJaeger();
});
afterAll(() => jaeger.stop());

test.each(PROTOCOLS)('Jaeger returns from its query API a trace sent over %s', async (protocol) => {
  const endpoint = protocol === 'grpc' ? jaeger.otlpGrpcUrl : jaeger.otlpHttpUrl;
  const { root, child } = await exportTrace(new OtlpSpanExporter({ endpoint, protocol }), 'shop', {
    items: 3,
  });
  const { traceId, spanId } = root.spanContext();
  const { spans, processes } = await vi.waitFor(async () => {
    const { data } = await (await fetch(`${jaeger.queryUrl}/api/traces/${traceId}`)).json();
    expect(data[0].spans).toHaveLength(2);
    return data[0];
  }, 30_000);
  const [checkout, charge] = ['checkout', 'charge'].map((name) =>
    spans.find((span) => span.operationName === name),
  );
  const tags = (span) => Object.fromEntries(span.tags.map(({ key, value }) => [key, value]));
  expect(processes[checkout.processID].serviceName).toBe('shop');
  expect(checkout).toMatchObject({
    spanID: spanId,
    startTime: root.startTime[0] * 1e6 + Math.floor(root.startTime[1] / 1000),
  });
  expect(tags(checkout)).toMatchObject({ items: 3, 'span.kind': 'server' });
  expect(charge.spanID).toBe(child.spanContext().spanId);
  expect(charge.references).toContainEqual(expect.objectContaining({ refType: 'CHILD_OF', spanID: spanId }));
  expect(tags(charge)).toMatchObject({ error: true, 'otel.status_description': 'no funds' });
});
