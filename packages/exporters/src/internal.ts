// For Spanlight's own packages, which are released together. Nothing here is public, and any of it may change.

export type { OtlpExporterOptions } from './otlp/options.ts';
export { otlpConcurrency, otlpTransport } from './otlp/transport.ts';
export { RefusedError } from './transport/refused-error.ts';
