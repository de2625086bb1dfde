import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { type Context, type Span, SpanKind } from '@spanlight/api';
import { type HttpTelemetry, spanNameOf } from './telemetry.ts';
import { type Authority, defaultPort, parseAuthority, parseTarget } from './url.ts';

const FORWARDED_FOR = /^(?:[^,]*;)?\s*for="?([^";,]+)/i;
const FORWARDED_HOST = /^(?:[^,]*;)?\s*host="?([^";,]+)/i;

/** What the proxy nearest to the client said, in the standard header or the customary one. */
function forwarded(headers: IncomingHttpHeaders, field: RegExp, customary: unknown): string | undefined {
  const standard = headers.forwarded === undefined ? undefined : field.exec(headers.forwarded)?.[1];
  return standard ?? (typeof customary === 'string' ? customary.split(',', 1)[0]?.trim() : undefined);
}

/** A bare IPv6 address has colons but no port. */
function withoutPort(client: string): string {
  return /^\[|^[^:]*:\d+$/.test(client) ? parseAuthority(client).address : client;
}

let lastHost = '';
let lastAuthority = parseAuthority(lastHost);

/** Nearly every request names the same host as the one before, which saves parsing it. */
function authorityOf(host: string): Authority {
  if (host !== lastHost) {
    lastHost = host;
    lastAuthority = parseAuthority(host);
  }
  return lastAuthority;
}

export function schemeOf(socket: Socket): string {
  return 'encrypted' in socket ? 'https' : 'http';
}

/** Starts the span of an incoming request, with all that a sampler may want to see. */
export function startServerSpan(
  telemetry: HttpTelemetry,
  request: IncomingMessage,
  method: string,
  scheme: string,
  parent: Context,
): Span {
  const { headers, socket } = request;
  const target = parseTarget(request.url ?? '/');
  const host = forwarded(headers, FORWARDED_HOST, headers['x-forwarded-host']) ?? target.host ?? headers.host;
  const server = host ? authorityOf(host) : undefined;
  const client = forwarded(headers, FORWARDED_FOR, headers['x-forwarded-for']);
  const peer = socket.remoteAddress;

  // One literal, absent values included, gives every request's attributes the same shape.
  const attributes = {
    'http.request.method': method,
    'http.request.method_original': method === request.method ? undefined : request.method,
    'url.scheme': scheme,
    'url.path': target.path,
    'url.query': target.query ? telemetry.redactQuery(target.query) : undefined,
    'server.address': server?.address,
    'server.port': server && (server.port ?? defaultPort(scheme)),
    'client.address': client ? withoutPort(client) : peer,
    'network.peer.address': peer,
    'network.peer.port': socket.remotePort,
    'network.protocol.version': request.httpVersion,
    'user_agent.original': headers['user-agent'],
  };
  return telemetry.tracer.startSpan(spanNameOf(method), { kind: SpanKind.SERVER, attributes }, parent);
}
