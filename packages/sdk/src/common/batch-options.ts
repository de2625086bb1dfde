import { warnOfUnknownOptions } from '@spanlight/common';
import type { BatchOptions } from '../export/queue.ts';

/** `holdsProcess` is what a simple processor passes, with options that need no check. */
export function warnOfUnknownBatchOptions(owner: string, options: BatchOptions | undefined): void {
  if ('holdsProcess' in Object(options)) return;
  warnOfUnknownOptions(owner, options, [
    'maxQueueSize',
    'maxQueueBytes',
    'maxExportBatchSize',
    'scheduledDelayMillis',
    'exportTimeoutMillis',
    'retry',
  ]);
  warnOfUnknownOptions(`${owner} retry`, options?.retry, [
    'budgetMillis',
    'initialBackoffMillis',
    'maxBackoffMillis',
  ]);
}
