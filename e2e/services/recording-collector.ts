import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Certificates } from './certificates.ts';
import { makeDirectory } from './directory.ts';
import { type OtelCollector, startOtelCollector } from './otel-collector.ts';
import { host } from './ports.ts';

type Signal = 'traces' | 'metrics' | 'logs';

/** An object in OTLP's JSON encoding. */
// biome-ignore lint/suspicious/noExplicitAny: tests reach into whatever the Collector wrote
export type OtlpJson = Record<string, any>;

/** A Collector that writes down everything it receives. It flushes every 50 ms, so poll for what you expect. */
export interface RecordingCollector extends OtelCollector {
  /** The base URL of OTLP/HTTP, without `/v1/traces`. */
  readonly otlpHttpUrl: string;
  readonly otlpGrpcUrl: string;
  /** The whole URL for Zipkin v2 spans. Never TLS. */
  readonly zipkinUrl: string;
  /** The export requests of one signal so far, oldest first. */
  read(signal: Signal): OtlpJson[];
  /** The spans so far, without their resource and scope. */
  spans(): OtlpJson[];
  /** The metrics so far, without their resource and scope. */
  metrics(): OtlpJson[];
  /** The log records so far, without their resource and scope. */
  logRecords(): OtlpJson[];
}

/** Starts an official Collector that receives OTLP over HTTP and gRPC, and Zipkin, and writes OTLP JSON lines. */
export async function startRecordingCollector(
  options: { tls?: Certificates; requireClientCertificate?: boolean } = {},
): Promise<RecordingCollector> {
  const { tls: certificates, requireClientCertificate } = options;
  if (requireClientCertificate && !certificates) throw new TypeError('requireClientCertificate needs tls');
  const tls = certificates && {
    cert_file: certificates.server.certFile,
    key_file: certificates.server.keyFile,
    client_ca_file: requireClientCertificate ? certificates.caFile : undefined,
  };
  const output = makeDirectory('recording');
  const fileOf = (signal: Signal): string => join(output.path, `${signal}.jsonl`);
  const exporterOf = (signal: Signal): object => ({ path: fileOf(signal), flush_interval: '50ms' });

  const collector = await startOtelCollector((ports) => ({
    receivers: {
      otlp: {
        protocols: {
          grpc: { endpoint: `${host}:${ports.grpc}`, tls },
          http: { endpoint: `${host}:${ports.http}`, tls },
        },
      },
      zipkin: { endpoint: `${host}:${ports.zipkin}` },
    },
    exporters: {
      'file/traces': exporterOf('traces'),
      'file/metrics': exporterOf('metrics'),
      'file/logs': exporterOf('logs'),
    },
    service: {
      pipelines: {
        traces: { receivers: ['otlp', 'zipkin'], exporters: ['file/traces'] },
        metrics: { receivers: ['otlp'], exporters: ['file/metrics'] },
        logs: { receivers: ['otlp'], exporters: ['file/logs'] },
      },
    },
  }));

  function read(signal: Signal): OtlpJson[] {
    // What follows the last newline is still being written.
    const lines = readFileSync(fileOf(signal), 'utf8').split('\n').slice(0, -1);
    return lines.map((line) => JSON.parse(line));
  }

  const scheme = tls ? 'https' : 'http';
  return {
    ...collector,
    otlpHttpUrl: `${scheme}://${host}:${collector.ports.http}`,
    otlpGrpcUrl: `${scheme}://${host}:${collector.ports.grpc}`,
    zipkinUrl: `http://${host}:${collector.ports.zipkin}/api/v2/spans`,
    read,
    spans: () => descend(read('traces'), ['resourceSpans', 'scopeSpans', 'spans']),
    metrics: () => descend(read('metrics'), ['resourceMetrics', 'scopeMetrics', 'metrics']),
    logRecords: () => descend(read('logs'), ['resourceLogs', 'scopeLogs', 'logRecords']),
    async stop() {
      await collector.stop();
      output.remove();
    },
  };
}

function descend(requests: OtlpJson[], path: string[]): OtlpJson[] {
  return path.reduce((level, key) => level.flatMap((item) => item[key] ?? []), requests);
}
