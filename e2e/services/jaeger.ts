import { makeDirectory } from './directory.ts';
import { cachedPath } from './installed.ts';
import { freePorts, host } from './ports.ts';
import { launch, type Service } from './process.ts';

/** A running Jaeger that stores traces in memory. */
export interface Jaeger extends Service {
  /** The base URL of OTLP/HTTP, without `/v1/traces`. */
  readonly otlpHttpUrl: string;
  readonly otlpGrpcUrl: string;
  /** The base URL of the query API: add `/api/traces/ID` or `/api/v3/traces/ID`. */
  readonly queryUrl: string;
  /** The whole URL of remote sampling: add `?service=NAME`. */
  readonly samplingUrl: string;
}

/** Starts Jaeger. `samplingStrategies` is the content of its strategies file; by default it samples everything. */
export async function startJaeger(options: { samplingStrategies?: object } = {}): Promise<Jaeger> {
  const { samplingStrategies = { default_strategy: { type: 'probabilistic', param: 1 } } } = options;
  const command = cachedPath('jaeger', 'jaeger');
  const ports = await freePorts('otlpHttp', 'otlpGrpc', 'queryHttp', 'queryGrpc', 'sampling');
  const at = (port: number): object => ({ endpoint: `${host}:${port}` });
  const directory = makeDirectory('jaeger');
  const config = {
    receivers: { otlp: { protocols: { http: at(ports.otlpHttp), grpc: at(ports.otlpGrpc) } } },
    exporters: { jaeger_storage_exporter: { trace_storage: 'memory' } },
    extensions: {
      jaeger_storage: { backends: { memory: { memory: { max_traces: 100_000 } } } },
      jaeger_query: { storage: { traces: 'memory' }, http: at(ports.queryHttp), grpc: at(ports.queryGrpc) },
      remote_sampling: {
        file: { path: directory.write('strategies.json', JSON.stringify(samplingStrategies)) },
        http: at(ports.sampling),
      },
    },
    service: {
      extensions: ['jaeger_storage', 'jaeger_query', 'remote_sampling'],
      pipelines: { traces: { receivers: ['otlp'], exporters: ['jaeger_storage_exporter'] } },
      telemetry: { metrics: { level: 'none' } },
    },
  };
  const otlpGrpcUrl = `http://${host}:${ports.otlpGrpc}`;
  const jaeger = await launch({
    name: 'Jaeger',
    command,
    args: ['--config', directory.write('config.json', JSON.stringify(config))],
    directory,
    ready: /Everything is ready/,
    // Left alone, Jaeger traces its own queries and sends them to the default OTLP port.
    env: { OTEL_TRACES_SAMPLER: 'always_off', OTEL_EXPORTER_OTLP_ENDPOINT: otlpGrpcUrl },
  });
  return {
    ...jaeger,
    otlpHttpUrl: `http://${host}:${ports.otlpHttp}`,
    otlpGrpcUrl,
    queryUrl: `http://${host}:${ports.queryHttp}`,
    samplingUrl: `http://${host}:${ports.sampling}/sampling`,
  };
}
