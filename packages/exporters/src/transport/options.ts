import type { SecureContext } from 'node:tls';
import { choiceOption, countOption, messageOf, millisOption } from '@spanlight/common';
import { type HeaderSource, headersOption, type RequestHeaders } from './headers.ts';

/** Certificates and keys, as PEM text. */
export interface TlsOptions {
  /** The authorities to trust, in place of Node's. */
  ca?: string | Uint8Array | undefined;
  /** The client's certificate chain, for mutual TLS. */
  cert?: string | Uint8Array | undefined;
  /** The private key of `cert`. */
  key?: string | Uint8Array | undefined;
}

/** How requests are sent. */
export interface TransportOptions {
  /** A function is called for each request, so that credentials can be refreshed. */
  headers?: HeaderSource | undefined;
  /** `'none'` by default. */
  compression?: 'gzip' | 'none' | undefined;
  /** How long one request may take; 10 s by default, and 0 for no limit. */
  timeoutMillis?: number | undefined;
  /** Requests are split to stay within this size before compression; 4 MiB by default. */
  maxRequestBytes?: number | undefined;
  /** A larger response, before or after decompression, is a final failure; 4 MiB by default. */
  maxResponseBytes?: number | undefined;
  tls?: TlsOptions | undefined;
}

export interface TransportSettings {
  readonly headers: () => RequestHeaders | Promise<RequestHeaders>;
  readonly gzip: boolean;
  readonly timeoutMillis: number;
  readonly maxResponseBytes: number;
  readonly secureContext: SecureContext | undefined;
}

/** The error leaves the value out, since a URL may hold credentials. */
export function urlOption(name: string, value: string | URL): URL {
  const url = URL.canParse(String(value)) ? new URL(value) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new TypeError(`${name} must be a URL that starts with http:// or https://`);
}

function pemOption(name: string, value: string | Uint8Array | undefined): Buffer | undefined {
  if (value === undefined) return undefined;
  const pem = typeof value === 'string' || value instanceof Uint8Array ? Buffer.from(value) : undefined;
  if (pem?.includes('-----BEGIN ')) return pem;
  throw new TypeError(`${name} must be PEM text, such as the content of a .pem file`);
}

function tlsOption(tls: TlsOptions | undefined): SecureContext | undefined {
  if (tls === undefined) return undefined;
  if (typeof tls !== 'object' || tls === null) throw new TypeError('tls must be an object');
  const ca = pemOption('tls.ca', tls.ca);
  const cert = pemOption('tls.cert', tls.cert);
  const key = pemOption('tls.key', tls.key);
  if (!cert !== !key) throw new TypeError('tls.cert and tls.key must be given together');
  if (!ca && !cert) return undefined;
  try {
    return process.getBuiltinModule('node:tls').createSecureContext({ ca, cert, key });
  } catch (error) {
    throw new TypeError(`tls cannot be used: ${messageOf(error)}`);
  }
}

export function maxRequestBytesOption({ maxRequestBytes }: TransportOptions): number {
  return countOption('maxRequestBytes', maxRequestBytes, 4 * 1024 * 1024, 1);
}

export function transportSettings(url: URL, options: TransportOptions): TransportSettings {
  return {
    headers: headersOption(url, options.headers),
    gzip: choiceOption('compression', options.compression, ['none', 'gzip']) === 'gzip',
    timeoutMillis: millisOption('timeoutMillis', options.timeoutMillis, 10_000) || Infinity,
    maxResponseBytes: countOption('maxResponseBytes', options.maxResponseBytes, 4 * 1024 * 1024, 1),
    secureContext: tlsOption(options.tls),
  };
}
