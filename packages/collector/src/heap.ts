import { setFlagsFromString } from 'node:v8';

/**
 * Left alone, V8 lets the heap grow to several times what lives in it, and a limit on memory would mean little.
 * A flag that the operator has given to Node stands.
 */
export function keepHeapSmall(): void {
  const given = [...process.execArgv, process.env.NODE_OPTIONS].join(' ').replaceAll('_', '-');
  if (!given.includes('semi-space')) setFlagsFromString('--semi-space-growth-factor=1');
  if (!given.includes('heap-growing')) setFlagsFromString('--heap-growing-percent=50');
}
