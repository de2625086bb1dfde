import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { performance } from 'node:perf_hooks';
import {
  type Attributes,
  type Context,
  context,
  defaultTextMapGetter,
  ROOT_CONTEXT,
  trace,
} from '@spanlight/api';
import { reportFault } from '../errors.ts';
import { expressRoute } from './express-route.ts';
import { RPC_METADATA, type RpcMetadata } from './route.ts';
import { schemeOf, startServerSpan } from './server-span.ts';
import { ABORTED, type HttpTelemetry, recordOutcome, spanNameOf, TIMED_OUT } from './telemetry.ts';

/** Spanlight's own servers set this on themselves, and its mounted handlers on their requests. */
export const UNTRACED: unique symbol = Symbol.for('spanlight.untraced');

export const SERVED: unique symbol = Symbol('spanlight.served');

export type Emit = (event: string | symbol, ...args: unknown[]) => boolean;
export type Served<Message> = Message & { [SERVED]?: ServedRequest; [UNTRACED]?: boolean };

/**
 * One incoming request, from its head to the end of its response.
 *
 * It takes over `emit` on both messages. Node emits their events in the context of the connection, or of an
 * earlier request on it, so listeners would otherwise lose their span or get another's. The same two shared
 * functions see the response end, so a request costs no closure and no listener.
 */
export class ServedRequest {
  /** A separate object, so that a timer or a pooled socket that keeps the context does not keep the messages. */
  readonly metadata: RpcMetadata;
  readonly context: Context;
  readonly emitOnRequest: Emit;
  readonly emitOnResponse: Emit;
  timedOut = false;
  private ended = false;
  private readonly method: string;
  private readonly scheme: string;
  private readonly startedAt = performance.now();

  constructor(
    private readonly telemetry: HttpTelemetry,
    private readonly request: Served<IncomingMessage>,
    private readonly response: Served<ServerResponse>,
    readonly socket: Socket,
  ) {
    const parent = extract(telemetry, request);
    this.method = telemetry.methodOf(request.method ?? '');
    this.scheme = schemeOf(socket);
    const span = startServerSpan(telemetry, request, this.method, this.scheme, parent);
    this.metadata = { type: 'http', span, route: undefined, namedRoute: undefined, notFound: false };
    this.context = trace.setSpan(parent, span).setValue(RPC_METADATA, this.metadata);

    this.emitOnRequest = request.emit;
    this.emitOnResponse = response.emit;
    request[SERVED] = this;
    response[SERVED] = this;
    request.emit = emitRequestEvent as Emit;
    response.emit = emitResponseEvent as Emit;
  }

  /** Most events have no listener or are in the context already, and asking costs less than entering. */
  mustEnter(message: IncomingMessage | ServerResponse, event: string | symbol): boolean {
    return message.listenerCount(event) > 0 && context.active() !== this.context;
  }

  /** Ends the span of a response that will never be complete. */
  abort(): void {
    if (this.ended) return;
    this.end(this.response.errored ?? this.socket.errored ?? (this.timedOut ? TIMED_OUT : ABORTED));
  }

  end(error: unknown): void {
    if (this.ended) return;
    this.ended = true;
    // The span began before the handler could mark the request. One that never ends is never exported.
    if (this.request[UNTRACED] === true) return;
    try {
      this.record(error);
    } catch (fault) {
      reportFault('Ending the span of an incoming request', fault);
    }
  }

  private record(error: unknown): void {
    const { metadata, request, response } = this;
    const { span } = metadata;
    const measured: Attributes = {
      'http.request.method': this.method,
      'url.scheme': this.scheme,
      'network.protocol.version': request.httpVersion,
    };
    const route = metadata.namedRoute ?? (metadata.notFound ? undefined : metadata.route || expressRoute(request));
    if (route !== undefined) {
      measured['http.route'] = route;
      span.setAttribute('http.route', route);
      span.updateName(`${spanNameOf(this.method)} ${route}`);
    }
    recordOutcome(span, measured, response.headersSent ? response.statusCode : undefined, 500, error);
    span.end();
    this.telemetry.duration.record((performance.now() - this.startedAt) / 1000, measured, this.context);
  }
}

/** Always from the root: what is active here belongs to the connection, not to this request. */
function extract({ propagator }: HttpTelemetry, request: IncomingMessage): Context {
  try {
    return propagator.extract(ROOT_CONTEXT, request.headers, defaultTextMapGetter);
  } catch (error) {
    reportFault('Extracting the context of a request', error);
    return ROOT_CONTEXT;
  }
}

function emitRequestEvent(
  this: Served<IncomingMessage>,
  event: string | symbol,
  ...args: unknown[]
): boolean {
  const served = this[SERVED] as ServedRequest;
  if (!served.mustEnter(this, event)) return served.emitOnRequest.call(this, event, ...args);
  return context.with(served.context, served.emitOnRequest, this, event, ...args);
}

function emitResponseEvent(
  this: Served<ServerResponse>,
  event: string | symbol,
  ...args: unknown[]
): boolean {
  const served = this[SERVED] as ServedRequest;
  try {
    if (!served.mustEnter(this, event)) return served.emitOnResponse.call(this, event, ...args);
    return context.with(served.context, served.emitOnResponse, this, event, ...args);
  } finally {
    // After the listeners, which may still add to the span. Node also says `finish` when the last write failed.
    if (event === 'finish' && !served.socket.errored) served.end(undefined);
    else if (event === 'finish' || event === 'close') served.abort();
    else if (event === 'timeout') served.timedOut = true;
  }
}
