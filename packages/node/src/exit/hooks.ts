import { warn } from '@spanlight/common';
import type { DeliveryStats } from '@spanlight/sdk';
import { printLosses, reportLoss } from '@spanlight/sdk/internal';
import { flushBriefly } from '../brief-flush.ts';
import type { ExitEvent } from '../config/names.ts';
import type { Sdk, SdkStats } from '../sdk.ts';
import { flushOnCrash } from './crash.ts';
import { flushOnNaturalExit } from './natural-exit.ts';
import { flushOnSignal } from './signals.ts';

const NOUNS: Record<keyof SdkStats, string> = { traces: 'span', logs: 'log record', metrics: 'data point' };

/**
 * Flushes on each of `events`, and reports what is still undelivered when the process ends. It never shuts the
 * SDK down, because the application may go on recording. Returns a function that ends the flushing.
 */
export function installExitHooks(
  sdk: Sdk,
  _exporting: readonly object[],
  events: readonly ExitEvent[],
  timeoutMillis: number,
): () => void {
  let problem: string | undefined;
  let reported = false;

  async function flush(): Promise<void> {
    problem = await flushBriefly(sdk, timeoutMillis);
  }

  function reportPending(): void {
    if (reported) return;
    reported = true;
    const detail = problem ?? 'the process ended without a flush; await sdk.shutdown() before an abrupt exit';
    const stats = Object.entries(sdk.stats()) as [keyof SdkStats, DeliveryStats][];
    for (const [signal, { pending }] of stats) {
      if (pending > 0) reportLoss(NOUNS[signal], pending, 'shutdown', detail);
    }
    // A foreign processor has no stats, so its failure is all that is known.
    if (problem !== undefined && stats.every(([, { pending, lost }]) => pending + lost === 0))
      warn('last flush', 'The last flush failed, so telemetry may be lost', problem);
    printLosses();
  }

  process.on('exit', reportPending);
  const stops = [...new Set(events)].map((event) => {
    if (event === 'exit') return flushOnNaturalExit(flush);
    if (event === 'crash') return flushOnCrash(flush);
    // In a worker these listeners are never called, which costs less than asking whether this is one.
    return flushOnSignal(event === 'sigint' ? 'SIGINT' : 'SIGTERM', { flush, reportPending });
  });
  return () => {
    for (const stop of stops) stop();
  };
}
