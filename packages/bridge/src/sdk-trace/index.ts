// The names of the official sdk-trace-base and sdk-trace-node 2.x and sdk-trace 3.x, over Spanlight's SDK.
export { type Sampler, SamplingDecision, type SamplingResult } from '@spanlight/api';
export {
  AlwaysOffSampler,
  AlwaysOnSampler,
  type IdGenerator,
  type ReadableSpan,
  type ReadWriteSpan as Span,
  type SpanLimits,
  type TimedEvent,
} from '@spanlight/sdk';
export { ConsoleSpanExporter, InMemorySpanExporter, type SpanExporter } from './exporters.ts';
export { RandomIdGenerator } from './id-generator.ts';
export type { ForceFlushOptions } from './outcome.ts';
export {
  BatchSpanProcessor,
  type BatchSpanProcessorBrowserConfig,
  type BatchSpanProcessorOptions,
  type BatchSpanProcessorOptions as BatchSpanProcessorBrowserOptions,
  type BufferConfig,
  NoopSpanProcessor,
  SimpleSpanProcessor,
  type SimpleSpanProcessorOptions,
  type SpanProcessor,
  type SpanProcessorOptions,
} from './processors.ts';
export {
  BasicTracerProvider,
  type GeneralLimits,
  NodeTracerProvider,
  type SDKRegistrationConfig,
  type TracerConfig,
  type TracerConfig as NodeTracerConfig,
  TracerProvider,
  type TracerProviderOptions,
} from './providers.ts';
export { createAlwaysRecordSampler, ParentBasedSampler, TraceIdRatioBasedSampler } from './samplers.ts';
export { StackContextManager } from './stack-context-manager.ts';
