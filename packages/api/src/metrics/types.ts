import type { Attributes, ScopeOptions } from '../common.ts';
import type { Context } from '../context/context.ts';

/** Whether an instrument's values are whole numbers. */
export enum ValueType {
  INT = 0,
  DOUBLE = 1,
}

/** A library's suggestions, which a view overrides. */
export interface MetricAdvice {
  explicitBucketBoundaries?: number[];
  /** The attribute keys to keep; all by default. */
  attributes?: string[];
}

/** Describes an instrument. */
export interface MetricOptions {
  description?: string;
  /** A case-sensitive UCUM unit, such as `s`, `By` or `{request}`. */
  unit?: string;
  valueType?: ValueType;
  advice?: MetricAdvice;
}

/** A counter or up-down counter whose attributes are fixed. */
export interface BoundCounter {
  add(value: number, context?: Context): void;
}

/** A histogram or gauge whose attributes are fixed. */
export interface BoundRecorder {
  record(value: number, context?: Context): void;
}

/** Members that the official SDK's instruments lack. */
interface Extras<A, Bound> {
  /** For SDKs to implement; callers use `bindAttributes`, which works on every instrument. */
  bind?(attributes: A): Bound;
  /** False when every measurement would be discarded. */
  enabled?(): boolean;
}

/** A sum that only grows. */
export interface Counter<A extends Attributes = Attributes> extends Extras<A, BoundCounter> {
  add(value: number, attributes?: A, context?: Context): void;
}

/** A sum that grows and shrinks. */
export type UpDownCounter<A extends Attributes = Attributes> = Counter<A>;

/** The distribution of values that are not negative. */
export interface Histogram<A extends Attributes = Attributes> extends Extras<A, BoundRecorder> {
  record(value: number, attributes?: A, context?: Context): void;
}

/** The latest value. */
export type Gauge<A extends Attributes = Attributes> = Histogram<A>;

/** Takes the values that a callback observes. */
export interface ObservableResult<A extends Attributes = Attributes> {
  observe(value: number, attributes?: A): void;
}

/** Takes the values that a callback observes for several instruments. */
export interface BatchObservableResult<A extends Attributes = Attributes> {
  observe(instrument: Observable<A>, value: number, attributes?: A): void;
}

/** Reports an instrument's current values, once for each collection by each reader. */
export type ObservableCallback<A extends Attributes = Attributes> = (
  result: ObservableResult<A>,
) => void | Promise<void>;

/** Reports the current values of several instruments at once. */
export type BatchObservableCallback<A extends Attributes = Attributes> = (
  result: BatchObservableResult<A>,
) => void | Promise<void>;

/** An instrument whose values are asked for when metrics are collected. */
export interface Observable<A extends Attributes = Attributes> {
  addCallback(callback: ObservableCallback<A>): void;
  removeCallback(callback: ObservableCallback<A>): void;
}

/** Observes a total that only grows. */
export type ObservableCounter<A extends Attributes = Attributes> = Observable<A>;
/** Observes a total that grows and shrinks. */
export type ObservableUpDownCounter<A extends Attributes = Attributes> = Observable<A>;
/** Observes a value that is not summed. */
export type ObservableGauge<A extends Attributes = Attributes> = Observable<A>;

/** As wide as `Attributes`, and also within the narrower bound that the meters of API 1.9 declare. */
// biome-ignore lint/suspicious/noExplicitAny: only any is assignable in both directions
type AnyAttributes = Record<string, any>;

/**
 * Makes the instruments of one library. A name starts with a letter and has up to 255 letters, digits, `_`,
 * `.`, `-` and `/`; case does not distinguish two names.
 */
export interface Meter {
  createCounter<A extends AnyAttributes = Attributes>(name: string, options?: MetricOptions): Counter<A>;
  createUpDownCounter<A extends AnyAttributes = Attributes>(
    name: string,
    options?: MetricOptions,
  ): UpDownCounter<A>;
  createHistogram<A extends AnyAttributes = Attributes>(name: string, options?: MetricOptions): Histogram<A>;
  createGauge<A extends AnyAttributes = Attributes>(name: string, options?: MetricOptions): Gauge<A>;
  createObservableCounter<A extends AnyAttributes = Attributes>(
    name: string,
    options?: MetricOptions,
  ): ObservableCounter<A>;
  createObservableUpDownCounter<A extends AnyAttributes = Attributes>(
    name: string,
    options?: MetricOptions,
  ): ObservableUpDownCounter<A>;
  createObservableGauge<A extends AnyAttributes = Attributes>(
    name: string,
    options?: MetricOptions,
  ): ObservableGauge<A>;
  addBatchObservableCallback<A extends AnyAttributes = Attributes>(
    callback: BatchObservableCallback<A>,
    observables: Observable<A>[],
  ): void;
  removeBatchObservableCallback<A extends AnyAttributes = Attributes>(
    callback: BatchObservableCallback<A>,
    observables: Observable<A>[],
  ): void;
}

/** Options of `getMeter`. */
export type MeterOptions = ScopeOptions;

/** Hands out meters. */
export interface MeterProvider {
  getMeter(name: string, version?: string, options?: MeterOptions): Meter;
}
