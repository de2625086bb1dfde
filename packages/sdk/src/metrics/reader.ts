import {
  backgroundTimer,
  clearTimer,
  countOption,
  type Deadline,
  invalidOption,
  millisOption,
  monotonicMillis,
  type Outcome,
  pluginsOption,
  SUCCESS,
} from '@spanlight/common';
import { Resource } from '../common/resource.ts';
import { aggregationOption, suits } from './aggregation.ts';
import { Collection, type CollectionResult, type MetricProducer, type MetricSource } from './collection.ts';
import { AggregationTemporality, InstrumentType, type ResourceMetrics } from './data.ts';
import type { Aggregation } from './exporter.ts';
import type { Preference } from './store.ts';

/** One value for all instruments, or one for each type. */
type ByType<Value> = Value | ((type: InstrumentType) => Value | undefined) | undefined;

/** Options of every reader. */
export interface MetricReaderOptions {
  /** Cumulative by default. */
  temporality?: ByType<AggregationTemporality>;
  /** For instruments whose aggregation no view sets. Observable ones pass over a histogram. */
  aggregation?: ByType<Aggregation>;
  /** The most series of one metric, not counting its overflow series; 2,000 by default. */
  cardinalityLimit?: ByType<number>;
  /** Further sources, collected along with the provider's metrics. */
  producers?: readonly MetricProducer[] | undefined;
  /** How long a collection waits for callbacks and producers; 5 s by default. */
  callbackTimeoutMillis?: number | undefined;
}

const DEFAULT: Aggregation = { type: 'default' };

function preferenceFor(type: InstrumentType, options: MetricReaderOptions): Preference {
  const choose = <Value extends number | Aggregation>(option: ByType<Value>): Value | undefined =>
    typeof option === 'function' ? option(type) : option;
  const { DELTA, CUMULATIVE } = AggregationTemporality;
  const temporality = choose(options.temporality) ?? CUMULATIVE;
  if (temporality !== DELTA && temporality !== CUMULATIVE)
    throw invalidOption('temporality', 'an AggregationTemporality', temporality);
  const aggregation = aggregationOption('aggregation', choose(options.aggregation) ?? DEFAULT);
  const limit = choose(options.cardinalityLimit);
  return {
    temporality,
    aggregation: suits(aggregation, type) ? aggregation : DEFAULT,
    cardinalityLimit: limit === undefined ? undefined : countOption('cardinalityLimit', limit, 1, 1),
  };
}

function nothing(problem: string): CollectionResult {
  return { resourceMetrics: { resource: new Resource(), scopeMetrics: [] }, errors: [new Error(problem)] };
}

/** Reads a provider's metrics on demand. A pull exporter extends it. */
export class MetricReader {
  /** Its `otel.component.type` in the SDK's own metrics; the name of its class by default. */
  readonly componentType: string | undefined = undefined;
  /** @internal */
  readonly preferences: ReadonlyMap<InstrumentType, Preference>;
  /** @internal Told of each collection that ends, for the SDK's own metrics. */
  onCollection: ((result: CollectionResult, millis: number) => void) | undefined = undefined;
  readonly #producers: readonly MetricProducer[];
  readonly #callbackTimeoutMillis: number;
  readonly #unfinished = new Set<Collection>();
  #source: MetricSource | undefined;
  #latest: Promise<unknown> = Promise.resolve();
  #isShutDown = false;

  constructor(options: MetricReaderOptions = {}) {
    this.preferences = new Map(
      Object.values(InstrumentType).map((type) => [type, preferenceFor(type, options)]),
    );
    this.#producers = pluginsOption('producers', options.producers, 'collect');
    this.#callbackTimeoutMillis = millisOption('callbackTimeoutMillis', options.callbackTimeoutMillis, 5000);
  }

  /**
   * Calls the callbacks and reads every metric; it never rejects. Collections take turns. Slow callbacks get half
   * of `timeoutMillis` at most, which leaves the caller time to use what the others gave.
   */
  async collect({ timeoutMillis }: Pick<Deadline, 'timeoutMillis'> = {}): Promise<CollectionResult> {
    // Someone waits for this answer, so the process must not end before it.
    const hold = backgroundTimer(Infinity, () => {}).ref();
    try {
      return await this.collectInBackground(timeoutMillis);
    } finally {
      clearTimer(hold);
    }
  }

  /** There is nothing to flush until someone collects. */
  async forceFlush(_deadline?: Deadline): Promise<Outcome> {
    return SUCCESS;
  }

  /** Later collections give nothing but an error. */
  async shutdown(_deadline?: Deadline): Promise<Outcome> {
    this.#isShutDown = true;
    return SUCCESS;
  }

  /** @internal */
  isAttached(): boolean {
    return this.#source !== undefined;
  }

  /** @internal */
  attach(source: MetricSource): void {
    this.#source = source;
  }

  /** @internal Like `collect`, but lets the process end meanwhile. */
  async collectInBackground(timeoutMillis = Infinity): Promise<CollectionResult> {
    if (this.#source === undefined) return nothing('The reader was not given to a MeterProvider');
    if (this.#isShutDown) return nothing('The reader is shut down');
    const collection = new Collection(this.#source, this.#producers, this.#callbackTimeoutMillis);
    // The collections ahead must leave this one its share of the time.
    const timers = [...this.#unfinished].map(({ hurry }) => backgroundTimer(timeoutMillis / 4, hurry));
    timers.push(backgroundTimer(timeoutMillis / 2, collection.hurry));
    this.#unfinished.add(collection);
    const result = this.#latest.then(() => this.#run(collection));
    // Not the result itself, which would stay in memory until the next collection.
    this.#latest = result.then(() => {
      this.#unfinished.delete(collection);
      for (const timer of timers) clearTimer(timer);
    });
    return result;
  }

  /** @internal Waits for nothing. It also stands in for the last collection of a shutdown that is under way. */
  collectAtExit(): ResourceMetrics | undefined {
    if (this.#source === undefined || (this.#isShutDown && this.#unfinished.size === 0)) return undefined;
    return new Collection(this.#source, [], 0).runAtOnce();
  }

  async #run(collection: Collection): Promise<CollectionResult> {
    const started = monotonicMillis();
    const result = await collection.run();
    this.onCollection?.(result, monotonicMillis() - started);
    return result;
  }
}
