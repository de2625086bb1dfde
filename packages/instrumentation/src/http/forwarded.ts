import type { IncomingHttpHeaders } from 'node:http';
import { parseAuthority } from './url.ts';

/** What the proxy nearest to the client said of the client's request. */
export interface Forwarded {
  readonly client: string | undefined;
  readonly host: string | undefined;
  readonly scheme: string | undefined;
  readonly port: number | undefined;
}

const FOR = /^(?:[^,]*;)?\s*for="?([^";,]+)/i;
const HOST = /^(?:[^,]*;)?\s*host="?([^";,]+)/i;
const PROTO = /^(?:[^,]*;)?\s*proto="?([^";,]+)/i;

function firstOf(list: unknown): string | undefined {
  if (typeof list !== 'string') return undefined;
  const comma = list.indexOf(',');
  return (comma < 0 ? list : list.slice(0, comma)).trim() || undefined;
}

/** A bare IPv6 address has colons but no port. */
function withoutPort(client: string): string {
  return /^\[|^[^:]*:\d+$/.test(client) ? parseAuthority(client).address : client;
}

function field(standard: string | undefined, pattern: RegExp, customary: unknown): string | undefined {
  return (standard === undefined ? undefined : pattern.exec(standard)?.[1]) ?? firstOf(customary);
}

/** Reads the standard header, or else the customary ones. */
export function readForwarded(headers: IncomingHttpHeaders): Forwarded {
  const { forwarded } = headers;
  const client = field(forwarded, FOR, headers['x-forwarded-for']);
  const scheme = field(forwarded, PROTO, headers['x-forwarded-proto'])?.trim().toLowerCase();
  const port = firstOf(headers['x-forwarded-port']);
  return {
    client: client && withoutPort(client),
    host: field(forwarded, HOST, headers['x-forwarded-host']),
    // The scheme goes into a metric, so a caller must not be able to invent values.
    scheme: scheme === 'https' || scheme === 'http' ? scheme : undefined,
    port: port !== undefined && /^\d{1,5}$/.test(port) && Number(port) < 65_536 ? Number(port) : undefined,
  };
}
