import { closeSync, openSync } from 'node:fs';
import { OtlpClient, type OtlpExporterOptions, type Signal } from '@spanlight/exporters/internal';
import type { SpanExporter } from '@spanlight/sdk';
import { messageOf } from '@spanlight/sdk/internal';
import { ConfigError } from '../config/place.ts';
import type { ExporterConfig, RequestConfig } from '../config/schema.ts';
import { KafkaDestination } from '../kafka/destination.ts';
import { readableSpans } from '../otlp/readable-spans.ts';
import { loadKafka } from '../peers.ts';
import { clientTls } from '../tls.ts';
import type { Destination } from './output.ts';

function transportOptions({ headers, compression, timeoutSeconds, tls }: RequestConfig): OtlpExporterOptions {
  return { headers, compression, timeoutMillis: timeoutSeconds * 1000, tls: tls && clientTls(tls) };
}

function otlp(name: string, signal: Signal, options: OtlpExporterOptions): Destination {
  const client = new OtlpClient(signal, options);
  return {
    name,
    signal,
    concurrency: client.concurrency,
    send: (request, abort) => client.send(request, abort),
    shutdown: async () => client.close(),
  };
}

function decoded(name: string, exporter: SpanExporter, isViewer = false): Destination {
  return {
    name,
    signal: 'traces',
    isViewer,
    concurrency: exporter.concurrency,
    send: async (request, abort) => exporter.export(readableSpans(request, isViewer), abort),
    shutdown: async (deadline) => exporter.shutdown?.(deadline),
  };
}

async function open(name: string, { kind, options }: ExporterConfig): Promise<Destination[]> {
  switch (kind) {
    case 'otlp': {
      const settings = {
        ...transportOptions(options),
        endpoint: options.endpoint,
        protocol: options.protocol,
      };
      return [...new Set(options.signals)].map((signal) => otlp(name, signal, settings));
    }
    case 'file': {
      const start = (): void => closeSync(openSync(options.path, 'a'));
      return [{ ...otlp(name, 'traces', { output: options.path }), start }];
    }
    case 'zipkin': {
      const { ZipkinExporter } = await import('@spanlight/exporters/zipkin');
      const url = new URL(options.endpoint);
      if (url.pathname === '/') url.pathname = '/api/v2/spans';
      return [decoded(name, new ZipkinExporter({ ...transportOptions(options), url: url.href }))];
    }
    case 'xray': {
      const { XRayExporter } = await import('@spanlight/exporters/xray');
      const { address: to, annotations } = options;
      const address = to && `${to.host.includes(':') ? `[${to.host}]` : to.host}:${to.port}`;
      return [decoded(name, new XRayExporter({ address, annotations }))];
    }
    case 'console': {
      const { ConsoleSpanExporter } = await import('@spanlight/exporters/console');
      return [decoded(name, new ConsoleSpanExporter(), true)];
    }
    case 'kafka':
      return [new KafkaDestination(name, await loadKafka(), options)];
  }
}

/** The destinations of all exporters, or the console if there is none. Nothing is connected yet. */
export async function destinationsOf(configured: readonly ExporterConfig[]): Promise<Destination[]> {
  const exporters = configured.length > 0 ? configured : [{ kind: 'console', options: {} } as const];
  const opened = exporters.map(async (exporter, index) => {
    const ordinal = exporters.slice(0, index + 1).filter(({ kind }) => kind === exporter.kind).length;
    try {
      return await open(ordinal === 1 ? exporter.kind : `${exporter.kind}/${ordinal}`, exporter);
    } catch (error) {
      throw new ConfigError(`exporters[${index}].${exporter.kind}: ${messageOf(error)}`);
    }
  });
  return (await Promise.all(opened)).flat();
}
