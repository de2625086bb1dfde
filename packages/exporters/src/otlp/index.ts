export type { TlsOptions } from '../transport/options.ts';
export { OtlpLogRecordExporter, OtlpSpanExporter } from './exporter.ts';
export { OtlpMetricExporter, type OtlpMetricExporterOptions } from './metric-exporter.ts';
export type { OtlpExporterOptions } from './options.ts';
