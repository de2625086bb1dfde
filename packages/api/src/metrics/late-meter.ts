import type { Attributes } from '../common.ts';
import type { Context } from '../context/context.ts';
import { registry } from '../registry.ts';
import { bindAttributes, snapshot } from './bind.ts';
import { awaitMeterProvider, meterProvider } from './provider.ts';
import type {
  BatchObservableCallback,
  BoundCounter,
  BoundRecorder,
  Counter,
  Histogram,
  Meter,
  MeterProvider,
  MetricOptions,
  Observable,
  ObservableCallback,
} from './types.ts';

/** Something that is made from a parent as soon as that parent exists. */
class Late<Parent, Value> {
  private value: Value | undefined = undefined;

  constructor(
    private readonly parent: { get(): Parent | undefined },
    private readonly make: (parent: Parent) => Value,
  ) {}

  get(): Value | undefined {
    if (this.value !== undefined) return this.value;
    const parent = this.parent.get();
    if (parent !== undefined) this.value ??= this.make(parent);
    return this.value;
  }
}

class LateInstrument extends Late<Meter, Partial<Counter> | Partial<Histogram>> {
  add(value: number, attributes?: Attributes, context?: Context): void {
    (this.get() as Counter | undefined)?.add(value, attributes, context);
  }

  record(value: number, attributes?: Attributes, context?: Context): void {
    (this.get() as Histogram | undefined)?.record(value, attributes, context);
  }

  bind(attributes: Attributes): BoundCounter & BoundRecorder {
    const fixed = snapshot(attributes);
    const bound = new Late(this, (instrument): unknown => bindAttributes(instrument as Counter, fixed));
    return {
      add: (value, context): void => (bound.get() as BoundCounter | undefined)?.add(value, context),
      record: (value, context): void => (bound.get() as BoundRecorder | undefined)?.record(value, context),
    };
  }

  enabled(): boolean {
    const instrument = this.get();
    return instrument !== undefined && (instrument.enabled?.() ?? true);
  }
}

/** The callbacks of a late meter or instrument, each of which is handed over when there is a provider. */
class Handovers<Callback> {
  private readonly waiting = new Map<Callback, () => void>();

  add(callback: Callback, handOver: () => void): void {
    this.cancel(callback);
    this.waiting.set(callback, handOver);
    awaitMeterProvider(handOver);
  }

  cancel(callback: Callback): void {
    const handOver = this.waiting.get(callback);
    if (handOver) registry.awaitingMetrics.delete(handOver);
    this.waiting.delete(callback);
  }
}

class LateObservable extends Late<Meter, Observable> implements Observable {
  private readonly handovers = new Handovers<ObservableCallback>();

  addCallback(callback: ObservableCallback): void {
    this.handovers.add(callback, () => this.get()?.addCallback(callback));
  }

  removeCallback(callback: ObservableCallback): void {
    this.handovers.cancel(callback);
    this.get()?.removeCallback(callback);
  }
}

function actual(observable: Observable): Observable {
  return (observable instanceof LateObservable && observable.get()) || observable;
}

/** A batch callback names late instruments, which the SDK does not know; its twin translates them. */
const twins = new WeakMap<BatchObservableCallback, BatchObservableCallback>();

function twinOf(callback: BatchObservableCallback): BatchObservableCallback {
  const twin: BatchObservableCallback =
    twins.get(callback) ??
    ((result) =>
      callback({ observe: (late, value, attributes) => result.observe(actual(late), value, attributes) }));
  twins.set(callback, twin);
  return twin;
}

/** A meter whose instruments are no-ops until there is a provider. */
export function lateMeter(scope: Parameters<MeterProvider['getMeter']>): Meter {
  const meter = new Late({ get: meterProvider }, (provider) => provider.getMeter(...scope));
  const synchronous =
    (method: 'createCounter' | 'createUpDownCounter' | 'createHistogram' | 'createGauge') =>
    (name: string, options?: MetricOptions): LateInstrument =>
      new LateInstrument(meter, (real) => real[method](name, options));
  const observable =
    (method: 'createObservableCounter' | 'createObservableUpDownCounter' | 'createObservableGauge') =>
    (name: string, options?: MetricOptions): LateObservable =>
      new LateObservable(meter, (real) => real[method](name, options));
  const batches = new Set<{ callback: unknown; observables: Observable[]; handOver: () => void }>();

  return {
    createCounter: synchronous('createCounter'),
    createUpDownCounter: synchronous('createUpDownCounter'),
    createHistogram: synchronous('createHistogram'),
    createGauge: synchronous('createGauge'),
    createObservableCounter: observable('createObservableCounter'),
    createObservableUpDownCounter: observable('createObservableUpDownCounter'),
    createObservableGauge: observable('createObservableGauge'),
    addBatchObservableCallback(callback, given): void {
      if (typeof callback !== 'function' || !Array.isArray(given)) return;
      const observables = Object.values(given) as Observable[];
      const handOver = (): void => {
        batches.delete(batch);
        meter
          .get()
          ?.addBatchObservableCallback(twinOf(callback as BatchObservableCallback), observables.map(actual));
      };
      const batch = { callback, observables, handOver };
      batches.add(batch);
      awaitMeterProvider(handOver);
    },
    removeBatchObservableCallback(callback, given): void {
      if (typeof callback !== 'function' || !Array.isArray(given)) return;
      const observables = Object.values(given) as Observable[];
      for (const batch of batches) {
        if (batch.callback !== callback || !batch.observables.every((one) => observables.includes(one)))
          continue;
        batches.delete(batch);
        registry.awaitingMetrics.delete(batch.handOver);
      }
      meter
        .get()
        ?.removeBatchObservableCallback(twinOf(callback as BatchObservableCallback), observables.map(actual));
    },
  };
}
