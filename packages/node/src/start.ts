import {
  createOpenTelemetry,
  DiagConsoleLogger,
  DiagLogLevel,
  diag,
  type OpenTelemetry,
  setGlobalOpenTelemetry,
} from '@spanlight/api';
import {
  enableOtelInstrumentations,
  type OtelRegistrationOptions,
  registerWithOtel,
} from '@spanlight/bridge';
import { printable } from '@spanlight/common';
import { VERSION } from '@spanlight/sdk/internal';
import { instrumentBuiltIns } from './assembly/instrumentation.ts';
import { loadOfficialInstrumentation } from './assembly/official-instrumentation.ts';
import { buildPropagator } from './assembly/propagator.ts';
import { buildIdleProviders, buildProviders } from './assembly/providers.ts';
import { buildResource } from './assembly/resource.ts';
import { buildSampler } from './assembly/sampler.ts';
import type { LogLevel } from './config/names.ts';
import type { StartOptions } from './config/options.ts';
import { resolveSettings } from './config/settings.ts';
import { installExitHooks } from './exit/hooks.ts';
import { running, setRunning } from './running.ts';
import { createSdk, type Sdk, type Stop } from './sdk.ts';

function setLogLevel(level: LogLevel): void {
  diag.setLogger(new DiagConsoleLogger(), DiagLogLevel[level.toUpperCase() as Uppercase<LogLevel>]);
}

export function launch(
  options: StartOptions,
  env: NodeJS.ProcessEnv,
  registration: OtelRegistrationOptions,
): Sdk {
  const settings = resolveSettings(options, env);
  const { logLevel, exitTimeoutMillis } = settings;
  if (logLevel !== undefined) setLogLevel(logLevel);
  for (const warning of settings.warnings) diag.warn(printable(warning));
  const propagator = buildPropagator(settings.propagators);
  const publish = (sdk: Sdk, global: OpenTelemetry): void => {
    setRunning({ sdk, exitTimeoutMillis });
    setGlobalOpenTelemetry(global);
    registerWithOtel(global, { ...registration, diagLogger: logLevel && diag });
  };
  const instrumentations = settings.instrumentations?.flat() ?? [];

  if (settings.disabled) {
    const sdk = createSdk(buildIdleProviders(), propagator, []);
    publish(sdk, createOpenTelemetry({ propagator }));
    return sdk;
  }

  // All that can throw comes before all that the process can notice.
  const resource = buildResource(settings);
  const sampling = buildSampler(settings.traces, resource);
  const signals = buildProviders(settings, resource, sampling.sampler);
  const stops: Stop[] = [];
  const sdk = createSdk(signals.providers, propagator, stops);
  stops.push(instrumentBuiltIns(settings.instrumentation, sdk, settings));

  publish(sdk, sdk);
  signals.goLive();
  instrumentations.push(...loadOfficialInstrumentation(settings.instrumentation));
  enableOtelInstrumentations(instrumentations, sdk);
  stops.push(
    ...instrumentations.map((instrumentation) => () => instrumentation.disable()),
    sampling.goLive(),
    installExitHooks(sdk, signals.exporting, settings.flushOn, exitTimeoutMillis),
  );
  diag.debug(printable(`Spanlight ${VERSION} has started for ${resource.attributes['service.name']}`));
  return sdk;
}

/**
 * Starts the SDK from `options` and the environment, and makes it the global one of our API and of the official
 * API. A wrong option throws. A thread runs one SDK: a second call warns and returns the first.
 */
export function start(options: StartOptions = {}): Sdk {
  const first = running();
  if (first === undefined) return launch(options, process.env, {});
  diag.warn(
    'Spanlight was started before, by start() or spanlight/register, so this start() and its options do nothing',
  );
  return first.sdk;
}
