import type { Exception } from '../common.ts';
import { type Span, type SpanOptions, SpanStatusCode, type Tracer } from './types.ts';

type Work<Result> = (span: Span) => Result;

function endWithError(span: Span, error: unknown): void {
  try {
    span.recordException(error as Exception);
    const message = typeof error === 'string' ? error : (error as Error | undefined)?.message;
    span.setStatus({ code: SpanStatusCode.ERROR, message });
  } catch {
    // An error that cannot be read is still the caller's error, and must not be replaced by ours.
    span.setStatus({ code: SpanStatusCode.ERROR });
  }
  span.end();
}

function run<Result>(span: Span, work: Work<Result>): Result {
  let result: Result;
  try {
    result = work(span);
  } catch (error) {
    endWithError(span, error);
    throw error;
  }
  // Not every thenable: calling `then` on a query builder would run the query.
  if (!(result instanceof Promise) && Object.prototype.toString.call(result) !== '[object Promise]') {
    span.end();
    return result;
  }
  // The derived promise is returned, so that a rejection nobody handles is still reported as one.
  return (result as Promise<unknown>).then(
    (value) => {
      span.end();
      return value;
    },
    (error) => {
      endWithError(span, error);
      throw error;
    },
  ) as Result;
}

/**
 * Runs `work` in a new active span, and ends the span when it returns or its promise settles. A throw or a
 * rejection is recorded, sets the status to `ERROR` and passes on.
 */
export function withSpan<Result>(tracer: Tracer, name: string, work: Work<Result>): Result;
export function withSpan<Result>(
  tracer: Tracer,
  name: string,
  options: SpanOptions,
  work: Work<Result>,
): Result;
export function withSpan<Result>(
  tracer: Tracer,
  name: string,
  optionsOrWork: SpanOptions | Work<Result>,
  lastWork?: Work<Result>,
): Result {
  const work = lastWork ?? (optionsOrWork as Work<Result>);
  const options = typeof optionsOrWork === 'function' ? {} : optionsOrWork;
  return tracer.startActiveSpan(name, options, (span) => run(span, work));
}
