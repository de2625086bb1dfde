import { type Attributes, type Meter, type MeterProvider, ValueType } from '@spanlight/api';
import { invalidOption, onMicrotask, warn } from '@spanlight/common';
import { VERSION } from '../common/version.ts';

type Readings = () => Iterable<readonly [value: number, attributes?: Attributes]>;

/** The SDK's own instruments. They observe counts that it keeps anyway, so recording pays nothing for them. */
export class SelfMeter {
  constructor(private readonly meter: Meter) {}

  total(name: string, unit: string, description: string, read: Readings): void {
    this.observe('createObservableCounter', name, unit, description, read);
  }

  level(name: string, unit: string, description: string, read: Readings): void {
    this.observe('createObservableUpDownCounter', name, unit, description, read);
  }

  /** The conventions ask for one bucket: the count and the sum are what matters. */
  duration(name: string, description: string): (millis: number, attributes: Attributes) => void {
    const advice = { explicitBucketBoundaries: [] };
    const histogram = this.meter.createHistogram(`otel.sdk.${name}`, { unit: 's', description, advice });
    return (millis, attributes) => histogram.record(millis / 1000, attributes);
  }

  private observe(
    method: 'createObservableCounter' | 'createObservableUpDownCounter',
    name: string,
    unit: string,
    description: string,
    read: Readings,
  ): void {
    this.meter[method](`otel.sdk.${name}`, { unit, description, valueType: ValueType.INT }).addCallback(
      (result) => {
        for (const [value, attributes] of read()) result.observe(value, attributes);
      },
    );
  }
}

/** Calls `register` once the code that builds the SDK has run, so that the provider may be built last. */
export function withSelfMeter(
  provider: (() => MeterProvider) | undefined,
  register: (meter: SelfMeter) => void,
): void {
  if (provider === undefined) return;
  if (typeof provider !== 'function')
    throw invalidOption('selfMetrics', 'a function that returns a meter provider', provider);
  onMicrotask(() => {
    try {
      register(new SelfMeter(provider().getMeter('@spanlight/sdk', VERSION)));
    } catch (error) {
      warn('self metrics', 'The SDK cannot report on itself, because selfMetrics threw', error);
    }
  });
}

const instances = new Map<string, number>();

/** Names one instance of a kind of component, as in `batching_span_processor/0`. */
export function component(type: string): Attributes {
  const index = instances.get(type) ?? 0;
  instances.set(type, index + 1);
  return { 'otel.component.type': type, 'otel.component.name': `${type}/${index}` };
}
