import { createTraceState } from '@spanlight/api';
import { W3CTraceContextPropagator } from '@spanlight/propagators';
import { describe, expect, test } from 'vitest';
import {
  injected,
  parentFrom,
  passedOn,
  remote,
  SPAN_ID,
  TRACE_ID,
  TRACEPARENT,
  withSpanContext,
} from './support.ts';

const propagator = new W3CTraceContextPropagator();
const ids = `${TRACE_ID}-${SPAN_ID}`;
const list = (count, value = '1') => Array.from({ length: count }, (_, i) => `k${i}=${value}`).join(',');
const stateAfter = (tracestate) => passedOn(propagator, { traceparent: TRACEPARENT, tracestate }).tracestate;

describe('traceparent', () => {
  test.each([` \t${TRACEPARENT}\t `, `7f-${ids}-01`, `7f-${ids}-01-more-fields`])(
    'reads %j and sends version 00',
    (traceparent) => {
      expect(passedOn(propagator, { traceparent })).toEqual({ traceparent: TRACEPARENT });
    },
  );

  test.each([
    '',
    `ff-${ids}-01`,
    `0-${ids}-01`,
    `000-${ids}-01`,
    `0x-${ids}-01`,
    `00-${ids}-1`,
    `00-${ids}-001`,
    `00-${ids}-0g`,
    `00-${ids}-g0`,
    `00-${ids}-01-`,
    `00-${ids}-01-more`,
    `7f-${ids}-01more`,
    `00-${ids}_01`,
    `00-${TRACE_ID}_${SPAN_ID}-01`,
    TRACEPARENT.toUpperCase(),
    `00-${'0'.repeat(32)}-${SPAN_ID}-01`,
    `00-${TRACE_ID}-${'0'.repeat(16)}-01`,
    `00-${TRACE_ID.slice(1)}-${SPAN_ID}-01`,
    `00-${TRACE_ID}-${SPAN_ID}a-01`,
    `00-${TRACE_ID.replace('a', 'š')}-${SPAN_ID}-01`,
    `${TRACEPARENT}, ${TRACEPARENT}`,
    `7f-${ids}-01-x, ${TRACEPARENT}`,
  ])('refuses %j, and the tracestate with it', (traceparent) => {
    expect(parentFrom(propagator, { traceparent, tracestate: 'a=1' })).toBeUndefined();
  });

  test.each([
    ['02', '02'],
    ['03', '03'],
    ['09', '01'],
    ['ff', '03'],
  ])('keeps the sampled and random flags of %s', (given, sent) => {
    expect(passedOn(propagator, { traceparent: `00-${ids}-${given}` }).traceparent).toBe(`00-${ids}-${sent}`);
  });
});

describe('tracestate', () => {
  test('joins repeated headers in order, without empty members and white space', () => {
    expect(stateAfter(['b=1 ,\t', '', Buffer.from('a= 2')])).toBe('b=1,a= 2');
  });

  test('passes 32 members and more than 512 characters on', () => {
    expect(stateAfter(list(32, 'v'.repeat(50)))).toBe(list(32, 'v'.repeat(50)));
  });

  test.each([list(33), 'a=1,B=2', 'a=1,b=', 'a=1,@b=2', ''])('sends no header for %j', (tracestate) => {
    expect(passedOn(propagator, { traceparent: TRACEPARENT, tracestate })).toEqual({
      traceparent: TRACEPARENT,
    });
  });

  test('a new member of a full list evicts the last', () => {
    const traceState = createTraceState(list(32)).set('new', '1');
    expect(injected(propagator, withSpanContext(remote(1, { traceState }))).tracestate).toBe(
      `new=1,${list(31)}`,
    );
  });

  test('is truncated by whole members, long ones first', () => {
    const long = 'v'.repeat(250);
    expect(stateAfter(`${list(20, long)},short=1`)).toBe(`${list(16, long)},short=1`);
  });
});
