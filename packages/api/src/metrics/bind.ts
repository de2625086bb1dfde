import type { Attributes } from '../common.ts';
import type { BoundCounter, BoundRecorder, Counter, Histogram } from './types.ts';

/** A copy that the caller cannot change later. Attributes that cannot be read count as none. */
export function snapshot(attributes: Attributes): Attributes {
  try {
    return { ...attributes };
  } catch {
    return {};
  }
}

/** Fixes an instrument's attributes, so that the SDK looks their series up once instead of on each call. */
export function bindAttributes<A extends Attributes>(instrument: Counter<A>, attributes: A): BoundCounter;
export function bindAttributes<A extends Attributes>(instrument: Histogram<A>, attributes: A): BoundRecorder;
export function bindAttributes(
  instrument: Counter | Histogram,
  attributes: Attributes,
): BoundCounter | BoundRecorder {
  if (instrument.bind) return instrument.bind(attributes);
  const fixed = snapshot(attributes);
  const bound: BoundCounter & BoundRecorder = {
    add: (value, context): void => (instrument as Counter).add(value, fixed, context),
    record: (value, context): void => (instrument as Histogram).record(value, fixed, context),
  };
  return bound;
}
