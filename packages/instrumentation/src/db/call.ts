import {
  type Context,
  context,
  INVALID_SPAN_CONTEXT,
  isTracingSuppressed,
  ROOT_CONTEXT,
  type Span,
  SpanStatusCode,
  trace,
} from '@spanlight/api';
import { epochMillis, monotonicMillis } from '@spanlight/common';
import { guarded, reportFault } from '../errors.ts';
import type { Method } from '../patch.ts';
import { failureOf } from './failure.ts';
import type { Operation } from './telemetry.ts';

const ENDED = trace.wrapSpanContext(INVALID_SPAN_CONTEXT);

/** The span and the duration of one call. The span is never made active, since nothing runs inside it. */
export class Call {
  span: Span;
  private readonly startedAt: number;

  /** `since` is a time of `monotonicMillis()`, for a call that began earlier. */
  constructor(
    private operation: Operation,
    public caller: Context,
    since?: number,
  ) {
    const { telemetry, name, spanOptions } = operation;
    this.startedAt = since ?? monotonicMillis();
    const options =
      since === undefined
        ? spanOptions
        : { ...spanOptions, startTime: epochMillis() - (monotonicMillis() - since) };
    this.span = telemetry.tracer.startSpan(name, options, caller);
  }

  /** For what is known only after the start, such as the node of a cluster. */
  update(operation: Operation): void {
    if (operation === this.operation) return;
    this.operation = operation;
    this.span.updateName(operation.name).setAttributes(operation.spanOptions.attributes ?? {});
  }

  /**
   * Ends the call, as failed if there is an error. Only the first end counts. It lets go of its span and its caller,
   * because a library's finished commands often outlive a garbage collection, and V8 would grow the heap for them.
   */
  end(error?: unknown): void {
    const { operation, span, caller } = this;
    if (span === ENDED) return;
    this.span = ENDED;
    this.caller = ROOT_CONTEXT;
    const seconds = (monotonicMillis() - this.startedAt) / 1000;
    try {
      // An exemplar points to the span, which only a sampled one is worth a context for.
      const exemplar = span.isRecording() ? trace.setSpan(caller, span) : caller;
      if (error == null) operation.succeeded.record(seconds, exemplar);
      else {
        const { type, statusCode, description } = failureOf(operation.telemetry.system, error);
        const outcome = { 'error.type': type, ...(statusCode && { 'db.response.status_code': statusCode }) };
        span.setAttributes(outcome).setStatus({ code: SpanStatusCode.ERROR, message: description });
        operation.telemetry.duration.record(seconds, { ...operation.measured, ...outcome }, exemplar);
      }
      span.end();
    } catch (fault) {
      reportFault('Ending the span of a database call', fault);
    }
  }

  /** Calls the library. A throw ends the call and passes on. */
  run(method: Method, self: unknown, args: unknown[]): unknown {
    try {
      return method.apply(self, args);
    } catch (error) {
      this.end(error);
      throw error;
    }
  }

  /** The application must get the new promise, or a rejection that it ignores would count as handled. */
  endWith<Value>(promise: unknown, errorIn?: (value: Value) => unknown): unknown {
    if (typeof (promise as Promise<Value> | undefined)?.then !== 'function') {
      // Another tool, or a test's stub, has replaced the method.
      this.end();
      return promise;
    }
    return (promise as Promise<Value>).then(
      (value) => {
        this.end(errorIn && guarded('Reading the reply of a database', () => errorIn(value)));
        return value;
      },
      (error) => {
        this.end(error);
        throw error;
      },
    );
  }

  /** Returns a callback that ends the call with its first argument, and then runs this one. */
  endBefore(callback: Method): Method {
    const call = this;
    return function (this: unknown, ...args): unknown {
      call.end(args[0]);
      return callback.apply(this, args);
    };
  }
}

/** Starts a call, unless tracing is suppressed or `start` cannot read what the application passed. */
export function startCall(
  start: (caller: Context) => Call | undefined,
  caller: Context = context.active(),
): Call | undefined {
  try {
    return isTracingSuppressed(caller) ? undefined : start(caller);
  } catch (error) {
    reportFault('Starting the span of a database call', error);
    return undefined;
  }
}

/** A library calls back from its socket, in the context of whoever opened that. This restores the caller's. */
export function inContext(caller: Context, callback: Method): Method {
  return function (this: unknown, ...args): unknown {
    return context.active() === caller
      ? callback.apply(this, args)
      : context.with(caller, callback, this, ...args);
  };
}

/** Binds each function among the arguments to the active context. */
export function bindCallbacks(args: unknown[]): unknown[] {
  for (let i = 0; i < args.length; i++) {
    if (typeof args[i] === 'function') args[i] = inContext(context.active(), args[i] as Method);
  }
  return args;
}

/** A wrapper for `wrapMethod` that does nothing but that. */
export function keepingContext(original: Method): Method {
  return function (this: unknown, ...args): unknown {
    return original.apply(this, bindCallbacks(args));
  };
}
