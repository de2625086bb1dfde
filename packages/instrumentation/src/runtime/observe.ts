import type { BatchObservableCallback, Meter, Observable } from '@spanlight/api';
import type { Stop } from '../subscribe.ts';

export function observe(meter: Meter, instruments: Observable[], callback: BatchObservableCallback): Stop {
  meter.addBatchObservableCallback(callback, instruments);
  return () => meter.removeBatchObservableCallback(callback, instruments);
}
