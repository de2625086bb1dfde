import { context, ROOT_CONTEXT, suppressTracing } from '@spanlight/api';
import { clearTimer, setTimer } from './platform/node.ts';
import type { Timer } from './platform/types.ts';

const BACKGROUND = /* @__PURE__ */ suppressTracing(ROOT_CONTEXT);
/** A longer timer fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Runs our own work untraced, and so that its timers and sockets keep no request's context alive. */
export function inBackground<Result>(work: () => Result): Result {
  return context.with(BACKGROUND, work);
}

/** A timer that does not keep the process alive, unless `ref` is called. `Infinity` is a valid delay. */
export function backgroundTimer(millis: number, callback: () => void): Timer {
  return inBackground(() => setTimer(callback, Math.min(millis, LONGEST_DELAY)).unref());
}

export class TimeoutError extends Error {}

/**
 * Runs `work` untraced. When the time is up, or `signal` aborts, it aborts the signal that `work` was given and
 * rejects, with a `TimeoutError` or that signal's reason, whether or not `work` stops.
 */
export function withTimeout<Result>(
  millis: number,
  work: (signal: AbortSignal) => Result | PromiseLike<Result>,
  { signal, keepAlive }: { signal?: AbortSignal | undefined; keepAlive?: boolean } = {},
): Promise<Result> {
  const controller = new AbortController();
  return new Promise((resolve, reject) => {
    const finish = <Value>(settle: (value: Value) => void, value: Value): void => {
      clearTimer(timer);
      signal?.removeEventListener('abort', cancel);
      settle(value);
    };
    const abort = (reason: unknown): void => {
      finish(reject, reason);
      controller.abort(reason);
    };
    const cancel = (): void => abort(signal?.reason);
    const timer = backgroundTimer(millis, () => abort(new TimeoutError(`no answer within ${millis} ms`)));
    if (keepAlive) timer.ref();
    signal?.addEventListener('abort', cancel);
    inBackground(async () => work(controller.signal)).then(
      (result) => finish(resolve, result),
      (error) => finish(reject, error),
    );
    if (signal?.aborted) cancel();
  });
}

/** The pause after so many failures in a row, which doubles. Jitter keeps a fleet from returning all at once. */
export function backoffMillis(failures: number, initial: number, max = Infinity, jitter = 0.5): number {
  return Math.min(initial * 2 ** Math.min(failures - 1, 30), max) * (1 - jitter + jitter * Math.random());
}
