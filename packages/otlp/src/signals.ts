/** A kind of telemetry, as OTLP/HTTP names it in its paths. */
export type Signal = 'traces' | 'metrics' | 'logs';

/** The gRPC method that takes each signal. */
export const GRPC_PATHS: Readonly<Record<Signal, string>> = {
  traces: '/opentelemetry.proto.collector.trace.v1.TraceService/Export',
  metrics: '/opentelemetry.proto.collector.metrics.v1.MetricsService/Export',
  logs: '/opentelemetry.proto.collector.logs.v1.LogsService/Export',
};
