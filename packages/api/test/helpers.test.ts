import { setImmediate } from 'node:timers/promises';
import { enterSpan, SpanKind, SpanStatusCode, trace, withSpan } from '@spanlight/api';
import { expect, test } from 'vitest';
import { tracing } from '../../sdk/test/support/tracing.ts';

test('withSpan ends the span and passes the result on', () => {
  const { tracer, spans } = tracing();
  expect(withSpan(tracer, 'work', { kind: SpanKind.CLIENT }, (span) => trace.getActiveSpan() === span)).toBe(
    true,
  );
  expect(spans()).toMatchObject([
    { name: 'work', kind: SpanKind.CLIENT, status: { code: SpanStatusCode.UNSET } },
  ]);
});

test('withSpan waits for a promise', async () => {
  const { tracer, spans } = tracing();
  const result = withSpan(tracer, 'work', () => setImmediate(42));
  expect(spans()).toEqual([]);
  expect(await result).toBe(42);
  expect(spans()).toHaveLength(1);
});

test('withSpan records a throw and a rejection, and passes them on', async () => {
  const { tracer, spans } = tracing();
  const error = new RangeError('too far');
  const fail = () => {
    throw error;
  };
  expect(() => withSpan(tracer, 'sync', fail)).toThrow(error);
  await expect(withSpan(tracer, 'async', async () => fail())).rejects.toBe(error);
  expect(spans()).toHaveLength(2);
  for (const span of spans()) {
    expect(span.status).toEqual({ code: SpanStatusCode.ERROR, message: 'too far' });
    expect(span.events).toMatchObject([
      { name: 'exception', attributes: { 'exception.type': 'RangeError' } },
    ]);
  }
});

test('withSpan does not run a lazy thenable', () => {
  // biome-ignore lint/suspicious/noThenProperty: a query builder has one
  const query = { then: () => expect.unreachable() };
  expect(withSpan(tracing().tracer, 'build', () => query) === query).toBe(true);
});

test('using makes a span active for a block and then ends it', () => {
  const { tracer, spans } = tracing();
  {
    using span = enterSpan(tracer, 'outer');
    span.setAttribute('a', 1).addEvent('e').updateName('renamed');
    tracer.startSpan('inner').end();
  }
  const [inner, outer] = spans();
  expect(inner.parentSpanContext).toEqual(outer.spanContext());
  expect([outer.name, outer.attributes, outer.events.length]).toEqual(['renamed', { a: 1 }, 1]);
  expect(trace.getActiveSpan()).toBeUndefined();
});
