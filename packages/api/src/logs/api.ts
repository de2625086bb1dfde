import { FORWARDS, official, officialLoggerProvider, registry } from '../registry.ts';
import { setGlobal } from '../set-global.ts';
import type { Logger, LoggerProvider } from './types.ts';

/** The type of `logs`. */
export interface LogsAPI extends LoggerProvider {
  getLoggerProvider(): LoggerProvider;
  /** Returns false if another provider was set before. */
  setGlobalLoggerProvider(provider: LoggerProvider): boolean;
  /** Forgets the provider that was set. */
  disable(): void;
}

function provider(): LoggerProvider | undefined {
  return registry.logs ?? official()?.logs ?? officialLoggerProvider();
}

function lateLogger(scope: Parameters<LoggerProvider['getLogger']>): Logger {
  let logger: Logger | undefined;
  const bound = (): Logger | undefined => {
    logger ??= provider()?.getLogger(...scope);
    return logger;
  };
  return {
    emit: (record): void => bound()?.emit(record),
    // Loggers of older official SDKs have no `enabled`.
    enabled: (options): boolean => bound() !== undefined && (logger?.enabled?.(options) ?? true),
  };
}

const api: LogsAPI & { [FORWARDS]: true } = {
  [FORWARDS]: true,
  getLogger: (...scope): Logger => provider()?.getLogger(...scope) ?? lateLogger(scope),
  getLoggerProvider: (): LoggerProvider => provider() ?? api,
  setGlobalLoggerProvider: (given): boolean => setGlobal('logs', given),
  disable(): void {
    registry.logs = undefined;
  },
};

/** Hands out loggers, which start working when an SDK is set. */
export const logs: LogsAPI = api;
