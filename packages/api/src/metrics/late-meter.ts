import type { Attributes } from '../common.ts';
import type { Context } from '../context/context.ts';
import { FORWARDS, registry } from '../registry.ts';
import { bindAttributes, snapshot } from './bind.ts';
import { followMeterProvider, meterProvider } from './provider.ts';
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

/** Something that is made from a parent as soon as that parent exists, and again when there is another. */
class Late<Parent, Value> {
  private value: Value | undefined = undefined;
  private madeFrom: Parent | undefined = undefined;
  /** While this is still the provider that is set, the parent need not be asked. */
  private setThen: MeterProvider | undefined = undefined;

  constructor(
    private readonly parent: { get(): Parent | undefined },
    private readonly make: (parent: Parent) => Value,
  ) {
    this.renew();
  }

  get(): Value | undefined {
    return this.value !== undefined && this.setThen === registry.metrics ? this.value : this.renew();
  }

  private renew(): Value | undefined {
    const parent = this.parent.get();
    if (parent !== undefined && parent !== this.madeFrom) {
      this.value = this.make(parent);
      this.madeFrom = parent;
    }
    this.setThen = registry.metrics;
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

/** A callback for these instruments, which each provider is given in its turn. */
interface Handover {
  readonly observables: readonly Observable[];
  readonly stop: () => void;
}

const handovers = new WeakMap<object, Handover[]>();

/** Each `create` call gives a new late instrument, so it is known by the real one, or until then by its names. */
function identity(observable: Observable): unknown {
  return observable instanceof LateObservable ? (observable.get() ?? observable.names) : observable;
}

function stopHandingOver(
  callback: object,
  observables: readonly Observable[],
  identify: (one: Observable) => unknown = identity,
): Handover[] {
  const given = new Set(observables.map(identify));
  const rest = (handovers.get(callback) ?? []).filter((handover) => {
    const own = new Set(handover.observables.map(identify));
    const isSame = own.size === given.size && [...own].every((one) => given.has(one));
    if (isSame) handover.stop();
    return !isSame;
  });
  handovers.set(callback, rest);
  return rest;
}

function handOver(callback: object, observables: readonly Observable[], add: () => void): void {
  stopHandingOver(callback, observables, actual).push({ observables, stop: followMeterProvider(add) });
}

class LateObservable extends Late<Meter, Observable> implements Observable {
  names = '';

  get [FORWARDS](): Observable | undefined {
    return this.get();
  }

  addCallback(callback: ObservableCallback): void {
    const add = (): void => this.get()?.addCallback(callback);
    if (typeof callback === 'function') handOver(callback, [this], add);
    else add();
  }

  removeCallback(callback: ObservableCallback): void {
    if (typeof callback === 'function') stopHandingOver(callback, [this]);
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

/** A meter whose instruments are no-ops until there is a provider, and move on to each one that is set later. */
export function lateMeter(scope: Parameters<MeterProvider['getMeter']>): Meter {
  const meter = new Late({ get: meterProvider }, (provider) => provider.getMeter(...scope));
  const synchronous =
    (method: 'createCounter' | 'createUpDownCounter' | 'createHistogram' | 'createGauge') =>
    (name: string, options?: MetricOptions): LateInstrument =>
      new LateInstrument(meter, (real) => real[method](name, options));
  const observable =
    (method: 'createObservableCounter' | 'createObservableUpDownCounter' | 'createObservableGauge') =>
    (name: string, options?: MetricOptions): LateObservable =>
      Object.assign(new LateObservable(meter, (real) => real[method](name, options)), {
        names: [scope[0], scope[1], name].filter((part) => typeof part === 'string').join(' '),
      });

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
      handOver(callback, observables, () =>
        meter
          .get()
          ?.addBatchObservableCallback(twinOf(callback as BatchObservableCallback), observables.map(actual)),
      );
    },
    removeBatchObservableCallback(callback, given): void {
      if (typeof callback !== 'function' || !Array.isArray(given)) return;
      const observables = Object.values(given) as Observable[];
      stopHandingOver(callback, observables);
      meter
        .get()
        ?.removeBatchObservableCallback(twinOf(callback as BatchObservableCallback), observables.map(actual));
    },
  };
}
