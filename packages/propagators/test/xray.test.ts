import { INVALID_SPANID, trace } from '@spanlight/api';
import { XRayPropagator } from '@spanlight/propagators';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { parentFrom, passedOn, remote, SPAN_ID, TRACE_ID, withSpanContext } from './support.ts';

const propagator = new XRayPropagator();
const ROOT = `Root=1-${TRACE_ID.slice(0, 8)}-${TRACE_ID.slice(8)}`;
const FULL = `${ROOT};Parent=${SPAN_ID};Sampled=1`;
const SELF = `Self=1-6743a1f1-${'c'.repeat(24)}`;
const carrier = (header) => ({ 'X-Amzn-Trace-Id': header });
const parent = (header) => parentFrom(propagator, carrier(header));
const forwarded = (header) => passedOn(propagator, carrier(header))['x-amzn-trace-id'];

test.each([`sampled=1; PARENT = ${SPAN_ID} ;${ROOT};`, `${SELF};${FULL};Other=x`, encodeURIComponent(FULL)])(
  'reads %j',
  (header) => {
    expect(forwarded(header)).toBe(FULL);
  },
);

test.each([ROOT, `${SELF};${ROOT}`])(
  'with Root alone the trace id is kept and the decision left open: %s',
  (header) => {
    expect(parent(header)).toEqual(remote(0, { spanId: INVALID_SPANID, samplingDeferred: true }));
    expect(forwarded(header)).toBe(ROOT);
  },
);

test.each(['', ';Sampled=?'])('a parent with %j leaves the decision open', (decision) => {
  expect(parent(`${ROOT};Parent=${SPAN_ID}${decision}`)).toEqual(remote(0, { samplingDeferred: true }));
});

test('a refusal without a parent is followed', () => {
  expect(forwarded(`${ROOT};Sampled=0`)).toMatch(new RegExp(`^${ROOT};Parent=[0-9a-f]{16};Sampled=0$`));
});

test('Lineage is passed on as it came', () => {
  expect(forwarded(`Lineage=a87bd80c:1|68fd508a:5;${FULL}`)).toBe(`${FULL};Lineage=a87bd80c:1|68fd508a:5`);
  expect(forwarded(`${FULL};Lineage=${'a'.repeat(257)}`)).toBe(FULL);
});

test('pads a short time', () => {
  expect(parent(`Root=1-1f-${TRACE_ID.slice(8)}`).traceId).toBe(`0000001f${TRACE_ID.slice(8)}`);
});

test.each([SELF, `Parent=${SPAN_ID}`, FULL.replace('=1-', '=2-'), `${ROOT}0`, `${ROOT};Parent=nothex`])(
  'refuses %j',
  (header) => {
    expect(parent(header)).toBeUndefined();
  },
);

describe('in Lambda', () => {
  const lambda = new XRayPropagator({ lambda: true });
  const invocation = (spanId) => `${ROOT};Parent=${spanId};Sampled=1`;
  afterEach(() => {
    vi.unstubAllEnvs();
    vi.unstubAllGlobals();
  });

  test('the header of each invocation wins over the carrier', () => {
    for (const spanId of ['a'.repeat(16), 'b'.repeat(16)]) {
      vi.stubEnv('_X_AMZN_TRACE_ID', invocation(spanId));
      expect(parentFrom(lambda, carrier(FULL)).spanId).toBe(spanId);
      expect(parent(FULL).spanId).toBe(SPAN_ID);
    }
  });

  test('the invoke store wins over the variable', () => {
    vi.stubEnv('_X_AMZN_TRACE_ID', FULL);
    vi.stubGlobal('awslambda', { InvokeStore: { getXRayTraceId: () => invocation('c'.repeat(16)) } });
    expect(parentFrom(lambda, {}).spanId).toBe('c'.repeat(16));
  });

  test('the carrier is used inside a span, and when there is no such header', () => {
    vi.stubEnv('_X_AMZN_TRACE_ID', '');
    expect(parentFrom(lambda, carrier(FULL))).toEqual(remote(1));
    vi.stubEnv('_X_AMZN_TRACE_ID', invocation('a'.repeat(16)));
    const inSpan = withSpanContext({ traceId: 'e'.repeat(32), spanId: 'e'.repeat(16), traceFlags: 1 });
    expect(trace.getSpanContext(lambda.extract(inSpan, carrier(FULL)))).toEqual(remote(1));
  });
});
