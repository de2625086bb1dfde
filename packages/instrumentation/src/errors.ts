import { diag, type Exception, type Span, SpanStatusCode } from '@spanlight/api';
import { isDue } from '@spanlight/common';

/** Reports a throw from a hook or a plug-in, at most once a minute for each `what`. */
export function reportFault(what: string, error: unknown): void {
  if (isDue(what)) diag.error(`${what} failed`, error);
}

/** Runs telemetry code whose failure must not become the application's. */
export function guarded<Result>(what: string, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    reportFault(what, error);
    return undefined;
  }
}

/** Marks `span` as failed, and returns its `error.type`: the error's code, or else its name. */
export function recordError(span: Span, error: unknown): string {
  const { code, name, message } = Object(error) as Record<string, unknown>;
  const type = [code, name].find((one): one is string => typeof one === 'string' && one !== '') ?? '_OTHER';
  const description = typeof error === 'string' ? error : message;
  span.setAttribute('error.type', type);
  span.setStatus({
    code: SpanStatusCode.ERROR,
    message: typeof description === 'string' ? description : undefined,
  });
  if (error != null) span.recordException(error as Exception);
  return type;
}
