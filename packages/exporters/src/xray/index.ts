export { XRayExporter, type XRayExporterOptions } from './exporter.ts';
export { XRayIdGenerator } from './id-generator.ts';
