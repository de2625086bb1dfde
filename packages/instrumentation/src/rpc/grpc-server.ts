import type { IncomingHttpHeaders, ServerHttp2Stream } from 'node:http2';
import type { Context } from '@spanlight/api';
import { monotonicMillis } from '@spanlight/common';
import { emitInContext } from '../http/http2-stream.ts';
import { extract } from '../http/server-span.ts';
import { parseAuthority } from '../http/url.ts';
import { CallSpan, type RpcTelemetry, STATUS_NAMES } from './call-span.ts';

/** The other statuses are the caller's fault. */
const FAILURES = new Set([
  'UNKNOWN',
  'DEADLINE_EXCEEDED',
  'UNIMPLEMENTED',
  'INTERNAL',
  'UNAVAILABLE',
  'DATA_LOSS',
]);

const UNIT_MILLIS: Record<string, number> = { H: 3_600_000, M: 60_000, S: 1000, m: 1, u: 1e-3, n: 1e-6 };

/** A client resets a call at its deadline, and its clock started a little before ours. */
const DEADLINE_SLACK_MILLIS = 20;

function timeoutMillisOf({ 'grpc-timeout': timeout }: IncomingHttpHeaders): number {
  const [, amount, unit = ''] = /^(\d{1,8})([HMSmun])$/.exec(String(timeout)) ?? [];
  return amount === undefined ? Number.POSITIVE_INFINITY : Number(amount) * (UNIT_MILLIS[unit] as number);
}

function decoded(message: unknown): string | undefined {
  return typeof message === 'string'
    ? process.getBuiltinModule('node:querystring').unescape(message)
    : undefined;
}

/**
 * Traces a call by its HTTP/2 stream, and returns the context to serve it in. The span so covers the interceptors,
 * and calls that never reach a handler, and has the status that was really sent.
 */
export function traceStream(
  telemetry: RpcTelemetry,
  stream: ServerHttp2Stream,
  headers: IncomingHttpHeaders,
  isKnown: (path: string) => boolean,
): Context {
  const { ':path': path = '', ':authority': authority } = headers;
  const call = { path, known: isKnown(path), server: authority ? parseAuthority(authority) : undefined };
  const span = new CallSpan(telemetry, call, extract(telemetry.propagator, headers));
  const socket = stream.session?.socket;
  span.setPeer(socket?.remoteAddress, socket?.remotePort);
  const late = monotonicMillis() + timeoutMillisOf(headers) - DEADLINE_SLACK_MILLIS;

  emitInContext(stream, span.context, (event) => {
    if (event !== 'close') return;
    const { 'grpc-status': code, 'grpc-message': message } = stream.sentTrailers ?? stream.sentHeaders ?? {};
    const unanswered = monotonicMillis() >= late ? 'DEADLINE_EXCEEDED' : 'CANCELLED';
    const status = code === undefined ? unanswered : (STATUS_NAMES[Number(code)] ?? 'UNKNOWN');
    const failed = FAILURES.has(status);
    span.end(status, failed, failed ? decoded(message) : undefined);
  });
  return span.context;
}
