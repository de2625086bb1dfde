import {
  INVALID_SPANID,
  INVALID_TRACEID,
  isValidSpanId,
  isValidTraceId,
  type SpanContext,
  type TraceState,
} from '@spanlight/api';

export function usableTraceState(traceState: TraceState | undefined): TraceState | undefined {
  return typeof traceState?.serialize === 'function' ? traceState : undefined;
}

/** A copy of a caller's span context that an exporter can rely on; a malformed id becomes the invalid one. */
export function cleanSpanContext({
  traceId,
  spanId,
  traceFlags,
  traceState,
  isRemote,
}: SpanContext): SpanContext {
  const clean: SpanContext = {
    traceId: isValidTraceId(traceId) ? traceId.toLowerCase() : INVALID_TRACEID,
    spanId: isValidSpanId(spanId) ? spanId.toLowerCase() : INVALID_SPANID,
    traceFlags: typeof traceFlags === 'number' ? traceFlags & 0xff : 0,
    traceState: usableTraceState(traceState),
  };
  if (typeof isRemote === 'boolean') clean.isRemote = isRemote;
  return clean;
}

export function hasIds({ traceId, spanId }: SpanContext): boolean {
  return traceId !== INVALID_TRACEID && spanId !== INVALID_SPANID;
}
