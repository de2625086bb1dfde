import type { OpenTelemetry } from '@spanlight/api';
import { type Instrumentation, instrumentFetch, instrumentHttp } from '@spanlight/instrumentation';
import { over } from '../config/over.ts';
import type { Settings } from '../config/settings.ts';
import type { Stop } from '../sdk.ts';

/** Enables all the built-in instrumentation that the settings ask for, or throws and enables none. */
export function instrumentBuiltIns(
  { http, fetch, knownMethods }: Settings,
  openTelemetry: OpenTelemetry,
): Stop {
  const optionsOf = (given: true | object): object =>
    over<object>({ openTelemetry }, given === true ? {} : given, { knownMethods });
  const enabled: Instrumentation[] = [];
  const stop = (): void => {
    for (const instrumentation of enabled) instrumentation.disable();
  };
  try {
    if (http) enabled.push(instrumentHttp(optionsOf(http)));
    if (fetch) enabled.push(instrumentFetch(optionsOf(fetch)));
  } catch (error) {
    stop();
    throw error;
  }
  return stop;
}
