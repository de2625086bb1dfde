import { countOption, invalidOption, warn, warnOfUnknownOptions } from '@spanlight/common';
import { type Accumulator, ExplicitHistogram, LastValue, Sum } from './accumulators.ts';
import { DataPointType, InstrumentType } from './data.ts';
import { areBoundaries, type InstrumentDescriptor, isMonotonic, isObservable } from './descriptor.ts';
import { ExponentialHistogram } from './exponential-histogram.ts';
import type { Aggregation } from './exporter.ts';

/** An aggregation with all its choices made. */
export interface Aggregator {
  readonly dataPointType: DataPointType;
  /** How many exemplars each explicit bucket keeps, or the whole point if it has no such buckets. */
  readonly exemplarsPerBucket: number;
  create(): Accumulator;
}

const TYPES = ['default', 'drop', 'sum', 'last-value', 'explicit-histogram', 'exponential-histogram'];
const DEFAULT_BOUNDARIES = [0, 5, 10, 25, 50, 75, 100, 250, 500, 750, 1000, 2500, 5000, 7500, 10_000];
const MAX_EXPONENTIAL_EXEMPLARS = 20;

function warnOfUnknownFields(name: string, given: Aggregation): void {
  if (given.type === 'explicit-histogram')
    warnOfUnknownOptions(name, given, ['type', 'boundaries', 'recordMinMax']);
  else if (given.type === 'exponential-histogram')
    warnOfUnknownOptions(name, given, ['type', 'maxSize', 'maxScale', 'recordMinMax']);
  else warnOfUnknownOptions(name, given, ['type']);
}

/** A checked copy. The official SDK has the fields in `options`, which works too. */
export function aggregationOption(name: string, given: Aggregation & { options?: object }): Aggregation {
  if (!TYPES.includes(given?.type))
    throw invalidOption(`${name}.type`, `one of ${TYPES.join(', ')}`, given?.type);
  const { options, ...own } = given;
  const aggregation = checked(name, { ...own, type: given.type } as Aggregation);
  try {
    return options === undefined ? aggregation : checked(`${name}.options`, { ...options, ...aggregation });
  } catch (error) {
    // Earlier releases ignored `options`, so wrong ones must not throw.
    warn(`${name}.options`, `Ignoring ${name}.options`, error);
    return aggregation;
  }
}

function checked(name: string, given: Aggregation): Aggregation {
  warnOfUnknownFields(name, given);
  if (given.type === 'explicit-histogram' && given.boundaries !== undefined) {
    if (areBoundaries(given.boundaries)) return { ...given, boundaries: [...given.boundaries] };
    throw invalidOption(`${name}.boundaries`, 'an array of finite, rising numbers', given.boundaries);
  }
  if (given.type === 'exponential-histogram') {
    const { maxSize, maxScale = 20 } = given;
    if (countOption(`${name}.maxSize`, maxSize, 160, 2) === Infinity)
      throw invalidOption(`${name}.maxSize`, 'finite', maxSize);
    if (!Number.isInteger(maxScale) || maxScale < -10 || maxScale > 20)
      throw invalidOption(`${name}.maxScale`, 'a whole number from -10 to 20', maxScale);
  }
  return { ...given };
}

function defaultFor(type: InstrumentType): Aggregation {
  if (type === InstrumentType.HISTOGRAM) return { type: 'explicit-histogram' };
  const isGauge = type === InstrumentType.GAUGE || type === InstrumentType.OBSERVABLE_GAUGE;
  return { type: isGauge ? 'last-value' : 'sum' };
}

/** Callbacks report totals and levels, which have no distribution. */
export function suits(aggregation: Aggregation, type: InstrumentType): boolean {
  return !(isObservable(type) && aggregation.type.endsWith('histogram'));
}

/** Undefined if the instrument's measurements are dropped. */
export function aggregatorFor(instrument: InstrumentDescriptor, chosen: Aggregation): Aggregator | undefined {
  switch (chosen.type) {
    case 'drop':
      return undefined;
    case 'default':
      return aggregatorFor(instrument, defaultFor(instrument.type));
    case 'sum':
      return { dataPointType: DataPointType.SUM, exemplarsPerBucket: 1, create: () => new Sum() };
    case 'last-value':
      return { dataPointType: DataPointType.GAUGE, exemplarsPerBucket: 1, create: () => new LastValue() };
  }
  const fields = { sum: isMonotonic(instrument.type), minMax: chosen.recordMinMax !== false };
  if (chosen.type === 'explicit-histogram') {
    const boundaries = [...(chosen.boundaries ?? instrument.advisedBoundaries ?? DEFAULT_BOUNDARIES)];
    return {
      dataPointType: DataPointType.HISTOGRAM,
      exemplarsPerBucket: 1,
      create: () => new ExplicitHistogram(boundaries, fields),
    };
  }
  const { maxSize = 160, maxScale = 20 } = chosen;
  return {
    dataPointType: DataPointType.EXPONENTIAL_HISTOGRAM,
    exemplarsPerBucket: Math.min(maxSize, MAX_EXPONENTIAL_EXEMPLARS),
    create: () => new ExponentialHistogram(maxSize, maxScale, fields),
  };
}
