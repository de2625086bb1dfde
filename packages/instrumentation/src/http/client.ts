import type { ClientRequest, IncomingMessage } from 'node:http';
import { type Context, context, isTracingSuppressed } from '@spanlight/api';
import type { Stop } from '../subscribe.ts';
import { onClientRequestCreated } from './client-created.ts';
import { hostOf, setHeader } from './client-headers.ts';
import { ClientSpan } from './client-span.ts';
import { officialTracesClientRequest } from './official.ts';
import type { Emit } from './served-request.ts';
import { ABORTED, type HttpTelemetry, isIgnored, TIMED_OUT } from './telemetry.ts';

/** The last byte ends the span, whether or not the application ever reads the body. */
function endWithBody(span: ClientSpan, response: IncomingMessage): void {
  const { push } = response;
  response.push = (chunk, encoding): boolean => {
    if (chunk === null && response.complete) span.end();
    return push.call(response, chunk, encoding);
  };
}

/** Watches through `emit`, because a listener for `response` or `error` would change what Node does. */
function follow(request: ClientRequest, span: ClientSpan, caller: Context): void {
  const emit: Emit = request.emit;
  let response: IncomingMessage | undefined;
  let timedOut = false;

  // After a timeout the application destroys the request, which Node reports as a reset.
  const causeOf = (error: unknown): unknown =>
    timedOut && (error as { code?: unknown } | undefined)?.code === 'ECONNRESET' ? TIMED_OUT : error;

  request.emit = (event: string | symbol, ...args: unknown[]): boolean => {
    if (event === 'response' || event === 'upgrade' || event === 'connect') {
      response = args[0] as IncomingMessage;
      span.status = response.statusCode;
      span.setConnection(request.socket, response.httpVersion);
      if (event === 'response') endWithBody(span, response);
      else span.end();
    } else if (event === 'timeout') {
      timedOut = true;
    } else if (event === 'error') {
      span.end(causeOf(args[0]));
    } else if (event === 'close') {
      span.end(response?.complete ? undefined : causeOf(response?.errored ?? ABORTED));
    }
    return context.with(caller, emit, request, event, ...args);
  };
}

/** Traces every request made with `node:http` or `node:https`. */
export function traceClients(
  telemetry: HttpTelemetry,
  ignore: ((request: ClientRequest) => boolean) | undefined,
  isNewest: () => boolean,
): Stop {
  return onClientRequestCreated((request) => {
    const caller = context.active();
    if (!isNewest() || isTracingSuppressed(caller)) return;
    if (officialTracesClientRequest(request.protocol) || isIgnored(ignore, request)) return;

    const { method, protocol, path } = request;
    const outgoing = { method, scheme: protocol.slice(0, -1), host: hostOf(request), target: path };
    const span = new ClientSpan(telemetry, outgoing, caller);
    span.propagate((name, value) => setHeader(request, name, value));
    follow(request, span, caller);
  });
}
