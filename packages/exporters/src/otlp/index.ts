export type { TlsOptions } from '../transport/certificates.ts';
export { OtlpLogRecordExporter, OtlpSpanExporter } from './exporter.ts';
export { OtlpMetricExporter, type OtlpMetricExporterOptions } from './metric-exporter.ts';
export type { OtlpExporterOptions } from './options.ts';
