export { PrometheusExporter, type PrometheusExporterOptions } from './exporter.ts';
