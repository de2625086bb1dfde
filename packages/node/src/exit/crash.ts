import { nextTick } from './next-tick.ts';

/**
 * Flushes after an uncaught exception that the application does not handle, then lets Node end the process with
 * that error. The application runs on until then. Returns a function that stops listening.
 */
export function flushOnCrash(flush: (isFatal: boolean) => Promise<unknown>): () => void {
  let crashed = false;
  const stop = (): void => void process.off('uncaughtException', onException);

  function onException(error: unknown): void {
    const handled = process.listenerCount('uncaughtException') > 1;
    // Later errors are usually consequences of the first.
    if (crashed) return;
    crashed = !handled;
    flush(!handled).then(() => {
      if (handled) return;
      stop();
      nextTick(() => {
        throw error; // Thrown again after Spanlight's flush; the stack below shows where it came from.
      });
    });
  }

  process.prependListener('uncaughtException', onException);
  return stop;
}
