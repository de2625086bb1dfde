import { vi } from 'vitest';

// The product takes the real clocks and timers at load. Under test its sources follow the globals, which tests fake.
vi.mock('../packages/common/src/platform/node.ts', async (importOriginal) => ({
  ...(await importOriginal<object>()),
  monotonicMillis: (): number => performance.now(),
  epochMillis: (): number => Date.now(),
  setTimer: (callback: () => void, millis: number): unknown => setTimeout(callback, millis),
  clearTimer: (timer: NodeJS.Timeout): void => clearTimeout(timer),
  onNextTurn: (callback: () => void): unknown => setImmediate(callback),
}));
