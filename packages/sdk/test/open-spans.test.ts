import { expect, test } from 'vitest';
import { TracerProvider, trackOpenSpans } from '../src/trace/tracer-provider.ts';

function tracked() {
  const provider = new TracerProvider();
  return { open: trackOpenSpans(provider), tracer: provider.getTracer('t') };
}

test('a long span stays known while others come and go, and children are listed first', () => {
  const { open, tracer } = tracked();
  tracer.startSpan('root', { startTime: [1, 0] });
  for (let i = 0; i < 10_000; i++) tracer.startSpan('short').end();
  tracer.startSpan('child', { startTime: [1, 5] });
  expect(open.list().map(({ name }) => name)).toEqual(['child', 'root']);
});

test('spans that never end are held within a bound, and a forgotten one frees no slot', () => {
  const { open, tracer } = tracked();
  const forgotten = Array.from({ length: 2048 }, () => tracer.startSpan('old'));
  for (let i = 0; i < 2048; i++) tracer.startSpan('new');
  for (const span of forgotten) span.end();
  expect(open.list().map(({ name }) => name)).toEqual(Array(2048).fill('new'));
});
