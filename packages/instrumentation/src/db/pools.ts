import {
  type BatchObservableResult,
  type BoundRecorder,
  bindAttributes,
  type Histogram,
  type Meter,
} from '@spanlight/api';
import { monotonicMillis } from '@spanlight/common';
import type { Stop } from '../subscribe.ts';
import { BUCKET_SECONDS } from './telemetry.ts';

export const POOL_NAME = 'db.client.connection.pool.name';

export function createWaitTime(meter: Meter): Histogram {
  return meter.createHistogram('db.client.connection.wait_time', {
    description: 'The time it took to obtain an open connection from the pool.',
    unit: 's',
    advice: { explicitBucketBoundaries: BUCKET_SECONDS },
  });
}

export interface PoolState {
  used: number;
  idle: number;
  pending: number;
  /** Zero if there is no limit. */
  max: number;
}

/** The metrics of one library's pools. Their sizes are read at collection, so only the wait costs a call anything. */
export class PoolMetrics<Pool extends object> {
  readonly stop: Stop;
  private readonly waitTime: Histogram;
  private readonly waits = new WeakMap<Pool, BoundRecorder>();
  private readonly names = new Map<WeakRef<Pool>, string>();
  private readonly collected = new FinalizationRegistry<WeakRef<Pool>>((pool) => this.names.delete(pool));

  constructor(
    meter: Meter,
    private readonly stateOf: (pool: Pool) => PoolState,
  ) {
    this.waitTime = createWaitTime(meter);
    const size = (name: string, unit: string, description: string) =>
      meter.createObservableUpDownCounter(`db.client.connection.${name}`, { unit, description });
    const count = size('count', '{connection}', 'Connections in the pool, by state.');
    const max = size('max', '{connection}', 'The most connections that the pool may open.');
    const pending = size('pending_requests', '{request}', 'Requests that wait for a connection.');
    const observe = (result: BatchObservableResult): void => {
      for (const [name, state] of this.totals()) {
        result.observe(count, state.used, { [POOL_NAME]: name, 'db.client.connection.state': 'used' });
        result.observe(count, state.idle, { [POOL_NAME]: name, 'db.client.connection.state': 'idle' });
        result.observe(pending, state.pending, { [POOL_NAME]: name });
        if (state.max > 0) result.observe(max, state.max, { [POOL_NAME]: name });
      }
    };
    meter.addBatchObservableCallback(observe, [count, max, pending]);
    this.stop = () => meter.removeBatchObservableCallback(observe, [count, max, pending]);
  }

  /** Starts to report a pool, unless it is reported already. */
  watch(pool: Pool, name: string): void {
    if (this.waits.has(pool)) return;
    this.waits.set(pool, bindAttributes(this.waitTime, { [POOL_NAME]: name }));
    const reference = new WeakRef(pool);
    this.names.set(reference, name);
    this.collected.register(pool, reference);
  }

  /** `since` is a time of `monotonicMillis()`. */
  waited(pool: Pool, since: number): void {
    this.waits.get(pool)?.record((monotonicMillis() - since) / 1000);
  }

  /** Pools for the same database have the same name, and are added up. */
  private totals(): Map<string, PoolState> {
    const totals = new Map<string, PoolState>();
    for (const [reference, name] of this.names) {
      const pool = reference.deref();
      if (pool === undefined) continue;
      const state = this.stateOf(pool);
      for (const key of ['used', 'idle', 'pending', 'max'] as const)
        state[key] += totals.get(name)?.[key] ?? 0;
      totals.set(name, state);
    }
    return totals;
  }
}
