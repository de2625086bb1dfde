import type { MetricReaderOptions } from '@spanlight/sdk';

/** The options of the official exporter. Where we have a name of our own for one, that overrides it. */
export interface OfficialPrometheusOptions {
  /** The path of the exporter's own server; `/metrics` by default. */
  endpoint?: string | undefined;
  /** Comes before each metric's name, with an underscore. */
  prefix?: string | undefined;
  /** Whether each sample carries the time at which it was collected; false by default. */
  appendTimestamp?: boolean | undefined;
  /** The opposite of `listen`. */
  preventServerStart?: boolean | undefined;
  /** The opposite of `scopeInfo`. */
  withoutScopeInfo?: boolean | undefined;
  /** The opposite of `targetInfo`. */
  withoutTargetInfo?: boolean | undefined;
  /** Like `resourceConstantLabels`, as a pattern. */
  withResourceConstantLabels?: RegExp | undefined;
  /** The same as `producers`. */
  metricProducers?: MetricReaderOptions['producers'];
}

export const OFFICIAL_OPTIONS = [
  'endpoint',
  'prefix',
  'appendTimestamp',
  'preventServerStart',
  'withoutScopeInfo',
  'withoutTargetInfo',
  'withResourceConstantLabels',
  'metricProducers',
] as const;
