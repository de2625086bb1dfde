import { diag } from '../diag.ts';
import { official, registry } from '../registry.ts';
import type { MeterProvider } from './types.ts';

const LONGEST_POLL_MILLIS = 10_000;
let polling = false;

/** The global meter provider. Finding one wakes those who wait for it. */
export function meterProvider(): MeterProvider | undefined {
  const provider = registry.metrics ?? official()?.metrics;
  if (provider !== undefined) {
    for (const wake of registry.awaitingMetrics) {
      registry.awaitingMetrics.delete(wake);
      try {
        wake();
      } catch (error) {
        diag.error('The meter provider refused a callback that was added before it was set', error);
      }
    }
  }
  return provider;
}

/** Calls `wake` once there is a provider, unless it is deleted from `registry.awaitingMetrics` first. */
export function awaitMeterProvider(wake: () => void): void {
  registry.awaitingMetrics.add(wake);
  if (meterProvider() === undefined && !polling) poll(1);
}

// The official API does not announce a provider, and nobody calls an observable instrument, so we look.
function poll(delayMillis: number): void {
  polling = meterProvider() === undefined && registry.awaitingMetrics.size > 0;
  if (!polling) return;
  const timer: { unref?(): unknown } = setTimeout(
    poll,
    delayMillis,
    Math.min(2 * delayMillis, LONGEST_POLL_MILLIS),
  );
  timer.unref?.();
}
