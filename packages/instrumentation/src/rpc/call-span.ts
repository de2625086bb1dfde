import {
  type Attributes,
  type Context,
  type Histogram,
  type Span,
  SpanKind,
  SpanStatusCode,
  type TextMapPropagator,
  type Tracer,
  trace,
} from '@spanlight/api';
import { monotonicMillis } from '@spanlight/common';
import { createDuration } from '../duration.ts';
import type { Authority } from '../http/url.ts';
import { type InstrumentationOptions, openTelemetryOf } from '../options.ts';
import { VERSION } from '../version.ts';

/** The names of gRPC's status codes, by number. */
export const STATUS_NAMES: readonly string[] = [
  'OK',
  'CANCELLED',
  'UNKNOWN',
  'INVALID_ARGUMENT',
  'DEADLINE_EXCEEDED',
  'NOT_FOUND',
  'ALREADY_EXISTS',
  'PERMISSION_DENIED',
  'RESOURCE_EXHAUSTED',
  'FAILED_PRECONDITION',
  'ABORTED',
  'OUT_OF_RANGE',
  'UNIMPLEMENTED',
  'INTERNAL',
  'UNAVAILABLE',
  'DATA_LOSS',
  'UNAUTHENTICATED',
];

/** All that one side records with, resolved once. */
export interface RpcTelemetry {
  readonly kind: SpanKind;
  readonly tracer: Tracer;
  readonly duration: Histogram;
  readonly propagator: TextMapPropagator;
}

export function rpcTelemetry(side: 'client' | 'server', options: InstrumentationOptions): RpcTelemetry {
  const { tracerProvider, meterProvider, propagator } = openTelemetryOf(options);
  const scope = '@spanlight/instrumentation/grpc';
  return {
    kind: side === 'client' ? SpanKind.CLIENT : SpanKind.SERVER,
    tracer: tracerProvider.getTracer(scope, VERSION),
    duration: createDuration(
      meterProvider.getMeter(scope, VERSION),
      `rpc.${side}.call.duration`,
      `Duration of RPC ${side} calls.`,
    ),
    propagator,
  };
}

export interface Call {
  /** Such as `/shop.Orders/Get`. */
  readonly path: string;
  /** False if the server has no such method. Callers could otherwise invent names and series. */
  readonly known: boolean;
  readonly server: Authority | undefined;
}

/** The span and the duration of one gRPC call, on either side. */
export class CallSpan {
  readonly context: Context;
  private readonly span: Span;
  private readonly measured: Attributes;
  private readonly startedAt = monotonicMillis();

  constructor(
    private readonly telemetry: RpcTelemetry,
    { path, known, server }: Call,
    parent: Context,
  ) {
    const { kind, tracer } = telemetry;
    const method = path.replace(/^\//, '');
    const named = { 'rpc.system.name': 'grpc', 'rpc.method': known ? method : '_OTHER' };
    const attributes: Attributes = { ...named };
    if (server !== undefined) attributes['server.address'] = server.address;
    if (server?.port !== undefined) attributes['server.port'] = server.port;
    // A server's address is its caller's text, so it stays out of the metric.
    this.measured = kind === SpanKind.CLIENT ? { ...attributes } : named;
    if (!known) attributes['rpc.method_original'] = method;
    this.span = tracer.startSpan(known ? method : 'grpc', { kind, attributes }, parent);
    this.context = trace.setSpan(parent, this.span);
  }

  setPeer(address: string | undefined, port: number | undefined): void {
    this.span.setAttributes({ 'network.peer.address': address, 'network.peer.port': port });
  }

  /** Call it once. */
  end(status: string, failed: boolean, message: string | undefined): void {
    const outcome = failed
      ? { 'rpc.status_code': status, 'error.type': status }
      : { 'rpc.status_code': status };
    this.span.setAttributes(outcome);
    if (failed) this.span.setStatus({ code: SpanStatusCode.ERROR, message });
    this.span.end();
    const seconds = (monotonicMillis() - this.startedAt) / 1000;
    this.telemetry.duration.record(seconds, Object.assign(this.measured, outcome), this.context);
  }
}
