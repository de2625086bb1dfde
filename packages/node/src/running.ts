import type { Sdk } from './sdk.ts';

export interface Running {
  readonly sdk: Sdk;
  readonly exitTimeoutMillis: number;
}

const KEY = Symbol.for('spanlight.node.running');

/** Shared by all copies of this package, so that a thread runs one SDK however often it is loaded. */
const shared = globalThis as { [KEY]?: Running };

export function running(): Running | undefined {
  return shared[KEY];
}

export function setRunning(value: Running): void {
  shared[KEY] = value;
}
