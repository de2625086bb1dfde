// For Spanlight's own packages, which are released together. Nothing here is public, and any of it may change.

export { halveRequest } from '@spanlight/otlp';
export type { Destination } from './exit-route.ts';
export type { OtlpExporterOptions } from './otlp/options.ts';
export { otlpConcurrency, otlpTransport } from './otlp/transport.ts';
export { Certificates } from './transport/certificates.ts';
export { RefusedError } from './transport/refused-error.ts';
export { zipkinTransport } from './zipkin/transport.ts';
