import type { Attributes, AttributeValue, Exception, ScopeOptions, TimeInput } from '../common.ts';
import type { Context } from '../context/context.ts';
import type { SpanContext } from './span-context.ts';

/** The part that a span plays in a call or a message. */
export enum SpanKind {
  INTERNAL = 0,
  SERVER = 1,
  CLIENT = 2,
  PRODUCER = 3,
  CONSUMER = 4,
}

/** How a span's work turned out. */
export enum SpanStatusCode {
  UNSET = 0,
  OK = 1,
  ERROR = 2,
}

/** A status code and, for `ERROR` only, a description. */
export interface SpanStatus {
  code: SpanStatusCode;
  message?: string;
}

/** A reference to a related span, in this trace or another. */
export interface Link {
  context: SpanContext;
  attributes?: Attributes;
  droppedAttributesCount?: number;
}

/** How a span starts. Samplers see only the attributes and links given here, so prefer it to later calls. */
export interface SpanOptions {
  kind?: SpanKind;
  attributes?: Attributes;
  links?: Link[];
  startTime?: TimeInput;
  /** Starts a new trace, whatever span the context holds. */
  root?: boolean;
}

/** One timed operation. No method throws, and after `end` none has an effect. */
export interface Span {
  spanContext(): SpanContext;
  setAttribute(key: string, value: AttributeValue): this;
  setAttributes(attributes: Attributes): this;
  addEvent(name: string, attributesOrTime?: Attributes | TimeInput, time?: TimeInput): this;
  addLink(link: Link): this;
  addLinks(links: Link[]): this;
  /** `OK` is final, and `UNSET` is ignored. */
  setStatus(status: SpanStatus): this;
  updateName(name: string): this;
  /** Adds an `exception` event; the status stays as it is. The official SDK ignores the attributes. */
  recordException(exception: Exception, attributesOrTime?: Attributes | TimeInput, time?: TimeInput): void;
  isRecording(): boolean;
  end(endTime?: TimeInput): void;
}

/** Starts the spans of one library. */
export interface Tracer {
  /** Starts a span without making it active. */
  startSpan(name: string, options?: SpanOptions, context?: Context): Span;
  /** Starts a span that is active during `fn`. The caller ends it; `withSpan` does that too. */
  startActiveSpan<F extends (span: Span) => unknown>(name: string, fn: F): ReturnType<F>;
  startActiveSpan<F extends (span: Span) => unknown>(
    name: string,
    options: SpanOptions,
    fn: F,
  ): ReturnType<F>;
  startActiveSpan<F extends (span: Span) => unknown>(
    name: string,
    options: SpanOptions,
    context: Context,
    fn: F,
  ): ReturnType<F>;
  /** False when no span would be recorded. The official SDK's tracers lack it. */
  enabled?(): boolean;
}

/** Options of `getTracer`. */
export type TracerOptions = ScopeOptions;

/** Hands out tracers. */
export interface TracerProvider {
  getTracer(name: string, version?: string, options?: TracerOptions): Tracer;
}
