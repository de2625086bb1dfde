import type { ExitEvent } from '../config/names.ts';
import type { Sdk } from '../sdk.ts';
import { flushOnCrash } from './crash.ts';
import { Ending } from './ending.ts';
import { onExitEvent } from './exit-event.ts';
import { flushOnNaturalExit } from './natural-exit.ts';
import { flushOnSignal } from './signals.ts';

/** An SDK's `exit` listener outlives its shutdown, to tell of what comes later, until the next SDK starts. */
let releaseEarlier: (() => void) | undefined;

function listenFor(event: ExitEvent, ending: Ending): (() => void) | undefined {
  const flush = (): Promise<void> => ending.flush();
  const setFlushed = (isFlushed: boolean): void => {
    ending.isFlushed = isFlushed;
  };
  switch (event) {
    case 'abrupt-exit':
      return () => ending.fatalError?.stop();
    case 'exit':
      return flushOnNaturalExit({ flush, setFlushed });
    case 'crash':
      return flushOnCrash(async (isFatal) => {
        if (isFatal) ending.fatalError?.record();
        await flush();
        if (isFatal) setFlushed(true);
      });
    default:
      // Windows can raise neither of these again.
      if (process.platform === 'win32' && (event === 'sighup' || event === 'sigusr2')) return undefined;
      // In a worker these listeners are never called.
      return flushOnSignal(event.toUpperCase() as NodeJS.Signals, {
        flush,
        flushBesideHandler: () => ending.flushBesideHandler(),
        finish: (isCutShort) => ending.die(isCutShort),
      });
  }
}

/**
 * Flushes on each of `events`, and reports what is still undelivered when the process ends. It never shuts the
 * SDK down, because the application may go on recording. Returns a function that ends the flushing.
 */
export function installExitHooks(
  sdk: Sdk,
  exporting: readonly object[],
  events: readonly ExitEvent[],
  timeoutMillis: number,
): () => void {
  releaseEarlier?.();
  const ending = new Ending(sdk, exporting, timeoutMillis, events.includes('abrupt-exit'));
  const stopListening = onExitEvent((isLast) => ending.exit(isLast));
  releaseEarlier = (): void => {
    stopListening();
    ending.release();
  };
  const stops = [...new Set(events)].map((event) => listenFor(event, ending));
  return () => {
    for (const stop of stops) stop?.();
  };
}
