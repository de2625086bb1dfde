// For Spanlight's own packages, which are released together. Nothing here is public, and any of it may change.
export { hasBearerToken, isLoopback } from './control/access.ts';
export { TailSampler } from './tail/engine.ts';
export type { SpanReader, TailSamplingOptions } from './tail/types.ts';
