import {
  INVALID_SPAN_CONTEXT,
  isValidSpanId,
  isValidTraceId,
  ROOT_CONTEXT,
  suppressTracing,
  trace,
} from '@spanlight/api';
import {
  B3Propagator,
  CompositePropagator,
  environmentGetter,
  environmentSetter,
  GrpcTraceBinPropagator,
  JaegerPropagator,
  W3CBaggagePropagator,
  W3CTraceContextPropagator,
  XRayPropagator,
} from '@spanlight/propagators';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  baggageOf,
  injected,
  parentFrom,
  remote,
  SPAN_ID,
  spanContexts,
  TRACE_ID,
  withBaggage,
  withSpanContext,
} from './support.ts';

const formats = Object.entries({
  tracecontext: new W3CTraceContextPropagator(),
  b3: new B3Propagator(),
  b3multi: new B3Propagator({ format: 'multi' }),
  jaeger: new JaegerPropagator(),
  xray: new XRayPropagator(),
  'grpc-trace-bin': new GrpcTraceBinPropagator(),
});

const mapped = (change) => (entries) => Object.fromEntries(entries.map(([key, value]) => change(key, value)));
const carriers = Object.entries({
  'upper-case names': mapped((key, value) => [key.toUpperCase(), value]),
  'capitalised names': mapped((key, value) => [
    key.replace(/\b\w/g, (letter) => letter.toUpperCase()),
    value,
  ]),
  arrays: mapped((key, value) => [key, [value]]),
  Buffers: mapped((key, value) => [key, Buffer.from(value)]),
  'arrays of Buffers': mapped((key, value) => [key, [Buffer.from(value)]]),
  'plain bytes': mapped((key, value) => [key, new TextEncoder().encode(value)]),
  Headers: (entries) => new Headers(entries),
  'a Map': (entries) => new Map(entries),
  'a Map with upper-case keys': (entries) =>
    new Map(entries.map(([key, value]) => [key.toUpperCase(), value])),
  'a Map of Buffers to Buffers': (entries) =>
    new Map(entries.map((entry) => entry.map((text) => Buffer.from(text)))),
});

const everything = withBaggage({ tenant: 'å b' }, withSpanContext(remote(1)));

describe.each(formats)('%s', (_, propagator) => {
  const headers = injected(propagator, withSpanContext(remote(1)));

  test('round-trips any span context', () => {
    fc.assert(
      fc.property(spanContexts, (sent) => {
        expect(parentFrom(propagator, injected(propagator, withSpanContext(sent)))).toEqual(sent);
      }),
    );
  });

  test.each(carriers)('extracts from %s', (_, carrierOf) => {
    expect(parentFrom(propagator, carrierOf(Object.entries(headers)))).toEqual(remote(1));
  });

  test('takes the first value of a repeated header, and never joins them', () => {
    const other = injected(propagator, withSpanContext(remote(0, { spanId: 'f'.repeat(16) })));
    const repeated = mapped((key, value) => [key, [value, other[key]]])(Object.entries(headers));
    expect(parentFrom(propagator, repeated)).toEqual(remote(1));
  });

  test.each([Headers, Map])('injects into %o', (Carrier) => {
    const carrier = new Carrier([['accept', '*/*']]);
    propagator.inject(withSpanContext(remote(1)), carrier);
    expect(Object.fromEntries(carrier)).toEqual({ accept: '*/*', ...headers });
    expect(Object.keys(carrier)).toEqual([]);
  });

  test('leaves the encoding to a custom setter', () => {
    const carrier = new Map();
    propagator.inject(withSpanContext(remote(1)), carrier, {
      set: (map, key, value) => map.set(key, [value]),
    });
    expect([...carrier.values()]).toEqual(Object.values(headers).map((value) => [value]));
  });

  test('travels through the environment carrier', () => {
    const environment = {};
    propagator.inject(withSpanContext(remote(1)), environment, environmentSetter);
    expect(Object.keys(environment).join('')).toMatch(/^[A-Z0-9_]+$/);
    expect(trace.getSpanContext(propagator.extract(ROOT_CONTEXT, environment, environmentGetter))).toEqual(
      remote(1),
    );
  });

  test('names the fields that it writes', () => {
    expect(propagator.fields()).toEqual(expect.arrayContaining(Object.keys(headers)));
  });

  test('writes ids in lower case', () => {
    const upper = remote(1, { traceId: TRACE_ID.toUpperCase(), spanId: SPAN_ID.toUpperCase() });
    expect(injected(propagator, withSpanContext(upper))).toEqual(headers);
  });

  test('injects nothing without a valid span, or when tracing is suppressed', () => {
    const forged = withSpanContext(remote(1, { spanId: '\r\nx-forged: 1234' }));
    for (const context of [
      ROOT_CONTEXT,
      withSpanContext(INVALID_SPAN_CONTEXT),
      forged,
      suppressTracing(everything),
    ]) {
      expect(injected(propagator, context)).toEqual({});
    }
  });

  test('survives missing, frozen and throwing carriers', () => {
    const throwing = new Proxy({}, { get: () => expect.unreachable(), ownKeys: () => expect.unreachable() });
    for (const carrier of [undefined, null, 7, Object.freeze({}), throwing]) {
      expect(propagator.extract(ROOT_CONTEXT, carrier)).toBe(ROOT_CONTEXT);
      expect(() => propagator.inject(everything, carrier)).not.toThrow();
    }
  });

  test('ignores a value over the size limit', () => {
    const padded = mapped((key, value) => [key, value + ' '.repeat(32 * 1024)])(Object.entries(headers));
    expect(parentFrom(propagator, padded)).toBeUndefined();
  });

  test('makes a valid parent or none of arbitrary bytes, values and damaged headers', () => {
    const values = (valid) =>
      fc.oneof(
        fc.constant(valid),
        fc.uint8Array(),
        fc.anything(),
        fc
          .tuple(fc.nat(valid.length), fc.nat(2), fc.string({ unit: 'binary', maxLength: 2 }))
          .map(([at, cut, text]) => valid.slice(0, at) + text + valid.slice(at + cut)),
      );
    fc.assert(
      fc.property(
        fc.record(mapped((key, value) => [key, values(value)])(Object.entries(headers))),
        (carrier) => {
          const parent = parentFrom(propagator, carrier);
          if (parent === undefined) return;
          expect(isValidTraceId(parent.traceId)).toBe(true);
          const isAcceptance = parent.spanId === INVALID_SPAN_CONTEXT.spanId && parent.traceFlags === 1;
          expect(isValidSpanId(parent.spanId) || parent.samplingDeferred || isAcceptance).toBe(true);
          expect(parent.traceId + parent.spanId).toMatch(/^[0-9a-f]{48}$/);
        },
      ),
      { numRuns: 500 },
    );
  });
});

describe.each([
  ['baggage', new W3CBaggagePropagator()],
  ['jaeger baggage', new JaegerPropagator()],
])('%s', (_, propagator) => {
  test.each(carriers)('extracts from %s', (_, carrierOf) => {
    const carrier = carrierOf(Object.entries(injected(propagator, everything)));
    expect(baggageOf(propagator.extract(ROOT_CONTEXT, carrier))).toEqual({ tenant: 'å b' });
  });

  test('travels through the environment carrier', () => {
    const environment = {};
    propagator.inject(everything, environment, environmentSetter);
    expect(baggageOf(propagator.extract(ROOT_CONTEXT, environment, environmentGetter))).toEqual({
      tenant: 'å b',
    });
  });

  test('injects nothing when tracing is suppressed', () => {
    expect(injected(propagator, suppressTracing(everything))).toEqual({});
  });
});

test('whatever comes in or is put in baggage, what goes out is a valid HTTP header', () => {
  const members = [...formats.map(([, propagator]) => propagator), new W3CBaggagePropagator()];
  const text = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.constant('\ud800\r\n'));
  const bytes = fc.oneof(
    fc.uint8Array(),
    text,
    text.map((tail) => `a=1;${tail}`),
  );
  const incoming = fc.record({ baggage: bytes, tracestate: bytes, 'uberctx-a': bytes, lineage: text });
  fc.assert(
    fc.property(incoming, fc.dictionary(text, fc.oneof(text, fc.anything())), (noise, baggage) => {
      const valid = injected(new CompositePropagator(members), everything);
      const carrier = {
        ...valid,
        ...noise,
        'x-amzn-trace-id': `${valid['x-amzn-trace-id']};Lineage=${noise.lineage}`,
      };
      for (const member of members) {
        for (const context of [member.extract(ROOT_CONTEXT, carrier), withBaggage(baggage)]) {
          for (const [name, value] of Object.entries(injected(member, context))) {
            expect(name).toMatch(/^[\w!#$%&'*+.^`|~-]+$/);
            expect(value).toMatch(/^[\t\x20-\x7e]*$/);
          }
        }
      }
    }),
  );
});
