import { type Context, context, defaultTextMapSetter } from '@spanlight/api';
import { guarded } from '../errors.ts';
import { writeTraceHeaders } from '../http/trace-headers.ts';
import { type Authority, parseAuthority } from '../http/url.ts';
import { CallSpan, type RpcTelemetry, STATUS_NAMES } from './call-span.ts';

interface Metadata {
  clone(): Metadata;
  get(name: string): unknown[];
  set(name: string, value: string): void;
}

interface Listener {
  onReceiveMetadata(metadata: Metadata): void;
  onReceiveMessage(message: unknown): void;
  onReceiveStatus(status: { code: number; details: string }): void;
}

/** What a channel makes for each call of any kind, below the interceptors and above the retries. */
export interface ChannelCall {
  start(metadata: Metadata, listener: Listener): void;
  cancelWithStatus(code: number, details: string): void;
  getPeer(): string;
}

const ONE_HOST = /^(?:dns:(?:\/\/[^/]*\/|\/)?|ipv[46]:)?(\[[^\]]+\](?::\d+)?|[^:/,]+(?::\d+)?)$/;
const SOCKET = /^unix:(?:\/\/)?(.+)$/;

/** The server that a channel's target names, or else the whole target. */
export function serverOf(target: string): Authority {
  const socket = SOCKET.exec(target)?.[1];
  const host = socket === undefined ? ONE_HOST.exec(target)?.[1] : undefined;
  return host === undefined ? { address: socket ?? target, port: undefined } : parseAuthority(host);
}

/** A copy, since the caller may use its own again. */
function withContext(metadata: Metadata, { propagator }: RpcTelemetry, span: CallSpan): Metadata {
  const injected: Record<string, string> = {};
  propagator.inject(span.context, injected, defaultTextMapSetter);
  const copy = metadata.clone();
  const get = (name: string): string | undefined => copy.get(name).join(',') || undefined;
  writeTraceHeaders(injected, { get, set: (name, value) => copy.set(name, value) }, '');
  return copy;
}

/** Traces a call that a channel has just made. */
export function traceCall(
  telemetry: RpcTelemetry,
  call: ChannelCall,
  path: string,
  target: string,
  caller: Context,
): void {
  const { start, cancelWithStatus } = call;
  if (typeof start !== 'function') throw new TypeError('its calls have no start');
  let cancelledWith: number | undefined;
  let ended = false;

  const end = (span: CallSpan, code: number, details: string): void => {
    if (ended) return;
    ended = true;
    // Before there is a connection, the peer is the target.
    const peer = call.getPeer();
    const [, address, port] = (peer !== target && /^\[?([\da-f.:]+?)\]?:(\d+)$/i.exec(peer)) || [];
    if (address !== undefined) span.setPeer(address, Number(port));
    const status = STATUS_NAMES[code] ?? 'UNKNOWN';
    span.end(status, status !== 'OK' && !(status === 'CANCELLED' && cancelledWith === code), details);
  };

  call.cancelWithStatus = (code, details): void => {
    cancelledWith ??= code;
    cancelWithStatus.call(call, code, details);
  };
  call.start = (metadata, listener): void => {
    const described = { path, known: true, server: serverOf(target) };
    const span = guarded('Tracing a gRPC call', () => new CallSpan(telemetry, described, caller));
    const sent =
      span && guarded('Injecting the context into a call', () => withContext(metadata, telemetry, span));
    start.call(call, sent ?? metadata, {
      onReceiveMetadata: (received) => context.with(caller, listener.onReceiveMetadata, listener, received),
      onReceiveMessage: (message) => context.with(caller, listener.onReceiveMessage, listener, message),
      onReceiveStatus(status): void {
        if (span) guarded('Ending the span of a gRPC call', () => end(span, status.code, status.details));
        context.with(caller, listener.onReceiveStatus, listener, status);
      },
    });
  };
}
