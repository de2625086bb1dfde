import * as official from '@opentelemetry/api';
import {
  baggageEntryMetadataFromString,
  context,
  createContextKey,
  isTracingSuppressed,
  propagation,
  ROOT_CONTEXT,
  suppressTracing,
  trace,
} from '@spanlight/api';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SPAN_CONTEXT } from './support.ts';

const KEY = createContextKey('test key');

test('a context is immutable', () => {
  const one = ROOT_CONTEXT.setValue(KEY, 1);
  const two = one.setValue(KEY, 2);
  const none = two.deleteValue(KEY);
  expect([ROOT_CONTEXT, one, two, none].map((each) => each.getValue(KEY))).toEqual([
    undefined,
    1,
    2,
    undefined,
  ]);
});

test('a context with many keys agrees with a map, whatever is set and deleted', () => {
  const keys = ['a', 'b', 'c', 'd'].map(createContextKey);
  const changes = fc.array(fc.tuple(fc.constantFrom(...keys), fc.option(fc.nat(), { nil: undefined })));
  fc.assert(
    fc.property(changes, (pairs) => {
      const result = pairs.reduce((each, [key, value]) => each.setValue(key, value), ROOT_CONTEXT);
      expect(keys.map((key) => result.getValue(key))).toEqual(keys.map((key) => new Map(pairs).get(key)));
    }),
  );
});

test('the span, the baggage and other values do not displace each other', () => {
  const baggage = propagation.createBaggage({ a: { value: '1' } });
  const full = suppressTracing(
    propagation.setBaggage(trace.setSpanContext(ROOT_CONTEXT, SPAN_CONTEXT), baggage),
  );
  expect(trace.getSpanContext(full)).toBe(SPAN_CONTEXT);
  expect(propagation.getBaggage(trace.deleteSpan(full))).toBe(baggage);
  expect(propagation.getBaggage(propagation.deleteBaggage(full))).toBeUndefined();
  expect([isTracingSuppressed(full), isTracingSuppressed(ROOT_CONTEXT)]).toEqual([true, false]);
});

test('contexts of this API and the official one are read by the other', () => {
  const baggage = propagation.createBaggage({ a: { value: '1' } });
  const ours = propagation.setBaggage(trace.setSpanContext(ROOT_CONTEXT, SPAN_CONTEXT), baggage);
  expect(official.trace.getSpanContext(ours)).toBe(SPAN_CONTEXT);
  expect(official.propagation.getBaggage(ours)).toBe(baggage);
  expect(trace.getSpanContext(official.trace.setSpanContext(official.ROOT_CONTEXT, SPAN_CONTEXT))).toBe(
    SPAN_CONTEXT,
  );
});

test('without an SDK, with and bind follow synchronous calls and restore after a throw', () => {
  const active = ROOT_CONTEXT.setValue(KEY, 'inside');
  const read = () => context.active().getValue(KEY);
  expect(context.with(active, read)).toBe('inside');
  expect(context.bind(active, read)()).toBe('inside');
  expect(() => context.with(active, () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(context.active()).toBe(ROOT_CONTEXT);
});

test('without an SDK, attach changes nothing, so that no context leaks', () => {
  using _scope = context.attach(ROOT_CONTEXT.setValue(KEY, 1));
  expect(context.active()).toBe(ROOT_CONTEXT);
});

test('baggage is immutable and keeps metadata', () => {
  const entry = { value: '1', metadata: baggageEntryMetadataFromString('ttl=5') };
  const first = propagation.createBaggage({ a: entry });
  entry.value = 'changed';
  first.getEntry('a').value = 'changed';
  const second = first.setEntry('b', { value: '2' }).setEntry('a', { value: '3' });

  expect(first.getEntry('a').value).toBe('1');
  expect(String(first.getEntry('a').metadata)).toBe('ttl=5');
  expect(second.getAllEntries().map(([key, { value }]) => key + value)).toEqual(['a3', 'b2']);
  expect(second.removeEntry('a').getAllEntries()).toEqual([['b', { value: '2' }]]);
  expect(second.removeEntries('a', 'b').getAllEntries()).toEqual([]);
  expect(second.clear().getAllEntries()).toEqual([]);
});
