// Continues the trace that its environment names, and prints what it saw.
import { propagation, ROOT_CONTEXT } from 'spanlight/api';
import {
  CompositePropagator,
  environmentGetter,
  W3CBaggagePropagator,
  W3CTraceContextPropagator,
} from 'spanlight/propagators';
import { TracerProvider } from 'spanlight/sdk';

const propagator = new CompositePropagator([new W3CTraceContextPropagator(), new W3CBaggagePropagator()]);
const inherited = propagator.extract(ROOT_CONTEXT, process.env, environmentGetter);
const span = new TracerProvider().getTracer('child').startSpan('work', {}, inherited);
console.log(
  JSON.stringify({
    traceId: span.spanContext().traceId,
    parentId: span.parentSpanContext?.spanId,
    baggage: propagation.getBaggage(inherited)?.getAllEntries(),
  }),
);
