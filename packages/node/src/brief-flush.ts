import { backgroundTimer, clearTimer } from '@spanlight/common';
import { reportingLossesAfter, watchRetries } from '@spanlight/sdk/internal';
import type { Sdk } from './sdk.ts';

/** Flushes for `millis` at most. Resolves to why something was left behind, if anything was. */
export async function flushBriefly(sdk: Sdk, millis: number): Promise<string | undefined> {
  const controller = new AbortController();
  const timer = backgroundTimer(millis, () => controller.abort());
  let cause = '';
  const stopWatching = watchRetries((problem) => {
    cause = `: ${problem}`;
  });
  // Given as a signal, a deadline is not spent on a backend that has never answered.
  const outcome = await reportingLossesAfter(() => sdk.forceFlush({ signal: controller.signal }));
  clearTimer(timer);
  stopWatching();
  if (outcome.status === 'timeout') return `the flush did not finish within ${millis} ms${cause}`;
  return outcome.status === 'failure' ? outcome.error.message : undefined;
}
