import { parseGrpcTarget } from '@spanlight/common';
import type { OtlpExporterOptions } from '@spanlight/exporters/otlp';
import type { Signal } from './names.ts';
import type { OtlpOptions } from './options.ts';
import { over } from './over.ts';
import type { Variables } from './variables.ts';

type Tls = NonNullable<OtlpExporterOptions['tls']>;

const PREFIX = 'OTEL_EXPORTER_OTLP_';
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;

function readHeaders(variables: Variables, name: string): Record<string, string> | undefined {
  const headers = variables.pairs(name);
  for (const [key, value] of Object.entries(headers ?? {})) {
    if (key.includes(':')) return variables.refuse(name, 'write = in place of the colon after a name');
    if (!HEADER_NAME.test(key) || !HEADER_VALUE.test(value))
      return variables.refuse(name, 'it has characters that HTTP does not allow in a header');
  }
  return headers;
}

/** Gives the text with the path, so that the exporter starts even if the process can no longer read the file. */
function readPem(variables: Variables, name: string, part: 'ca' | 'cert' | 'key'): Tls | undefined {
  const path = variables.text(name);
  if (path === undefined) return undefined;
  try {
    const pem = process.getBuiltinModule('node:fs').readFileSync(path, 'utf8');
    if (!pem.includes('-----BEGIN ')) return variables.refuse(name, 'its file is not in PEM format');
    return { [part]: pem, [`${part}File`]: process.getBuiltinModule('node:path').resolve(path) };
  } catch (error) {
    // Only the code: the value may be the key itself instead of its path.
    return variables.refuse(name, `its file cannot be read (${(error as NodeJS.ErrnoException).code})`);
  }
}

/** gRPC alone may leave out the scheme, and has schemes of its own. */
function readEndpoint(variables: Variables, name: string, grpc: boolean): string | undefined {
  const text = variables.text(name);
  if (grpc && text !== undefined && parseGrpcTarget(text)) return text;
  const url = variables.url(name);
  if (name === `${PREFIX}ENDPOINT` && /\/v1\/(traces|metrics|logs)\/?$/.test(url ?? ''))
    variables.doubt(
      name,
      `it is a base, to which /v1/traces is added. ${PREFIX}TRACES_ENDPOINT takes a whole URL`,
    );
  return url;
}

function readGroup(variables: Variables, prefix: string, grpc: boolean): OtlpExporterOptions {
  return {
    // The general variable is a base; a signal's own is used as it is.
    [prefix === PREFIX ? 'endpoint' : 'url']: readEndpoint(variables, `${prefix}ENDPOINT`, grpc),
    insecure: variables.boolean(`${prefix}INSECURE`),
    headers: readHeaders(variables, `${prefix}HEADERS`),
    compression: variables.choice(`${prefix}COMPRESSION`, ['gzip', 'none']),
    timeoutMillis: variables.requestTimeout(`${prefix}TIMEOUT`),
    tls: {
      ...readPem(variables, `${prefix}CERTIFICATE`, 'ca'),
      ...readPem(variables, `${prefix}CLIENT_CERTIFICATE`, 'cert'),
      ...readPem(variables, `${prefix}CLIENT_KEY`, 'key'),
    },
  };
}

/** Each header is a setting of its own: of two with one name, the stronger source's counts. */
function mergeHeaders(strongestFirst: OtlpExporterOptions['headers'][]): OtlpExporterOptions['headers'] {
  const sources = strongestFirst.filter((source) => source !== undefined).reverse();
  if (sources.length <= 1) return sources[0];
  const merge = (all: object[]): Record<string, string> =>
    Object.fromEntries(
      all.flatMap((one) => Object.entries(one).map(([name, value]) => [name.toLowerCase(), value])),
    );
  if (sources.every((source) => typeof source !== 'function')) return merge(sources);
  return async () =>
    merge(await Promise.all(sources.map((one) => (typeof one === 'function' ? one() : one))));
}

/** A text and its file are one setting, so a weaker source's file never replaces a stronger one's text. */
function mergeTls(strongestFirst: (Tls | undefined)[]): Tls {
  const parts = (['ca', 'cert', 'key'] as const).map((part) => {
    const file = `${part}File` as const;
    const source = strongestFirst.find((tls) => (tls?.[part] ?? tls?.[file]) !== undefined);
    return { [part]: source?.[part], [file]: source?.[file] };
  });
  return over<Tls>(...parts);
}

/**
 * The OTLP settings of one signal. From strongest to weakest: the signal's options, the general options, the
 * signal's variables, the general variables.
 */
export function resolveOtlp(signal: Signal, options: OtlpOptions, variables: Variables): OtlpExporterOptions {
  const { traces, metrics, logs, ...general } = options;
  const own = { traces, metrics, logs }[signal] ?? {};
  const prefixes = [`${PREFIX}${signal.toUpperCase()}_`, PREFIX];
  const [ownProtocol, generalProtocol] = prefixes.map((prefix) =>
    variables.choice(`${prefix}PROTOCOL`, ['http/protobuf', 'http/json', 'grpc']),
  );
  const protocol = own.protocol ?? general.protocol ?? ownProtocol ?? generalProtocol;
  const sources: OtlpExporterOptions[] = [
    own,
    general,
    ...prefixes.map((prefix) => readGroup(variables, prefix, protocol === 'grpc')),
  ];
  const address = sources.find(({ url, endpoint }) => (url ?? endpoint) !== undefined);
  return {
    ...over(...sources),
    protocol,
    url: address?.url,
    endpoint: address?.endpoint,
    headers: mergeHeaders(sources.map(({ headers }) => headers)),
    tls: mergeTls(sources.map(({ tls }) => tls)),
  };
}
