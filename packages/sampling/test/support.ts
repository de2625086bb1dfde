import { createHash } from 'node:crypto';
import {
  createTraceState,
  DiagLogLevel,
  diag,
  ROOT_CONTEXT,
  SamplingDecision,
  SpanKind,
  trace,
} from '@spanlight/api';
import { afterEach, beforeEach, vi } from 'vitest';

/** A trace id that looks random and is the same in every run. */
export const idOf = (n) => createHash('md5').update(String(n)).digest('hex');
export const ids = (count) => Array.from({ length: count }, (_, n) => idOf(n));

export function under({ sampled = true, remote = false, state = undefined, flags = 0 } = {}) {
  return trace.setSpanContext(ROOT_CONTEXT, {
    traceId: idOf(0),
    spanId: 'b7ad6b7169203331',
    traceFlags: flags | (sampled ? 1 : 0),
    isRemote: remote,
    traceState: state && createTraceState(state),
  });
}

export function ask(sampler, span = {}) {
  const {
    parent = ROOT_CONTEXT,
    traceId = idOf(0),
    name = 'span',
    kind = SpanKind.INTERNAL,
    attributes = {},
  } = span;
  return sampler.shouldSample(parent, traceId, name, kind, attributes, []);
}

export const keeps = (sampler, span) => ask(sampler, span).decision === SamplingDecision.RECORD_AND_SAMPLED;
export const countKept = (sampler, count, span) =>
  ids(count).filter((traceId) => keeps(sampler, { ...span, traceId })).length;

let tests = 0;

/** Fakes the clock and gives each test's warnings. Tests are a day apart, since a topic warns once a minute. */
export function fakeClockAndWarnings() {
  const warnings = [];
  const keep = (message) => warnings.push(message);
  beforeEach(() => {
    vi.useFakeTimers();
    vi.advanceTimersByTime(++tests * 86_400_000);
    diag.setLogger({ error: keep, warn: keep, info: keep, debug: keep, verbose: keep }, DiagLogLevel.WARN);
    warnings.length = 0;
  });
  afterEach(() => vi.useRealTimers());
  return warnings;
}
