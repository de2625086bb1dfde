import {
  createTraceState,
  INVALID_SPAN_CONTEXT,
  isSpanContextValid,
  ROOT_CONTEXT,
  SpanId,
  TraceId,
  trace,
} from '@spanlight/api';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SPAN_CONTEXT } from './support.ts';

describe('ids', () => {
  test('have a length and an invalid value', () => {
    expect([TraceId.length, SpanId.length]).toEqual([32, 16]);
    expect([TraceId.INVALID, SpanId.INVALID]).toEqual(['0'.repeat(32), '0'.repeat(16)]);
  });

  test.each([TraceId.INVALID, 'abc', 'g'.repeat(32), `${'a'.repeat(31)}\n`, null, 7])(
    '%j is no trace id',
    (id) => {
      expect(TraceId.isValid(id)).toBe(false);
    },
  );

  test('go to bytes and back', () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 16, maxLength: 16 }), (bytes) => {
        expect(TraceId.fromBytes(bytes)).toBe(Buffer.from(bytes).toString('hex'));
        expect(TraceId.toBytes(TraceId.fromBytes(bytes))).toEqual(bytes);
        expect(SpanId.toBytes(SpanId.fromBytes(bytes))).toEqual(bytes.slice(0, 8));
      }),
    );
  });

  test('null or short bytes give the invalid id', () => {
    expect(TraceId.fromBytes(null)).toBe(TraceId.INVALID);
    expect(TraceId.fromBytes(new Uint8Array(15).fill(1))).toBe(TraceId.INVALID);
    expect(SpanId.fromBytes(undefined)).toBe(SpanId.INVALID);
  });

  test('come from big-endian longs, signed or unsigned', () => {
    expect(TraceId.fromLongs(1n, 0xffn)).toBe('000000000000000100000000000000ff');
    expect(TraceId.fromLongs(-1n, -(2n ** 63n))).toBe('ffffffffffffffff8000000000000000');
    expect(TraceId.fromLongs(2n ** 64n - 1n, 2n ** 63n)).toBe('ffffffffffffffff8000000000000000');
    expect(SpanId.fromLong(-2n)).toBe('fffffffffffffffe');
  });

  test('a span context is valid when both ids are', () => {
    expect(isSpanContextValid(SPAN_CONTEXT)).toBe(true);
    expect(isSpanContextValid({ ...SPAN_CONTEXT, spanId: SpanId.INVALID })).toBe(false);
    expect(isSpanContextValid(INVALID_SPAN_CONTEXT)).toBe(false);
  });
});

describe('trace state', () => {
  const members = (count) => Array.from({ length: count }, (_, i) => `k${i}=${'v'.repeat(20)}`).join(',');

  test('is immutable, and a changed member moves to the front', () => {
    const state = createTraceState('a=1, b=2');
    expect(state.set('b', '3').serialize()).toBe('b=3,a=1');
    expect(state.unset('a').serialize()).toBe('b=2');
    expect([state.serialize(), state.get('b'), state.get('c')]).toEqual(['a=1,b=2', '2', undefined]);
  });

  test.each([
    ['Upper', 'v'],
    ['k', 'a,b'],
    ['k', 'a=b'],
    ['k', ''],
    ['k', 'v\r\nx: y'],
    ['k', 'v '],
    ['k=1,j', 'v'],
  ])('refuses the member %j=%j', (key, value) => {
    expect(createTraceState('a=1').set(key, value).serialize()).toBe('a=1');
  });

  test('keeps a header of more than 512 characters, and evicts the last of 33 members', () => {
    expect(createTraceState(members(32)).serialize()).toBe(members(32));
    expect(createTraceState(members(32)).set('new', '1').serialize()).toBe(`new=1,${members(31)}`);
  });

  test('keeps the first of a repeated key', () => {
    expect(createTraceState('a=1,b=2,a=3').serialize()).toBe('a=1,b=2');
    expect(createTraceState('ba=1,a=2').serialize()).toBe('ba=1,a=2');
  });
});

describe('without an SDK', () => {
  const tracer = trace.getTracer('');

  test('a span carries its parent, and a root carries nothing', () => {
    const parent = trace.setSpanContext(ROOT_CONTEXT, SPAN_CONTEXT);
    expect(tracer.startSpan('child', {}, parent).spanContext()).toBe(SPAN_CONTEXT);
    expect(tracer.startSpan('root', { root: true }, parent).spanContext()).toEqual(INVALID_SPAN_CONTEXT);
    expect(tracer.startActiveSpan('a', {}, parent, () => tracer.startSpan('b').spanContext())).toBe(
      SPAN_CONTEXT,
    );
    expect(tracer.enabled()).toBe(false);
  });

  test('a wrapped span context records nothing and chains', () => {
    const span = trace.wrapSpanContext(SPAN_CONTEXT);
    expect(span.setAttribute('a', 1).addEvent('e').addLinks([]).setStatus({ code: 2 }).updateName('x')).toBe(
      span,
    );
    expect([span.isRecording(), span.spanContext()]).toEqual([false, SPAN_CONTEXT]);
  });
});
