import { context, diag, logs, metrics, propagation, trace } from '@spanlight/api';

/** Forgets everything that was set globally, here and in the official API. */
export function resetGlobals() {
  for (const api of [context, diag, logs, metrics, propagation, trace]) api.disable();
  const registry = globalThis[Symbol.for('spanlight.api.1')];
  registry.openTelemetry = undefined;
  registry.awaitingMetrics.clear();
  delete globalThis[Symbol.for('opentelemetry.js.api.1')];
}

export const SPAN_CONTEXT = {
  traceId: '4bf92f3577b34da6a3ce929d0e0e4736',
  spanId: '00f067aa0ba902b7',
  traceFlags: 1,
};
