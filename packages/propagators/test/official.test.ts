import { inspect } from 'node:util';
import * as api from '@opentelemetry/api';
import * as core from '@opentelemetry/core';
import { AWSXRayPropagator } from '@opentelemetry/propagator-aws-xray';
import * as b3 from '@opentelemetry/propagator-b3';
import * as jaeger from '@opentelemetry/propagator-jaeger';
import {
  B3Propagator,
  JaegerPropagator,
  W3CBaggagePropagator,
  W3CTraceContextPropagator,
  XRayPropagator,
} from '@spanlight/propagators';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { baggageOf, remote, SPAN_ID, spanContexts, TRACE_ID, TRACEPARENT, withBaggage } from './support.ts';

// Both sides run on the official API's context, getter and setter.
function write(propagator, context) {
  const carrier = {};
  propagator.inject(context, carrier, api.defaultTextMapSetter);
  return carrier;
}
const read = (propagator, carrier) => propagator.extract(api.ROOT_CONTEXT, carrier, api.defaultTextMapGetter);

test.each([
  ['tracecontext', new W3CTraceContextPropagator(), new core.W3CTraceContextPropagator()],
  ['b3', new B3Propagator(), new b3.B3Propagator()],
  [
    'b3multi',
    new B3Propagator({ format: 'multi' }),
    new b3.B3Propagator({ injectEncoding: b3.B3InjectEncoding.MULTI_HEADER }),
  ],
  ['jaeger', new JaegerPropagator(), new jaeger.JaegerPropagator()],
  ['xray', new XRayPropagator(), new AWSXRayPropagator()],
])('%s writes and reads what the official propagator does', (_, ours, theirs) => {
  fc.assert(
    fc.property(spanContexts, (spanContext) => {
      const context = api.trace.setSpanContext(api.ROOT_CONTEXT, spanContext);
      const headers = write(theirs, context);
      expect(write(ours, context)).toEqual(headers);
      expect(api.trace.getSpanContext(read(ours, headers))).toEqual(
        api.trace.getSpanContext(read(theirs, headers)),
      );
      expect(write(ours, core.suppressTracing(context))).toEqual({});
    }),
  );
});

test.each([
  [
    'W3C',
    new W3CBaggagePropagator(),
    new core.W3CBaggagePropagator(),
    fc.string({ unit: 'binary', minLength: 1 }),
  ],
  ['Jaeger', new JaegerPropagator(), new jaeger.JaegerPropagator(), fc.stringMatching(/^[a-z][a-z0-9.-]*$/)],
])('%s baggage crosses to and from the official propagator', (_, ours, theirs, keys) => {
  fc.assert(
    fc.property(fc.dictionary(keys, fc.string({ unit: 'binary', minLength: 1 })), (values) => {
      fc.pre(!Object.hasOwn(values, '__proto__'));
      const context = withBaggage(values, api.ROOT_CONTEXT);
      expect(baggageOf(read(theirs, write(ours, context)))).toEqual(values);
      expect(write(theirs, read(ours, write(theirs, context)))).toEqual(write(theirs, context));
    }),
  );
});

const ODD_PARENTS = ['', '0', 'null', '-5b8e2f6a1c9d3e70', 'a'.repeat(15), 'a'.repeat(32)];
const every = (firsts, seconds, make) =>
  firsts.flatMap((first) => seconds.map((second) => make(first, second)));

test.each([
  [
    'B3',
    new B3Propagator(),
    new b3.B3Propagator(),
    [
      ...every(['0', '1', 'd', '', '2', '01', 'x'], ODD_PARENTS, (state, parent) => ({
        b3: `${TRACE_ID}-${SPAN_ID}-${state}-${parent}`,
      })),
      { b3: `"${TRACE_ID}-${SPAN_ID}-1"` },
      ...every([true, false, 1, 0, 'True', [true], [0]], [undefined, '0', '2', ''], (sampled, flags) => ({
        'x-b3-traceid': TRACE_ID,
        'x-b3-spanid': [SPAN_ID],
        'x-b3-parentspanid': 'null',
        'x-b3-sampled': sampled,
        'x-b3-flags': flags,
      })),
    ],
  ],
  [
    'Jaeger',
    new JaegerPropagator(),
    new jaeger.JaegerPropagator(),
    [
      ...every(['0', '1', '00', '', 'x', 'true', '100', '-1'], ODD_PARENTS, (flags, parent) => ({
        'uber-trace-id': `${TRACE_ID}:${SPAN_ID}:${parent}:${flags}`,
      })),
      ...[true, false, 0, 7n, Buffer.from('x'), [1]].map((value) => ({
        'uber-trace-id': `${TRACE_ID}:${SPAN_ID}:0:1`,
        'uberctx-key': value,
      })),
    ],
  ],
])(
  '%s reads odd fields, and values that are no strings, as the official propagator does',
  (_, ours, theirs, all) => {
    const found = (context) => {
      const { traceId, spanId, traceFlags } = api.trace.getSpanContext(context) ?? {};
      return { traceId, spanId, traceFlags, baggage: baggageOf(context) };
    };
    for (const carrier of all) {
      expect(found(read(ours, carrier)), inspect(carrier)).toEqual({
        ...found(read(theirs, carrier)),
        spanId: SPAN_ID,
      });
    }
  },
);

test('a trace state from either side is written by the other', () => {
  const sides = [new W3CTraceContextPropagator(), new core.W3CTraceContextPropagator()];
  const headers = { traceparent: TRACEPARENT, tracestate: 'a=1,t@v=2' };
  expect(write(sides[0], read(sides[1], headers))).toEqual(headers);
  expect(write(sides[1], read(sides[0], headers))).toEqual(headers);
});

test('Headers work with the official default getter and setter too', () => {
  const propagator = new W3CTraceContextPropagator();
  const headers = new Headers();
  propagator.inject(api.trace.setSpanContext(api.ROOT_CONTEXT, remote(1)), headers, api.defaultTextMapSetter);
  expect(headers.get('traceparent')).toBe(TRACEPARENT);
  expect(api.trace.getSpanContext(read(propagator, headers))).toEqual(remote(1));
});
