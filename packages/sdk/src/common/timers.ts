import { inBackground } from './context-manager.ts';

/** Node fires a longer timer at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** A timer that does not keep the process alive, unless `ref` is called. `Infinity` is a valid delay. */
export function backgroundTimer(millis: number, callback: () => void): NodeJS.Timeout {
  return inBackground(() => setTimeout(callback, Math.min(millis, LONGEST_DELAY)).unref());
}
