// For Spanlight's own packages, which are released together. Nothing here is public, and any of it may change.
export { OtlpClient } from './otlp/client.ts';
export type { OtlpExporterOptions } from './otlp/options.ts';
export { RefusedError } from './transport/refused-error.ts';
