import { messageOf, warn } from '@spanlight/sdk/internal';
import { running } from './running.ts';
import type { Sdk } from './sdk.ts';
import { launch } from './start.ts';

/** Whether a flag loads this module, and so before the application can have taken a tracer. */
function isPreloaded(): boolean {
  const flags = `${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS}`;
  return /\b(spanlight|spanlight\/node|dist)\/register\b/.test(flags);
}

function register(): Sdk {
  const registration = { loadEsModuleApi: !isPreloaded() };
  try {
    return launch({}, process.env, registration);
  } catch (error) {
    warn('register', `Spanlight could not start, and records nothing: ${messageOf(error)}`);
    return running()?.sdk ?? launch({ disabled: true }, {}, registration);
  }
}

/** The SDK of this thread: the one that was running already, or else one configured by the environment. */
export const sdk: Sdk = running()?.sdk ?? register();
