import type { MeterProvider } from '@spanlight/api';
import type { Clock } from './clock.ts';
import type { ResourceLike } from './resource.ts';

/** What the providers of all three signals take. */
export interface ProviderOptions {
  /** Merged over `Resource.default()`. An official resource works too. */
  resource?: ResourceLike | undefined;
  /** Scopes that record nothing: `name` or `name@range`, with `*` in names. */
  disabledScopes?: readonly string[] | undefined;
  clock?: Clock | undefined;
  /** Turns on the `otel.sdk.*` metrics. Called after set-up, so it may name a provider that is built later. */
  selfMetrics?: (() => MeterProvider) | undefined;
}
