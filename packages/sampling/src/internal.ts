// For Spanlight's own packages, which are released together. Nothing here is public, and any of it may change.
export { TailSampler } from './tail/engine.ts';
export type { SpanReader, TailSamplingOptions, TailSink } from './tail/types.ts';
export { wildcardMatcher } from './wildcard.ts';
