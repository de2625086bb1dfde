import { booleanOption, invalidOption } from '@spanlight/common';
import { GRPC_PATHS, type Signal } from '@spanlight/otlp';
import { type TransportOptions, urlOption } from '../transport/options.ts';

/** The part of a Node `Writable`, such as `process.stdout`, that an exporter uses. */
export interface OutputStream {
  write(line: string, done: (error?: Error | null) => void): unknown;
  on?(event: 'error', listener: () => void): unknown;
}

/** Options of the OTLP exporters. */
export interface OtlpExporterOptions extends TransportOptions {
  /** `'http/protobuf'` by default. */
  protocol?: 'http/protobuf' | 'http/json' | 'grpc' | undefined;
  /** A base URL, to which the signal's path is added; `http://localhost:4318` by default, or 4317 for gRPC. */
  endpoint?: string | undefined;
  /** The whole URL, used as it is. It overrides `endpoint`. */
  url?: string | undefined;
  /** Whether a gRPC address without a scheme is spoken to without TLS; false by default. */
  insecure?: boolean | undefined;
  /** A file to append to, or a stream: each request goes there as a line of JSON, and not to the network. */
  output?: string | OutputStream | undefined;
  /** How many requests may be in flight at once; 4 by default. Metrics and `output` take one at a time. */
  concurrency?: number | undefined;
}

export function httpUrl(
  signal: Signal,
  { url, endpoint = 'http://localhost:4318' }: OtlpExporterOptions,
): URL {
  if (url !== undefined) return urlOption('url', url);
  const base = urlOption('endpoint', endpoint);
  base.pathname = `${base.pathname.replace(/\/$/, '')}/v1/${signal}`;
  return base;
}

/** gRPC fixes the path, so only the scheme, credentials, host and port count. */
export function grpcUrl(signal: Signal, { url, endpoint, insecure }: OtlpExporterOptions): URL {
  const defaultScheme = booleanOption('insecure', insecure, false) ? 'http://' : 'https://';
  const address = String(url ?? endpoint ?? 'http://localhost:4317').replace(/^dns:\/\/\//, '');
  const scheme = address.includes('://') ? '' : defaultScheme;
  return new URL(GRPC_PATHS[signal], urlOption(url === undefined ? 'endpoint' : 'url', scheme + address));
}

export function outputOption(output: string | OutputStream): string | OutputStream {
  if (typeof output === 'string' ? output !== '' : typeof output?.write === 'function') return output;
  throw invalidOption('output', 'a path or a writable stream', output);
}
