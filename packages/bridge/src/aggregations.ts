import type { Aggregation } from '@spanlight/sdk';
import type { OtelAggregation } from './shapes.ts';

/** In the order of the official `AggregationType`. The options have the same names on both sides. */
const TYPES: readonly Aggregation['type'][] = [
  'default',
  'drop',
  'sum',
  'last-value',
  'explicit-histogram',
  'exponential-histogram',
];

export function fromOtelAggregation({ type, options }: OtelAggregation): Aggregation {
  return { ...options, type: TYPES[type] ?? 'default' };
}

export function toOtelAggregation({ type, ...options }: Aggregation): OtelAggregation {
  // The official explicit histogram takes no options without boundaries.
  const usable = type === 'exponential-histogram' || 'boundaries' in options;
  return { type: TYPES.indexOf(type), ...(usable && { options }) };
}
