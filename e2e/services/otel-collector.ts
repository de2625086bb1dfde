import { makeDirectory } from './directory.ts';
import { cachedPath } from './installed.ts';
import { freePorts } from './ports.ts';
import { launch, type Service } from './process.ts';

/** Free ports for a configuration to use as it likes; the names are only suggestions. */
export type OtelCollectorPorts = Readonly<Record<'grpc' | 'http' | 'zipkin' | 'metrics', number>>;

/** The Collector's configuration file, as an object. Give every receiver an endpoint on 127.0.0.1. */
export interface OtelCollectorConfig {
  [section: string]: unknown;
  service: {
    pipelines: Record<string, unknown>;
    /** The Collector's own metrics, which are off unless given. */
    telemetry?: { metrics?: unknown };
  };
}

/** A running OpenTelemetry Collector. `stop()` lets it drain its pipelines. */
export interface OtelCollector extends Service {
  readonly ports: OtelCollectorPorts;
}

/** Starts the official OpenTelemetry Collector, with the components listed in otelcol/main.go. */
export async function startOtelCollector(
  config: OtelCollectorConfig | ((ports: OtelCollectorPorts) => OtelCollectorConfig),
  options: { env?: Record<string, string> } = {},
): Promise<OtelCollector> {
  const command = cachedPath('otelcol', 'otelcol');
  const ports = await freePorts('grpc', 'http', 'zipkin', 'metrics');
  const { service, ...components } = typeof config === 'function' ? config(ports) : config;
  const telemetry = { metrics: service.telemetry?.metrics ?? { level: 'none' } };
  const directory = makeDirectory('otelcol');
  const file = directory.write(
    'config.json',
    JSON.stringify({ ...components, service: { ...service, telemetry } }),
  );
  const collector = await launch({
    name: 'The OpenTelemetry Collector',
    command,
    args: ['--config', file],
    directory,
    ready: /Everything is ready/,
    env: options.env,
    stopSignal: 'SIGTERM',
  });
  return { ...collector, ports };
}
