import type { Meter } from '@spanlight/api';
import type { Stop } from '../subscribe.ts';
import { observe } from './observe.ts';

export function observeCollections(meter: Meter): Stop {
  const { PerformanceObserver, constants } = process.getBuiltinModule('node:perf_hooks');
  const types: Record<number, string> = {
    [constants.NODE_PERFORMANCE_GC_MAJOR]: 'major',
    [constants.NODE_PERFORMANCE_GC_INCREMENTAL]: 'incremental',
    [constants.NODE_PERFORMANCE_GC_WEAKCB]: 'weakcb',
  };
  const duration = meter.createHistogram('v8js.gc.duration', {
    description: 'Duration of garbage collections.',
    unit: 's',
    advice: { explicitBucketBoundaries: [0.01, 0.1, 1, 10] },
  });
  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) {
      const { kind } = (entry as unknown as { detail: { kind: number } }).detail;
      // The other kinds are V8's two collectors of the young generation.
      duration.record(entry.duration / 1e3, { 'v8js.gc.type': types[kind] ?? 'minor' });
    }
  });
  observer.observe({ entryTypes: ['gc'] });
  return () => observer.disconnect();
}

const HEAP_METRICS = [
  ['used', 'space_used_size', 'Memory in use in a heap space.'],
  ['space.size', 'space_size', 'Memory reserved for a heap space.'],
  ['space.available_size', 'space_available_size', 'Memory still available in a heap space.'],
  ['space.physical_size', 'physical_space_size', 'Memory committed to a heap space.'],
] as const;

export function observeHeap(meter: Meter): Stop {
  const readings = HEAP_METRICS.map(([name, field, description]) => ({
    counter: meter.createObservableUpDownCounter(`v8js.memory.heap.${name}`, { description, unit: 'By' }),
    field,
  }));
  return observe(
    meter,
    readings.map(({ counter }) => counter),
    (result) => {
      for (const space of process.getBuiltinModule('node:v8').getHeapSpaceStatistics()) {
        const attributes = { 'v8js.heap.space.name': space.space_name };
        for (const { counter, field } of readings) result.observe(counter, space[field], attributes);
      }
    },
  );
}

export function observeResources(meter: Meter): Stop {
  const active = meter.createObservableGauge('v8js.resource.active', {
    description: 'Resources that keep the event loop alive.',
    unit: '{resource}',
  });
  const counts = new Map<string, number>();
  return observe(meter, [active], (result) => {
    // A type that has gone reads 0, where a gap would leave its last value on a chart.
    for (const type of counts.keys()) counts.set(type, 0);
    for (const type of process.getActiveResourcesInfo()) counts.set(type, (counts.get(type) ?? 0) + 1);
    for (const [type, count] of counts) result.observe(active, count, { 'v8js.resource.type': type });
  });
}
