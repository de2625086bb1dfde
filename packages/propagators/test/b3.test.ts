import { ROOT_CONTEXT, trace } from '@spanlight/api';
import { B3Propagator } from '@spanlight/propagators';
import { expect, test } from 'vitest';
import { injected, parentFrom, passedOn, remote, SPAN_ID, TRACE_ID } from './support.ts';

const single = new B3Propagator();
const multi = new B3Propagator({ format: 'multi' });
const ids = `${TRACE_ID}-${SPAN_ID}`;
const idHeaders = { 'x-b3-traceid': TRACE_ID, 'x-b3-spanid': SPAN_ID };

test('both formats read both forms, and the single header wins', () => {
  for (const propagator of [single, multi]) {
    const headers = { ...idHeaders, 'x-b3-sampled': '0' };
    expect(parentFrom(propagator, { ...headers, b3: `${ids}-1` })).toEqual(remote(1));
    expect(parentFrom(propagator, { ...headers, b3: 'broken' })).toEqual(remote(0));
  }
});

test('pads a 64-bit trace id', () => {
  expect(parentFrom(single, { b3: `${SPAN_ID}-${SPAN_ID}-1` }).traceId).toBe(`0000000000000000${SPAN_ID}`);
});

test('does not pass the parent span id on', () => {
  expect(passedOn(single, { b3: `${ids}-1-${'a'.repeat(16)}` })).toEqual({ b3: `${ids}-1` });
});

test('debug implies sampled and is passed on in either form', () => {
  expect(parentFrom(single, { b3: `${ids}-d` })).toEqual(remote(1));
  expect(passedOn(multi, { b3: `${ids}-d` })).toEqual({ ...idHeaders, 'x-b3-flags': '1' });
  expect(passedOn(single, { ...idHeaders, 'x-b3-flags': '1', 'x-b3-sampled': '0' })).toEqual({
    b3: `${ids}-d`,
  });
});

test('debug does not spread to another trace', () => {
  const context = single.extract(ROOT_CONTEXT, { b3: `${ids}-d` });
  const other = trace.setSpanContext(context, remote(0, { traceId: 'a'.repeat(32) }));
  expect(injected(single, other).b3).toMatch(/-0$/);
});

test.each([idHeaders, { b3: ids }, { b3: `${ids}-2` }, { b3: `${ids}-${'a'.repeat(16)}` }])(
  'a missing decision in %j stays open',
  (headers) => {
    expect(parentFrom(single, headers)).toEqual(remote(0, { samplingDeferred: true }));
    expect(passedOn(single, headers)).toEqual({ b3: ids });
    expect(passedOn(multi, headers)).toEqual(idHeaders);
  },
);

test.each([
  ['true', 1],
  ['False', 0],
  [1, 1],
  ['0, 1', 0],
])('reads the decision %j', (decision, flags) => {
  expect(parentFrom(multi, { ...idHeaders, 'x-b3-sampled': decision })).toEqual(remote(flags));
});

test.each([
  { b3: '550e8400-e29b-41d4-a716-446655440000' },
  { b3: `${ids}0-1` },
  { b3: `0${ids}-1` },
  { b3: TRACE_ID },
  { 'x-b3-traceid': TRACE_ID },
  { b3: `0-${SPAN_ID}-1` },
])('refuses %j', (headers) => {
  expect(single.extract(ROOT_CONTEXT, headers)).toBe(ROOT_CONTEXT);
});

test.each([{ b3: '0' }, { b3: '', 'x-b3-sampled': false }, { 'X-B3-Sampled': '0' }])(
  'a refusal without ids, %j, is followed and passed on',
  (headers) => {
    expect(passedOn(single, headers).b3).toMatch(/^[0-9a-f]{32}-[0-9a-f]{16}-0$/);
    expect(parentFrom(single, headers).traceId).not.toBe(parentFrom(single, headers).traceId);
    const withParent = trace.setSpanContext(ROOT_CONTEXT, remote(1));
    expect(single.extract(withParent, headers)).toBe(withParent);
  },
);

test('an unknown format is refused by name', () => {
  expect(() => new B3Propagator({ format: 'both' })).toThrow(/format must be/);
});
