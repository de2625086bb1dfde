import { backgroundTimer, inBackground } from '@spanlight/sdk/internal';

/** Runs `work` untraced. When the time is up or `controller` is aborted it rejects, whether or not `work` stops. */
export function withTimeout<Result>(
  millis: number,
  work: (signal: AbortSignal) => Result | PromiseLike<Result>,
  controller = new AbortController(),
): Promise<Result> {
  const { signal } = controller;
  const timer = backgroundTimer(millis, () => controller.abort(new Error(`no answer within ${millis} ms`)));
  return new Promise<Result>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    inBackground(async () => work(signal)).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}
