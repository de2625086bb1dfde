import { diag } from '@spanlight/api';
import { printable } from '../common/report.ts';
import { backgroundTimer } from '../common/timers.ts';
import type { LossCause } from './ledger.ts';

const QUIET_MILLIS = 10_000;

const unreported = new Map<LossCause, { detail: string; counts: Map<string, number> }>();
let quiet: NodeJS.Timeout | undefined;
let queued = false;
let holds = 0;

/** Writes one line for each cause, with all that it cost since the last line. */
export function printLosses(): void {
  queued = false;
  clearTimeout(quiet);
  quiet = unreported.size > 0 ? backgroundTimer(QUIET_MILLIS, printLosses) : undefined;
  const losses = [...unreported];
  unreported.clear();
  for (const [cause, { detail, counts }] of losses) {
    const items = [...counts].map(([noun, count]) => `${count} ${noun}${count === 1 ? '' : 's'}`);
    diag.warn(`Lost ${items.join(', ')} (${cause}): ${printable(detail)}`);
  }
}

/** The first loss is told at once. Later ones are added up and told every ten seconds; none is left out. */
export function reportLoss(noun: string, count: number, cause: LossCause, detail: string): void {
  const loss = unreported.get(cause) ?? { detail, counts: new Map<string, number>() };
  unreported.set(cause, loss);
  loss.counts.set(noun, (loss.counts.get(noun) ?? 0) + count);
  if (queued || quiet !== undefined || holds > 0) return;
  queued = true;
  queueMicrotask(printLosses);
}

/** Tells all losses when `work` is over, so that a shutdown says them once and before the process ends. */
export async function reportingLossesAfter<Result>(work: () => Promise<Result>): Promise<Result> {
  holds++;
  try {
    return await work();
  } finally {
    if (--holds === 0) printLosses();
  }
}
