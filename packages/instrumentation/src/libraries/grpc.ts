import { context, isTracingSuppressed } from '@spanlight/api';
import { warnOfUnknownOptions } from '@spanlight/common';
import { guarded } from '../errors.ts';
import { type Class, exported } from '../exports.ts';
import { isGrpc } from '../http/http2-stream.ts';
import { instrumentLibrary } from '../library.ts';
import type { InstrumentationOptions } from '../options.ts';
import { type Method, watchOfficial, wrapMethod } from '../patch.ts';
import { type RpcTelemetry, rpcTelemetry } from '../rpc/call-span.ts';
import { type ChannelCall, traceCall } from '../rpc/grpc-client.ts';
import { traceStream } from '../rpc/grpc-server.ts';
import type { Instrumentation } from '../subscribe.ts';
import { leaveAlone } from '../unsupported.ts';

/** Generated clients hold on to the methods of `Client`, but every call is made by a channel. */
function tracingCalls(telemetry: RpcTelemetry, standsAside: () => boolean): (createCall: Method) => Method {
  return (createCall) =>
    function (this: { getTarget(): string }, ...args): unknown {
      const call = createCall.apply(this, args) as ChannelCall;
      const caller = context.active();
      if (!isTracingSuppressed(caller) && !standsAside())
        guarded('Tracing a gRPC call', () => traceCall(telemetry, call, args[0], this.getTarget(), caller));
      return call;
    };
}

/** A server calls this method with the HTTP/2 server of each port that it binds. */
function tracingPorts(telemetry: RpcTelemetry, standsAside: () => boolean): (setUp: Method) => Method {
  const serving = (handlers: Map<string, unknown>, emit: Method): Method =>
    function (...args): unknown {
      const [event, stream, headers] = args;
      if (event !== 'stream' || !isGrpc(headers?.['content-type']) || standsAside())
        return emit.apply(this, args);
      const active = guarded('Tracing a gRPC call', () =>
        traceStream(telemetry, stream, headers, (path) => handlers.has(path)),
      );
      return context.with(active ?? context.active(), emit, this, ...args);
    };
  return (setUp) =>
    function (this: { handlers?: unknown }, ...args): unknown {
      const [{ handlers }, [server]] = [this, args];
      if (handlers instanceof Map && typeof server?.emit === 'function')
        wrapMethod(server, 'emit', (emit) => serving(handlers, emit));
      else if (server !== null)
        leaveAlone('The server of grpc', 'this is not a version that Spanlight knows');
      return setUp.apply(this, args);
    };
}

/** Traces and times the calls of `@grpc/grpc-js`: those of every client, and of the ports that are bound from now on. */
export function instrumentGrpc(grpc: unknown, options: InstrumentationOptions = {}): Instrumentation {
  warnOfUnknownOptions('instrumentGrpc', options, ['openTelemetry']);
  const [client, server] = [rpcTelemetry('client', options), rpcTelemetry('server', options)];
  return instrumentLibrary('grpc', function* () {
    const servers = exported<Class>(grpc, 'Server').prototype;
    const officialCalls = watchOfficial(exported<Class>(grpc, 'Client').prototype, 'makeUnaryRequest');
    const officialServes = watchOfficial(servers, 'register');
    let disabled = false;
    yield wrapMethod(
      exported<Class>(grpc, 'Channel').prototype,
      'createCall',
      tracingCalls(client, officialCalls),
    );
    yield wrapMethod(
      servers,
      '_setupHandlers',
      tracingPorts(server, () => disabled || officialServes()),
    );
    yield () => {
      disabled = true;
    };
  });
}
