/** V8 cuts a stack trace off at a given function, and leaves no frame if that function is not running. */
export function isRunning(fn: (...args: never[]) => unknown): boolean {
  const { stackTraceLimit, prepareStackTrace } = Error;
  const trace: { stack?: unknown } = {};
  try {
    Error.stackTraceLimit = 1;
    Error.prepareStackTrace = (_, frames) => frames.length;
    Error.captureStackTrace(trace, fn);
    return trace.stack !== 0;
  } catch {
    // Error is frozen.
    return false;
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  }
}
