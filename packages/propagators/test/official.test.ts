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
import { baggageOf, remote, spanContexts, TRACEPARENT, withBaggage } from './support.ts';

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
