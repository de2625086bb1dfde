import { propagation, ROOT_CONTEXT, trace } from '@spanlight/api';
import fc from 'fast-check';

export const TRACE_ID = '6743a1f07d1c5e0a9b3f4c28d6e1b5a2';
export const SPAN_ID = '5b8e2f6a1c9d3e70';
export const TRACEPARENT = `00-${TRACE_ID}-${SPAN_ID}-01`;

export const remote = (traceFlags, more = {}) => ({
  traceId: TRACE_ID,
  spanId: SPAN_ID,
  traceFlags,
  isRemote: true,
  ...more,
});

export const withSpanContext = (spanContext) => trace.setSpanContext(ROOT_CONTEXT, spanContext);

export const withBaggage = (values, context = ROOT_CONTEXT) =>
  propagation.setBaggage(
    context,
    propagation.createBaggage(
      Object.fromEntries(Object.entries(values).map(([key, value]) => [key, { value }])),
    ),
  );

export const baggageOf = (context) =>
  Object.fromEntries(
    (propagation.getBaggage(context)?.getAllEntries() ?? []).map(([key, { value }]) => [key, value]),
  );

export const parentFrom = (propagator, carrier) =>
  trace.getSpanContext(propagator.extract(ROOT_CONTEXT, carrier));

export function injected(propagator, context) {
  const carrier = {};
  propagator.inject(context, carrier);
  return carrier;
}

export const passedOn = (propagator, carrier) =>
  injected(propagator, propagator.extract(ROOT_CONTEXT, carrier));

const id = (bytes) =>
  fc
    .uint8Array({ minLength: bytes, maxLength: bytes })
    .filter((array) => array.some(Boolean))
    .map((array) => Buffer.from(array).toString('hex'));

export const spanContexts = fc.record(
  { traceId: id(16), spanId: id(8), traceFlags: fc.constantFrom(0, 1), isRemote: fc.constant(true) },
  { noNullPrototype: true },
);
