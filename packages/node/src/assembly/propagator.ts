import type { TextMapPropagator } from '@spanlight/api';
import {
  B3Propagator,
  CompositePropagator,
  JaegerPropagator,
  W3CBaggagePropagator,
  W3CTraceContextPropagator,
  XRayPropagator,
} from '@spanlight/propagators';
import type { PropagatorName } from '../config/names.ts';

const PROPAGATORS: Record<PropagatorName, () => TextMapPropagator> = {
  tracecontext: () => new W3CTraceContextPropagator(),
  baggage: () => new W3CBaggagePropagator(),
  b3: () => new B3Propagator(),
  b3multi: () => new B3Propagator({ format: 'multi' }),
  jaeger: () => new JaegerPropagator(),
  xray: () => new XRayPropagator(),
  'xray-lambda': () => new XRayPropagator({ lambda: true }),
};

export function buildPropagator(given: readonly (PropagatorName | TextMapPropagator)[]): TextMapPropagator {
  return new CompositePropagator(given.map((one) => (typeof one === 'string' ? PROPAGATORS[one]() : one)));
}
