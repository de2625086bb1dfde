import { monotonicMillis, onMicrotask, pluginOption, warn, withTimeout } from '@spanlight/common';
import type { PendingTrace } from './pending-trace.ts';
import type { DecisionStore } from './types.ts';

const MAX_BATCH = 1000;
/** After a failure the store is left alone for this long, so that an outage does not delay every trace. */
const PAUSE_MILLIS = 1000;

type Answers = readonly (boolean | undefined)[];

/** Talks to a decision store in batches, with a timeout. Nothing here rejects. */
export class StoreClient<Span> {
  failures = 0;
  private pausedUntil = 0;
  private readonly unsent: PendingTrace<Span>[] = [];
  private readonly proposing = new Set<Promise<void>>();

  /** `onAnswer` gets undefined where the store has no decision, or failed. */
  constructor(
    private readonly store: DecisionStore,
    private readonly timeoutMillis: number,
    private readonly onAnswer: (trace: PendingTrace<Span>, keep: boolean | undefined) => void,
  ) {
    pluginOption('store', store, 'lookUp', 'propose');
  }

  isAvailable(): boolean {
    return monotonicMillis() >= this.pausedUntil;
  }

  /** Sends the trace's proposal, along with all others of this turn of the event loop. */
  propose(trace: PendingTrace<Span>): void {
    if (this.unsent.push(trace) === 1) onMicrotask(() => this.send());
  }

  lookUp(traces: PendingTrace<Span>[]): void {
    for (const batch of batchesOf(traces)) {
      const traceIds = batch.map((trace) => trace.traceId);
      void this.call(batch, (signal) => this.store.lookUp(traceIds, signal)).then((answers) => {
        for (const [i, trace] of batch.entries()) {
          if (typeof answers[i] === 'boolean') this.onAnswer(trace, answers[i]);
        }
      });
    }
  }

  /** Resolves when every proposal so far has had its answer. */
  async drain(): Promise<void> {
    this.send();
    await Promise.all(this.proposing);
  }

  private send(): void {
    for (const batch of batchesOf(this.unsent.splice(0))) {
      const decisions = batch.map(({ traceId, proposal }) => ({ traceId, keep: proposal?.keep === true }));
      const done = this.call(batch, (signal) => this.store.propose(decisions, signal)).then((answers) => {
        this.proposing.delete(done);
        for (const [i, trace] of batch.entries()) {
          this.onAnswer(trace, typeof answers[i] === 'boolean' ? answers[i] : undefined);
        }
      });
      this.proposing.add(done);
    }
  }

  private async call(batch: unknown[], ask: (signal: AbortSignal) => Promise<Answers>): Promise<Answers> {
    try {
      const answers = await withTimeout(this.timeoutMillis, ask);
      if (answers?.length !== batch.length) throw new Error('it did not answer for every trace');
      return answers;
    } catch (error) {
      this.failures++;
      this.pausedUntil = monotonicMillis() + PAUSE_MILLIS;
      warn(
        'decision store',
        'The decision store failed, so traces are decided locally until it is back',
        error,
      );
      return [];
    }
  }
}

function* batchesOf<Item>(items: Item[]): Generator<Item[]> {
  for (let i = 0; i < items.length; i += MAX_BATCH) yield items.slice(i, i + MAX_BATCH);
}
