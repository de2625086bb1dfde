import { onNextTurn } from '@spanlight/common';

/** A flush that does I/O makes Node emit `beforeExit` again, so without a limit the process would never end. */
const MAX_FLUSHES = 2;

/** Flushes when the event loop runs empty. Returns a function that stops listening. */
export function flushOnNaturalExit(flush: () => Promise<unknown>): () => void {
  let flushesLeft = MAX_FLUSHES;

  function onBeforeExit(): void {
    if (flushesLeft-- <= 0) return;
    if (process.listenerCount('beforeExit') > 1) {
      // The application's listeners run first. If they start more work, the next flush covers that.
      process.nextTick(flush);
    } else {
      flushesLeft = 0;
      // One more turn of the loop also delivers a signal that the process has just sent to itself.
      onNextTurn(flush);
    }
  }

  process.prependListener('beforeExit', onBeforeExit);
  return () => void process.off('beforeExit', onBeforeExit);
}
