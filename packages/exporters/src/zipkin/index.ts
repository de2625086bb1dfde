export { ZipkinExporter, type ZipkinExporterOptions } from './exporter.ts';
