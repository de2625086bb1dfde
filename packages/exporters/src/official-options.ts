// The official exporters' options, as ours. Earlier releases ignored them, so a wrong one is warned of and never throws.
import { warnOfUnknownOptions } from '@spanlight/common';
import type { OtlpExporterOptions } from './otlp/options.ts';
import type { HeaderSource, RequestHeaders } from './transport/headers.ts';
import type { TransportOptions } from './transport/options.ts';

const TRANSPORT = [
  'url',
  'headers',
  'compression',
  'timeoutMillis',
  'maxRequestBytes',
  'maxResponseBytes',
  'tls',
  'proxy',
] as const;
const OTLP = [...TRANSPORT, 'protocol', 'endpoint', 'insecure', 'output', 'concurrency'] as const;
const TLS = ['ca', 'cert', 'key', 'caFile', 'certFile', 'keyFile'] as const;
/** In the order of the official `AggregationTemporalityPreference`. */
const TEMPORALITIES = ['delta', 'cumulative', 'lowmemory'] as const;

type Given = Record<string, unknown>;

/** Takes an official option out if it can be honoured. What stays is reported as unknown. */
function take<Value>(options: Given, name: string, isUsable: (value: Value) => boolean): Value | undefined {
  const value = options[name] as Value;
  if (value == null || !isUsable(value)) return undefined;
  delete options[name];
  return value;
}

/** Fixed headers stay fixed, so that they are still checked at once. */
function withHeaders(source: HeaderSource = {}, more: HeaderSource): HeaderSource {
  // A `Map` or a `Headers` works as a set of headers too.
  const merge = (...sets: RequestHeaders[]): RequestHeaders =>
    Object.fromEntries(
      sets.flatMap((set) =>
        Symbol.iterator in Object(set)
          ? [...(set as unknown as Map<string, string>)]
          : Object.entries(set ?? {}),
      ),
    );
  if (typeof source !== 'function' && typeof more !== 'function') return merge(source, more);
  const read = (one: HeaderSource): RequestHeaders | Promise<RequestHeaders> =>
    typeof one === 'function' ? one() : one;
  return async () => merge(await read(source), await read(more));
}

export function otlpOptions(given: OtlpExporterOptions, isMetrics: boolean): OtlpExporterOptions {
  const options: OtlpExporterOptions & Given = { ...given };
  const limit = take(options, 'concurrencyLimit', (value: number) => Number.isInteger(value) && value > 0);
  const agent = take(options, 'userAgent', (value) => typeof value === 'string' && /^[ -~]+$/.test(value));
  // Connections are always kept alive.
  take(options, 'keepAlive', Boolean);
  if (limit) options.concurrency ??= limit;
  if (agent) options.headers = withHeaders(options.headers, { 'user-agent': String(agent) });
  const known: Omit<OtlpExporterOptions, 'concurrencyLimit' | 'userAgent' | 'keepAlive'> = options;
  if (isMetrics) {
    take(options, 'temporalityPreference', (value: number) => value in TEMPORALITIES);
    warnOfUnknownOptions('OtlpMetricExporter', known, [...OTLP, 'temporality', 'histogramAggregation']);
  } else warnOfUnknownOptions('An OTLP exporter', known, OTLP);
  warnOfUnknownOptions('tls', options.tls, TLS);
  return options;
}

export function preferredTemporality(options: object): (typeof TEMPORALITIES)[number] | undefined {
  return TEMPORALITIES[(options as Given).temporalityPreference as number];
}

export function zipkinOptions<Options extends TransportOptions>(given: Options): Options {
  const options = { ...given } as Options & Given;
  const more = take<HeaderSource>(options, 'getExportRequestHeaders', (value) => typeof value === 'function');
  if (more) options.headers = withHeaders(options.headers, more);
  warnOfUnknownOptions('ZipkinExporter', options as TransportOptions, TRANSPORT);
  warnOfUnknownOptions('tls', options.tls, TLS);
  return options;
}
