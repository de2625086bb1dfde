import {
  type LoggerProvider as ApiLoggerProvider,
  createNoopLogger,
  type Logger,
  type LoggerOptions,
  type SeverityNumber,
} from '@spanlight/api';
import { invalidOption, pluginsOption } from '@spanlight/common';
import { type AttributeLimits, attributeLimits } from '../common/attributes.ts';
import { clockOption } from '../common/clock.ts';
import { enableAsyncContext } from '../common/context-manager.ts';
import { disabledScopesOption } from '../common/disabled-scopes.ts';
import { withExposedAttributes } from '../common/own-attributes.ts';
import type { ProviderOptions } from '../common/provider-options.ts';
import { resourceOption } from '../common/resource.ts';
import { ScopeCache, scopeOf } from '../common/scope.ts';
import { Pipeline } from '../export/pipeline.ts';
import { observeProcessors } from '../self-metrics/delivery.ts';
import { withSelfMeter } from '../self-metrics/meter.ts';
import { severityOf } from './log-record.ts';
import { type LoggerSettings, SdkLogger } from './logger.ts';
import { BatchLogRecordProcessor, SimpleLogRecordProcessor } from './processors.ts';
import type { LogRecordProcessor } from './types.ts';

/** Options of a `LoggerProvider`. */
export interface LoggerProviderOptions extends ProviderOptions {
  /** Called in this order. */
  logRecordProcessors?: readonly LogRecordProcessor[] | undefined;
  logRecordLimits?: AttributeLimits | undefined;
  /** Records below this severity are discarded; those without a severity pass. */
  minimumSeverity?: SeverityNumber | undefined;
  /** Discards records that belong to a trace that is not sampled. */
  traceBased?: boolean | undefined;
}

/** Records logs. It cannot be changed once built. */
export class LoggerProvider extends Pipeline implements ApiLoggerProvider {
  readonly #loggers: ScopeCache<Logger>;

  constructor(options: LoggerProviderOptions = {}) {
    const processors = pluginsOption('logRecordProcessors', options.logRecordProcessors, 'onEmit');
    super(processors);
    const minimumSeverity = severityOf(options.minimumSeverity ?? 0);
    if (minimumSeverity === undefined) {
      throw invalidOption('minimumSeverity', 'a SeverityNumber from 0 to 24', options.minimumSeverity);
    }
    const settings: LoggerSettings = {
      resource: resourceOption(options.resource),
      clock: clockOption(options.clock),
      limits: { ...attributeLimits('logRecordLimits', options.logRecordLimits), wholeErrors: true },
      processors: withExposedAttributes(processors, BatchLogRecordProcessor, SimpleLogRecordProcessor),
      minimumSeverity,
      traceBased: options.traceBased === true,
      created: 0,
    };
    const isDisabled = disabledScopesOption(options.disabledScopes);
    this.#loggers = new ScopeCache((scope) =>
      isDisabled(scope) ? createNoopLogger() : new SdkLogger(settings, scope),
    );
    enableAsyncContext();
    withSelfMeter(options.selfMetrics, (meter) => {
      meter.total('log.created', '{log_record}', 'Log records that were emitted.', () => [
        [settings.created],
      ]);
      observeProcessors(meter, 'log', processors);
    });
  }

  getLogger(name: string, version?: string, options?: LoggerOptions): Logger {
    return this.#loggers.get(scopeOf(name, version, options));
  }
}
