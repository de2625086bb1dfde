import type { OpenTelemetry, TextMapPropagator } from '@spanlight/api';
import { Closing, onAll } from '@spanlight/common';
import type {
  Deadline,
  DeliveryStats,
  LoggerProvider,
  MeterProvider,
  Outcome,
  TracerProvider,
} from '@spanlight/sdk';
import { reportingLossesAfter } from '@spanlight/sdk/internal';

/** What became of the spans, the metric data points and the log records. */
export interface SdkStats {
  readonly traces: DeliveryStats;
  readonly metrics: DeliveryStats;
  readonly logs: DeliveryStats;
}

/** The running SDK. Its methods may be passed around without it. */
export interface Sdk extends OpenTelemetry {
  readonly tracerProvider: TracerProvider;
  readonly meterProvider: MeterProvider;
  readonly loggerProvider: LoggerProvider;
  /** Delivers all that was recorded before the call. It never rejects, and is safe at any time. */
  forceFlush(deadline?: Deadline): Promise<Outcome>;
  /** Flushes, reports what could not be delivered, and stops for good. A second call waits for the first. */
  shutdown(deadline?: Deadline): Promise<Outcome>;
  /** What was delivered, is still held and was lost. */
  stats(): SdkStats;
}

export type Providers = Pick<Sdk, 'tracerProvider' | 'meterProvider' | 'loggerProvider'>;

/** Ends something that runs beside the providers: instrumentation, a server, a poller, the exit hooks. */
export type Stop = () => unknown;

/** `stops` is read at shutdown, so it may be filled later. */
export function createSdk(providers: Providers, propagator: TextMapPropagator, stops: readonly Stop[]): Sdk {
  const { tracerProvider, meterProvider, loggerProvider } = providers;
  const signals = [tracerProvider, loggerProvider, meterProvider];
  let closing: Closing | undefined;
  return Object.freeze<Sdk>({
    ...providers,
    propagator,
    forceFlush: (deadline) => closing?.forceFlush(deadline) ?? onAll(signals, 'forceFlush', deadline),
    shutdown(deadline): Promise<Outcome> {
      if (closing) return closing.shutdown(deadline);
      const others = stops.map((stop) => ({ shutdown: async (): Promise<void> => void (await stop()) }));
      closing = new Closing(reportingLossesAfter(() => onAll([...others, ...signals], 'shutdown', deadline)));
      return closing.outcome;
    },
    stats: () => ({
      traces: tracerProvider.stats(),
      metrics: meterProvider.stats(),
      logs: loggerProvider.stats(),
    }),
  });
}
