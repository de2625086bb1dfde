export type { Deadline, Outcome } from '@spanlight/common';
export { BaggageProcessor } from './baggage-processor.ts';
export type { AttributeLimits } from './common/attributes.ts';
export type { Clock } from './common/clock.ts';
export { Resource } from './common/resource.ts';
export type { InstrumentationScope } from './common/scope.ts';
export type { Batch, ExportResult, Parcel } from './export/exporter.ts';
export { InMemoryLogRecordExporter, InMemorySpanExporter } from './export/in-memory-exporter.ts';
export type { DeliveryStats } from './export/ledger.ts';
export type { LossCause } from './export/loss-report.ts';
export type { BatchOptions } from './export/queue.ts';
export type { RetryOptions } from './export/retry.ts';
export { LoggerProvider, type LoggerProviderOptions } from './logs/logger-provider.ts';
export { BatchLogRecordProcessor, SimpleLogRecordProcessor } from './logs/processors.ts';
export type {
  LogRecordExporter,
  LogRecordProcessor,
  ReadableLogRecord,
  ReadWriteLogRecord,
} from './logs/types.ts';
export * from './metrics/index.ts';
export type { FinishedSpan } from './trace/finished-span.ts';
export type { IdGenerator } from './trace/id-generator.ts';
export { BatchSpanProcessor, SimpleSpanProcessor } from './trace/processors.ts';
export {
  AlwaysOffSampler,
  AlwaysOnSampler,
  AlwaysRecordSampler,
  ParentBasedSampler,
  type ParentBasedSamplerOptions,
  TraceIdRatioBasedSampler,
} from './trace/samplers.ts';
export type { SpanLimits } from './trace/span-limits.ts';
export { TracerProvider, type TracerProviderOptions } from './trace/tracer-provider.ts';
export type { ReadableSpan, ReadWriteSpan, SpanExporter, SpanProcessor, TimedEvent } from './trace/types.ts';
