import { OtlpSpanExporter } from '@spanlight/exporters/otlp';
import { BatchSpanProcessor, TracerProvider } from '@spanlight/sdk';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useReceiver } from './support.ts';

const receiver = useReceiver();

test('buffers that are used again never change a request that waits or is retried', async () => {
  receiver.answer = (_, index) => (index % 3 === 0 ? { status: 503 } : undefined);
  const options = { maxExportBatchSize: 50, retry: { initialBackoffMillis: 1 } };
  const processor = new BatchSpanProcessor(new OtlpSpanExporter({ endpoint: receiver.url }), options);
  const tracer = new TracerProvider({ spanProcessors: [processor] }).getTracer('test');
  const names = Array.from({ length: 1500 }, (_, i) => `${i} `.padEnd(1000 + (i % 400), 'x'));
  for (const [i, name] of names.entries()) {
    tracer.startSpan(name).end();
    if (i % 100 === 99)
      await expect.poll(() => processor.stats().pending, { interval: 1, timeout: 30_000 }).toBeLessThan(100);
  }
  await processor.shutdown();
  expect(
    receiver
      .spans()
      .map(({ name }) => name)
      .sort(),
  ).toEqual(names.sort());
});

test('names that repeat, or that share a place in the cache, arrive as they were', async () => {
  const name = fc.string({
    unit: fc.constantFrom('a', 'b', 'é', '🎉'),
    minLength: 1,
    maxLength: 70,
    size: 'max',
  });
  const pool = [...fc.sample(name, 300), 'a-b-c', 'x-b-c'];
  const names = fc.sample(fc.constantFrom(...pool), 3000);
  const processor = new BatchSpanProcessor(new OtlpSpanExporter({ endpoint: receiver.url, concurrency: 1 }));
  const tracer = new TracerProvider({ spanProcessors: [processor] }).getTracer('test');
  for (const each of names) tracer.startSpan(each).end();
  await processor.shutdown();
  expect(receiver.spans().map(({ name }) => name)).toEqual(names);
});
