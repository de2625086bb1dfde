export {
  fromOtelLogRecordExporter,
  fromOtelMetricExporter,
  fromOtelSpanExporter,
} from './from-exporters.ts';
export { fromOtelMetricReader, type OtelMetricReader } from './from-metric-reader.ts';
export { fromOtelLogRecordProcessor, fromOtelSpanProcessor } from './from-processors.ts';
export { enableOtelInstrumentations, type OtelInstrumentation } from './instrumentations.ts';
export { type OtelRegistrationOptions, registerWithOtel } from './register.ts';
export { fromOtelResourceDetectors, type OtelResourceDetector } from './resource-detectors.ts';
export type { OtelLogRecordExporter, OtelMetricExporter, OtelSpanExporter } from './shapes.ts';
export {
  type ToOtelExporterOptions,
  toOtelLogRecordExporter,
  toOtelMetricExporter,
  toOtelSpanExporter,
} from './to-exporters.ts';
