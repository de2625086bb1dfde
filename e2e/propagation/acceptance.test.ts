import { defaultTextMapGetter, defaultTextMapSetter, ROOT_CONTEXT, trace } from '@spanlight/api';
import {
  B3Propagator,
  CompositePropagator,
  W3CTraceContextPropagator,
  XRayPropagator,
} from '@spanlight/propagators';
import { AlwaysOffSampler, ParentBasedSampler, TracerProvider } from '@spanlight/sdk';
import { expect, test } from 'vitest';

const propagator = new CompositePropagator([
  new W3CTraceContextPropagator(),
  new B3Propagator(),
  new XRayPropagator(),
]);
const tracer = new TracerProvider({
  sampler: new ParentBasedSampler({ root: new AlwaysOffSampler() }),
}).getTracer('test');

function serve(headers) {
  const incoming = propagator.extract(ROOT_CONTEXT, headers, defaultTextMapGetter);
  const span = tracer.startSpan('server', {}, incoming);
  const outgoing = {};
  propagator.inject(trace.setSpan(incoming, span), outgoing, defaultTextMapSetter);
  return { span, b3: outgoing.b3 };
}

test.each([
  [{ b3: '1' }, /-1$/],
  [{ b3: 'd' }, /-d$/],
  [{ 'X-B3-Sampled': '1' }, /-1$/],
  [{ 'X-B3-Flags': '1' }, /-d$/],
  [
    { 'X-Amzn-Trace-Id': 'Root=1-5759e988-bd862e3fe1be46a994272793;Sampled=1' },
    /^5759e988bd862e3fe1be46a994272793-.*-1$/,
  ],
])(
  'an acceptance without a span id, %j, gives a sampled root where no root would be sampled',
  (headers, passedOn) => {
    const { span, b3 } = serve(headers);
    expect([span.isRecording(), span.parentSpanContext]).toEqual([true, undefined]);
    expect(b3).toMatch(passedOn);
  },
);

test.each([
  [{}],
  [{ b3: 'd', traceparent: `00-${'a'.repeat(32)}-${'b'.repeat(16)}-00` }],
  [{ 'X-B3-Sampled': '1', 'X-B3-TraceId': 'nonsense' }],
])('%j is no acceptance', (headers) => {
  expect(serve(headers).span.isRecording()).toBe(false);
});
