import { messageOf, warn } from '@spanlight/sdk/internal';
import { running } from './running.ts';
import type { Sdk } from './sdk.ts';
import { launch } from './start.ts';

function register(): Sdk {
  // This runs before the application, which therefore has taken no tracer yet.
  const early = { loadEsModuleApi: false };
  try {
    return launch({}, process.env, early);
  } catch (error) {
    warn('register', `Spanlight could not start, and records nothing: ${messageOf(error)}`);
    return running()?.sdk ?? launch({ disabled: true }, {}, early);
  }
}

/** The SDK of this thread: the one that was running already, or else one configured by the environment. */
export const sdk: Sdk = running()?.sdk ?? register();
