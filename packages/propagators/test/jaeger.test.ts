import { ROOT_CONTEXT } from '@spanlight/api';
import { JaegerPropagator } from '@spanlight/propagators';
import { expect, test } from 'vitest';
import {
  baggageOf,
  injected,
  parentFrom,
  passedOn,
  remote,
  SPAN_ID,
  TRACE_ID,
  withBaggage,
} from './support.ts';

const propagator = new JaegerPropagator();
const parent = (header) => parentFrom(propagator, { 'uber-trace-id': header });

test('reads a percent-encoded header', () => {
  expect(parent(`${TRACE_ID}%3A${SPAN_ID}%3a0%3A1`)).toEqual(remote(1));
});

test('pads short ids', () => {
  expect(parent('abc:d:0:0')).toEqual(
    remote(0, { traceId: 'abc'.padStart(32, '0'), spanId: '000000000000000d' }),
  );
});

test('debug implies sampled, is not taken for the random flag, and is passed on', () => {
  const header = `${TRACE_ID}:${SPAN_ID}:0:2`;
  expect(parent(header)).toEqual(remote(1));
  expect(passedOn(propagator, { 'uber-trace-id': header })).toEqual({
    'uber-trace-id': `${TRACE_ID}:${SPAN_ID}:0:03`,
  });
});

test.each(['0:1:0:1', '1:0:0:1', '1:1:1', '1:1:0:1:1', '%'])('refuses %j', (header) => {
  expect(parent(header)).toBeUndefined();
});

test('baggage is added to what the context has, also without a trace', () => {
  const context = propagator.extract(withBaggage({ a: '1' }), { 'uberctx-userId': 'x%20y', uberctx: 'no' });
  expect(baggageOf(context)).toEqual({ a: '1', userId: 'x y' });
});

test('a baggage key that cannot be a header name costs only itself', () => {
  expect(injected(propagator, withBaggage({ 'a b': '1', c: '2' }))).toEqual({ 'uberctx-c': '2' });
});

test('baggage has the limits of W3C baggage', () => {
  const many = Object.fromEntries(Array.from({ length: 500 }, (_, i) => [`uberctx-k${i}`, 'v']));
  const keys = Object.keys(
    baggageOf(propagator.extract(ROOT_CONTEXT, { 'uberctx-big': 'x'.repeat(9000), ...many })),
  );
  expect(keys).toHaveLength(180);
  expect(keys).not.toContain('big');
});
