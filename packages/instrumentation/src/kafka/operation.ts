import {
  type Attributes,
  type Context,
  type Counter,
  context,
  type Histogram,
  isSpanContextValid,
  type Link,
  type Span,
  type SpanOptions,
  type TextMapPropagator,
  type Tracer,
  trace,
} from '@spanlight/api';
import { createDuration } from '../duration.ts';
import { guarded, recordError } from '../errors.ts';
import { type InstrumentationOptions, openTelemetryOf } from '../options.ts';
import { VERSION } from '../version.ts';

const SCOPE = '@spanlight/instrumentation/kafka';

const INSTRUMENTS = {
  send: {
    duration: ['messaging.client.operation.duration', 'Duration of sends to a broker.'],
    records: ['messaging.client.sent.messages', 'Records that a producer attempted to send.'],
  },
  process: {
    duration: ['messaging.process.duration', 'Duration of processing a record.'],
    records: ['messaging.client.consumed.messages', 'Records that were delivered to the application.'],
  },
} as const;

/** What producers and consumers both take. */
export interface KafkaOptions extends InstrumentationOptions {
  /** Recorded as `messaging.client.id`. By default the client's own, where it tells. */
  clientId?: string;
}

export function optionalText(name: string, value: string | undefined, fallback: unknown): string | undefined {
  if (value === undefined) return typeof fallback === 'string' ? fallback : undefined;
  if (typeof value === 'string') return value;
  throw new TypeError(`${name} must be a string, but is of type ${typeof value}`);
}

/** A link to the span of `from`, if it has one. */
export function linksTo(from: Context): Link[] {
  const spanContext = trace.getSpanContext(from);
  return spanContext !== undefined && isSpanContextValid(spanContext) ? [{ context: spanContext }] : [];
}

function withoutAbsent(attributes: Attributes): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
}

/** All that one client records with, resolved once. */
export class KafkaTelemetry {
  readonly propagator: TextMapPropagator;
  readonly tracer: Tracer;
  readonly duration: Histogram;
  readonly records: Counter;
  readonly clientId: string | undefined;

  constructor(
    readonly operation: keyof typeof INSTRUMENTS,
    client: { clientId?: unknown },
    options: KafkaOptions,
  ) {
    const { tracerProvider, meterProvider, propagator } = openTelemetryOf(options);
    const { duration, records } = INSTRUMENTS[operation];
    const meter = meterProvider.getMeter(SCOPE, VERSION);
    this.clientId = optionalText('clientId', options.clientId, client.clientId);
    this.propagator = propagator;
    this.tracer = tracerProvider.getTracer(SCOPE, VERSION);
    this.records = meter.createCounter(records[0], { description: records[1], unit: '{message}' });
    this.duration = createDuration(meter, duration[0], duration[1]);
  }
}

export interface OperationStart extends SpanOptions {
  topic: string | undefined;
  recordCount: number;
  /** Attributes with few values, which go on the metrics as well as the span. */
  measured?: Attributes;
}

/** The span and the metrics of one send, or of the processing of one record. */
export class Operation {
  readonly span: Span;
  readonly context: Context;
  private ended = false;
  private readonly measured: Attributes;
  private readonly recordCount: number;
  private readonly startedAt = performance.now();

  constructor(
    private readonly telemetry: KafkaTelemetry,
    { topic, recordCount, measured, ...options }: OperationStart,
    parent: Context,
  ) {
    const { operation, clientId, tracer } = telemetry;
    this.recordCount = recordCount;
    this.measured = withoutAbsent({
      'messaging.system': 'kafka',
      'messaging.operation.name': operation,
      'messaging.operation.type': operation,
      'messaging.destination.name': topic,
      ...measured,
    });
    const attributes = { ...this.measured, 'messaging.client.id': clientId, ...options.attributes };
    const name = topic === undefined ? operation : `${operation} ${topic}`;
    this.span = tracer.startSpan(name, { ...options, attributes }, parent);
    this.context = trace.setSpan(parent, this.span);
  }

  /** Runs `work` in the span, and ends the span when it returns or its promise settles. */
  finishWith<Result>(work: () => Result, onSuccess?: (value: unknown) => void): Result {
    const succeed = <Value>(value: Value): Value => {
      onSuccess?.(value);
      this.end();
      return value;
    };
    const result = this.run(work);
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return succeed(result);
    return Promise.resolve(result).then(succeed, (error) => {
      this.fail(error);
      throw error;
    }) as Result;
  }

  /** Runs `work` in the span. A throw ends the span and passes on. */
  run<Result>(work: () => Result): Result {
    try {
      return context.with(this.context, work);
    } catch (error) {
      this.fail(error);
      throw error;
    }
  }

  fail(error: unknown): void {
    if (this.ended) return;
    this.measured['error.type'] =
      guarded('Recording the error of a Kafka operation', () => recordError(this.span, error)) ?? '_OTHER';
    this.end();
  }

  end(): void {
    if (this.ended) return;
    this.ended = true;
    guarded('Ending the span of a Kafka operation', () => {
      this.span.end();
      this.telemetry.duration.record(
        (performance.now() - this.startedAt) / 1000,
        this.measured,
        this.context,
      );
      this.telemetry.records.add(this.recordCount, this.measured, this.context);
    });
  }
}
