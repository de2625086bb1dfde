import type {
  Attributes,
  BatchObservableCallback,
  Counter,
  Gauge,
  Histogram,
  Meter,
  MetricOptions,
  Observable,
  UpDownCounter,
} from '@spanlight/api';
import { warn } from '@spanlight/common';
import type { InstrumentationScope } from '../common/scope.ts';
import { InstrumentType } from './data.ts';
import { describe } from './descriptor.ts';
import type { Registry } from './registry.ts';

export class SdkMeter implements Meter {
  constructor(
    private readonly registry: Registry,
    private readonly scope: InstrumentationScope,
  ) {}

  createCounter(name: string, options?: MetricOptions): Counter {
    return this.create(InstrumentType.COUNTER, name, options);
  }

  createUpDownCounter(name: string, options?: MetricOptions): UpDownCounter {
    return this.create(InstrumentType.UP_DOWN_COUNTER, name, options);
  }

  createHistogram(name: string, options?: MetricOptions): Histogram {
    return this.create(InstrumentType.HISTOGRAM, name, options);
  }

  createGauge(name: string, options?: MetricOptions): Gauge {
    return this.create(InstrumentType.GAUGE, name, options);
  }

  createObservableCounter(name: string, options?: MetricOptions): Observable {
    return this.create(InstrumentType.OBSERVABLE_COUNTER, name, options);
  }

  createObservableUpDownCounter(name: string, options?: MetricOptions): Observable {
    return this.create(InstrumentType.OBSERVABLE_UP_DOWN_COUNTER, name, options);
  }

  createObservableGauge(name: string, options?: MetricOptions): Observable {
    return this.create(InstrumentType.OBSERVABLE_GAUGE, name, options);
  }

  addBatchObservableCallback<A extends Attributes>(
    callback: BatchObservableCallback<A>,
    observables: Observable<A>[],
  ): void {
    const instruments = this.registry.ownObservables(observables);
    if (typeof callback === 'function' && instruments.size > 0) {
      this.registry.batchCallbacks.add(callback as BatchObservableCallback, instruments);
    } else {
      warn(
        'callback',
        'Ignoring a batch callback that is no function or has no observable instrument of this SDK',
      );
    }
  }

  removeBatchObservableCallback<A extends Attributes>(
    callback: BatchObservableCallback<A>,
    observables: Observable<A>[],
  ): void {
    const { registry } = this;
    registry.batchCallbacks.remove(callback as BatchObservableCallback, registry.ownObservables(observables));
  }

  private create<Instrument>(
    type: InstrumentType,
    name: string,
    options: MetricOptions | undefined,
  ): Instrument {
    return this.registry.instrument(this.scope, describe(type, name, options)) as Instrument;
  }
}
