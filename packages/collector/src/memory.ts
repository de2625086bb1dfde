import type { Config } from './config/schema.ts';

const MIB = 1024 * 1024;
/** As in the official Collector. */
const DEFAULT_MAX_REQUEST_MIB = 20;

export interface MemoryShares {
  /** Spans that wait for their decision. */
  readonly buffer: number;
  /** All exporters' queues together. */
  readonly queues: number;
  /** The resources and scopes of the spans that wait. */
  readonly origins: number;
  /** Requests that are still arriving. */
  readonly arriving: number;
  readonly oneRequest: number;
}

/**
 * How `limits.memory-mib` is divided, in bytes. The rest is for an outage, in which the buffer empties into queues
 * that are already full.
 */
export function memoryShares({ memoryMib, maxRequestMib }: Config['limits']): MemoryShares {
  const sixteenth = Math.floor((memoryMib * MIB) / 16);
  return {
    buffer: 6 * sixteenth,
    queues: 3 * sixteenth,
    origins: sixteenth,
    arriving: 3 * sixteenth,
    oneRequest: Math.floor((maxRequestMib ?? Math.min(DEFAULT_MAX_REQUEST_MIB, memoryMib / 8)) * MIB),
  };
}
