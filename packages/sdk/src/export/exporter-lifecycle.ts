import {
  type Deadline,
  type Lifecycle,
  type Outcome,
  outcomeOf,
  TIMEOUT,
  withDeadline,
  worstOf,
} from '../common/lifecycle.ts';
import { reportingLossesAfter } from './loss-report.ts';
import type { Outbox } from './outbox.ts';

type Prepare = (deadline: Deadline) => Promise<Outcome> | undefined;

/** Runs `prepare`, which posts what is still held, then empties the outbox, then flushes the exporter. */
export function flushThrough(
  outbox: Outbox,
  exporter: Partial<Lifecycle>,
  deadline: Deadline | undefined,
  prepare?: Prepare,
): Promise<Outcome> {
  return withDeadline(deadline, async (inner) => {
    const prepared = prepare ? [await outcomeOf(() => prepare(inner))] : [];
    const drained = await outbox.drain(inner);
    if (inner.signal.aborted) return TIMEOUT;
    // A shutdown has closed the exporter meanwhile.
    if (outbox.isAbandoned) return worstOf([...prepared, drained]);
    return worstOf([...prepared, drained, await outcomeOf(() => exporter.forceFlush?.(inner))]);
  });
}

/** Flushes; then, or at the deadline, books the rest as lost and shuts the exporter down. */
export function shutDownThrough(
  outbox: Outbox,
  exporter: Partial<Lifecycle>,
  deadline: Deadline | undefined,
  prepare?: Prepare,
): Promise<Outcome> {
  return reportingLossesAfter(async () => {
    let closing: Promise<Outcome> | undefined;
    const close = (inner: Deadline): Promise<Outcome> => {
      outbox.abandon();
      closing ??= outcomeOf(() => exporter.shutdown?.(inner));
      return closing;
    };
    return withDeadline(deadline, async (inner) => {
      // In the listener, so that the books are right before anyone hears of the timeout.
      inner.signal.addEventListener('abort', () => close(inner));
      const flushed = await flushThrough(outbox, exporter, inner, prepare);
      return worstOf([flushed, await close(inner)]);
    });
  });
}
