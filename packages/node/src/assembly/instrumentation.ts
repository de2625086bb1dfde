import type { OpenTelemetry } from '@spanlight/api';
import {
  type Instrumentation,
  instrumentFetch,
  instrumentHttp,
  instrumentHttp2,
} from '@spanlight/instrumentation';
import { instrumentLibraries } from '@spanlight/instrumentation/internal';
import type { InstrumentationSettings } from '../config/instrumentation.ts';
import type { Stop } from '../sdk.ts';

/** Enables all the built-in instrumentation that the settings ask for, or throws and enables none. */
export function instrumentBuiltIns(
  { builtIns: { http, http2, fetch }, libraries }: InstrumentationSettings,
  openTelemetry: OpenTelemetry,
): Stop {
  const enabled: Instrumentation[] = [];
  const stop = (): void => {
    for (const instrumentation of enabled) instrumentation.disable();
  };
  try {
    if (http) enabled.push(instrumentHttp({ ...http, openTelemetry }));
    if (http2) enabled.push(instrumentHttp2({ ...http2, openTelemetry }));
    if (fetch) enabled.push(instrumentFetch({ ...fetch, openTelemetry }));
  } catch (error) {
    stop();
    throw error;
  }
  const chosen = Object.entries(libraries).map(([name, options]) => [name, { ...options, openTelemetry }]);
  enabled.push(instrumentLibraries(Object.fromEntries(chosen)));
  return stop;
}
