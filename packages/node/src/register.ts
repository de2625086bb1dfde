import { messageOf, warn } from '@spanlight/common';
import { running } from './running.ts';
import type { Sdk } from './sdk.ts';
import { launch } from './start.ts';

/** Whether a flag loads this module ahead of all others, so that none can have taken a tracer yet. */
function isLoadedFirst(): boolean {
  const flags = ` ${process.env.NODE_OPTIONS ?? ''} ${process.execArgv.join(' ')}`;
  // Node runs every --require before any --import.
  const first =
    /\s(?:-r|--require)[\s=]+(.*?)(?:\s-|$)/.exec(flags) ?? /\s--import[\s=]+(.*?)(?:\s-|$)/.exec(flags);
  return /\b(spanlight|spanlight\/node|dist)\/register\b/.test(first?.[1] ?? '');
}

function register(): Sdk {
  const registration = { loadEsModuleApi: !isLoadedFirst() };
  try {
    return launch({}, process.env, registration);
  } catch (error) {
    warn('register', `Spanlight could not start, and records nothing: ${messageOf(error)}`);
    return running()?.sdk ?? launch({ disabled: true }, {}, registration);
  }
}

/** The SDK of this thread: the one that was running already, or else one configured by the environment. */
export const sdk: Sdk = running()?.sdk ?? register();
