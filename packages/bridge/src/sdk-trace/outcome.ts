import type { Outcome } from '@spanlight/sdk';

/** Options of a provider's `forceFlush`. */
export interface ForceFlushOptions {
  /** 30 s by default. */
  timeoutMillis?: number | undefined;
}

/** Official code expects a flush or a shutdown that did not succeed to reject. */
export async function orReject(pending: Promise<unknown>): Promise<void> {
  const outcome = (await pending) as Outcome;
  if (outcome.status === 'failure') throw outcome.error;
  if (outcome.status === 'timeout') throw new Error('Timeout: the spans were not exported in time');
}
