import { invalidOption, millisOption, warn } from '@spanlight/common';
import { flushBriefly } from './brief-flush.ts';
import { running } from './running.ts';

/** Options of `withFlush`. */
export interface WithFlushOptions {
  /** How long a flush may delay the answer; the SDK's `exitTimeoutMillis` by default. */
  timeoutMillis?: number | undefined;
}

type Callback = (...args: unknown[]) => unknown;

/** What is left of a Lambda invocation for sending its answer. */
const RESERVE_MILLIS = 100;

function remainingMillis(args: readonly unknown[]): number {
  // The context is the second argument, or the third of a streaming handler.
  for (const arg of args.slice(1) as ({ getRemainingTimeInMillis?: unknown } | undefined)[]) {
    if (typeof arg?.getRemainingTimeInMillis === 'function')
      return Math.max(0, arg.getRemainingTimeInMillis() - RESERVE_MILLIS);
  }
  return Infinity;
}

async function flush(timeoutMillis: number | undefined, args: readonly unknown[]): Promise<void> {
  const started = running();
  if (started === undefined) {
    warn('serverless', 'withFlush has nothing to flush: import spanlight/register, or call start()');
    return;
  }
  const millis = Math.min(timeoutMillis ?? started.exitTimeoutMillis, remainingMillis(args));
  const problem = await flushBriefly(started.sdk, millis);
  if (problem === undefined) return;
  warn(
    'serverless',
    'Not all telemetry left with this call, and there may be no later one to send it',
    problem,
  );
}

/**
 * Wraps a serverless handler so that its telemetry is delivered before the platform freezes the process. The
 * handler's result or error passes on unchanged, whatever becomes of the flush. A handler that declares a third
 * parameter may answer through that callback instead.
 */
export function withFlush<Args extends unknown[], Result>(
  handler: (...args: Args) => Result,
  options: WithFlushOptions = {},
): (...args: Args) => Promise<Awaited<Result>> {
  if (typeof handler !== 'function') throw invalidOption('handler', 'a function', handler);
  const { timeoutMillis } = options;
  millisOption('timeoutMillis', timeoutMillis, 0);

  function wrapped(this: unknown, ...args: unknown[]): unknown {
    const flushThisCall = (): Promise<void> => flush(timeoutMillis, args);
    const callback = handler.length >= 3 && typeof args[2] === 'function' ? (args[2] as Callback) : undefined;
    if (callback) args[2] = (...answer: unknown[]) => void flushThisCall().then(() => callback(...answer));
    let result: unknown;
    try {
      result = handler.apply(this, args as Args);
    } catch (error) {
      result = Promise.reject(error);
    }
    // A promise would tell the platform that the call is over before the callback has answered.
    if (callback && typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return result;
    return Promise.resolve(result).finally(flushThisCall);
  }

  // Platforms tell the kind of a handler by its number of parameters and by marks on the function.
  Object.defineProperty(wrapped, 'length', { value: handler.length });
  return Object.assign(wrapped, handler) as never;
}
