export { B3Propagator, type B3PropagatorOptions } from './b3.ts';
export { CompositePropagator } from './composite.ts';
export { environmentGetter, environmentSetter } from './environment.ts';
export { GrpcTraceBinPropagator } from './grpc-trace-bin.ts';
export { JaegerPropagator, type JaegerPropagatorOptions } from './jaeger.ts';
export { W3CBaggagePropagator } from './w3c/baggage.ts';
export { W3CTraceContextPropagator } from './w3c/trace-context.ts';
export { XRayPropagator, type XRayPropagatorOptions } from './xray.ts';
