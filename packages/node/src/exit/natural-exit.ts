import { backgroundTimer, onNextTurn } from '@spanlight/common';
import { nextTick } from './next-tick.ts';

/** A flush that does I/O makes Node emit `beforeExit` again, so without a limit the process would never end. */
const MAX_FLUSHES = 2;

export interface NaturalExitActions {
  flush(): Promise<unknown>;
  /** Told whether the flush is the last thing that happened, so that an `exit` event now is the natural one. */
  setFlushed(isFlushed: boolean): void;
}

/** Flushes when the event loop runs empty. Returns a function that stops listening. */
export function flushOnNaturalExit({ flush, setFlushed }: NaturalExitActions): () => void {
  let flushesLeft = MAX_FLUSHES;

  function rest(): void {
    setFlushed(true);
    // This runs only if something else keeps the process alive.
    backgroundTimer(0, () => setFlushed(false));
  }

  function flushAndRest(): void {
    flush().then(rest);
  }

  function onBeforeExit(): void {
    if (flushesLeft-- <= 0) {
      rest();
      return;
    }
    setFlushed(false);
    if (process.listenerCount('beforeExit') > 1) {
      // The application's listeners run first. If they start more work, the next flush covers that.
      nextTick(flushAndRest);
    } else {
      flushesLeft = 0;
      // One more turn of the loop also delivers a signal that the process has just sent to itself.
      onNextTurn(flushAndRest);
    }
  }

  process.prependListener('beforeExit', onBeforeExit);
  return () => void process.off('beforeExit', onBeforeExit);
}
