export { ConsoleLogRecordExporter } from './log-exporter.ts';
export { ConsoleMetricExporter } from './metric-exporter.ts';
export { ConsoleSpanExporter } from './span-exporter.ts';
export type { ConsoleExporterOptions } from './terminal.ts';
