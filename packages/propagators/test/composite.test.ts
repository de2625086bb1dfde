import { diag } from '@spanlight/api';
import {
  B3Propagator,
  CompositePropagator,
  W3CTraceContextPropagator,
  XRayPropagator,
} from '@spanlight/propagators';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parentFrom, passedOn, remote, SPAN_ID, TRACE_ID, TRACEPARENT } from './support.ts';

const w3c = new W3CTraceContextPropagator();
const w3cThenB3 = new CompositePropagator([w3c, new B3Propagator()]);

test('reads any of its formats and writes all', () => {
  const all = { traceparent: TRACEPARENT, b3: `${TRACE_ID}-${SPAN_ID}-1` };
  expect(passedOn(w3cThenB3, { b3: all.b3 })).toEqual(all);
  expect(passedOn(w3cThenB3, { traceparent: TRACEPARENT })).toEqual(all);
});

test('of two different traces the last format wins', () => {
  const headers = { traceparent: TRACEPARENT, tracestate: 'a=1', b3: `${'a'.repeat(32)}-${SPAN_ID}-0` };
  expect(parentFrom(w3cThenB3, headers)).toEqual(remote(0, { traceId: 'a'.repeat(32) }));
});

test.each(['-1', ''])('a poorer format of the same trace keeps its tracestate and flags (%#)', (decision) => {
  const headers = { traceparent: `00-${TRACE_ID}-${SPAN_ID}-03`, tracestate: 'a=1' };
  expect(passedOn(w3cThenB3, { ...headers, b3: `${TRACE_ID}-${SPAN_ID}${decision}` })).toMatchObject(headers);
});

test("a load balancer's Root never replaces a real parent", () => {
  const headers = { traceparent: TRACEPARENT, 'x-amzn-trace-id': `Root=1-6743a1f1-${'c'.repeat(24)}` };
  expect(parentFrom(new CompositePropagator([w3c, new XRayPropagator()]), headers)).toEqual(remote(1));
  expect(parentFrom(new CompositePropagator([new XRayPropagator(), w3c]), headers)).toEqual(remote(1));
});

test('a member that throws costs only itself and is reported once', () => {
  const warn = vi.fn();
  diag.setLogger({ warn });
  onTestFinished(() => diag.disable());
  const fail = () => {
    throw new Error('broken');
  };
  const composite = new CompositePropagator([{ inject: fail, extract: fail, fields: fail }, w3c, w3c]);
  expect(passedOn(composite, { traceparent: TRACEPARENT })).toEqual({ traceparent: TRACEPARENT });
  expect(composite.fields()).toEqual(['traceparent', 'tracestate']);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('extract'), new Error('broken'));
});

test('wrong members are refused at once', () => {
  expect(() => new CompositePropagator({ propagators: [] })).toThrow('propagators must be an array');
  expect(() => new CompositePropagator([w3c, B3Propagator])).toThrow('propagators[1]');
});
