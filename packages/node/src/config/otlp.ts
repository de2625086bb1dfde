import { isHttpUrl } from '@spanlight/common';
import type { OtlpExporterOptions } from '@spanlight/exporters/otlp';
import type { Signal } from './names.ts';
import type { OtlpOptions } from './options.ts';
import { over } from './over.ts';
import type { Variables } from './variables.ts';

const PREFIX = 'OTEL_EXPORTER_OTLP_';
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;

function readHeaders(variables: Variables, name: string): Record<string, string> | undefined {
  const headers = variables.pairs(name);
  const legal = Object.entries(headers ?? {}).every(
    ([key, value]) => HEADER_NAME.test(key) && HEADER_VALUE.test(value),
  );
  return legal ? headers : variables.refuse(name, 'it has characters that HTTP does not allow in a header');
}

function readPem(variables: Variables, name: string): string | undefined {
  const path = variables.text(name);
  if (path === undefined) return undefined;
  try {
    const pem = process.getBuiltinModule('node:fs').readFileSync(path, 'utf8');
    return pem.includes('-----BEGIN ') ? pem : variables.refuse(name, 'its file is not in PEM format');
  } catch (error) {
    // Only the code: the value may be the key itself instead of its path.
    return variables.refuse(name, `its file cannot be read (${(error as NodeJS.ErrnoException).code})`);
  }
}

/** gRPC alone may leave out the scheme. */
function readEndpoint(variables: Variables, name: string, grpc: boolean): string | undefined {
  const text = variables.text(name)?.replace(/^dns:\/\/\//, '');
  const isBare = text !== undefined && !text.includes('://') && isHttpUrl(`http://${text}`);
  return grpc && isBare ? text : variables.url(name);
}

function readGroup(variables: Variables, prefix: string, grpc: boolean): OtlpExporterOptions {
  return {
    // The general variable is a base; a signal's own is used as it is.
    [prefix === PREFIX ? 'endpoint' : 'url']: readEndpoint(variables, `${prefix}ENDPOINT`, grpc),
    insecure: variables.boolean(`${prefix}INSECURE`),
    headers: readHeaders(variables, `${prefix}HEADERS`),
    compression: variables.choice(`${prefix}COMPRESSION`, ['gzip', 'none']),
    timeoutMillis: variables.count(`${prefix}TIMEOUT`),
    tls: {
      ca: readPem(variables, `${prefix}CERTIFICATE`),
      cert: readPem(variables, `${prefix}CLIENT_CERTIFICATE`),
      key: readPem(variables, `${prefix}CLIENT_KEY`),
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
    tls: over(...sources.map(({ tls }) => tls)),
  };
}
