import { PeriodicMetricReader } from '../metrics/periodic-reader.ts';
import type { MetricReader } from '../metrics/reader.ts';
import { observeExporter } from './delivery.ts';
import { component, type SelfMeter } from './meter.ts';

export function observeReaders(meter: SelfMeter, readers: readonly MetricReader[]): void {
  const record = meter.duration('metric_reader.collection.duration', 'How long one collection took.');
  for (const reader of readers) {
    const named = component(reader.componentType ?? reader.constructor.name);
    reader.onCollection = ({ errors }, millis): void =>
      record(millis, errors.length === 0 ? named : { ...named, 'error.type': 'collection_failed' });
    if (reader instanceof PeriodicMetricReader) observeExporter(meter, 'metric_data_point', reader.outbox);
  }
}
