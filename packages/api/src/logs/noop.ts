import type { Logger, LoggerProvider } from './types.ts';

const noopLogger: Logger = { emit(): void {}, enabled: (): boolean => false };

/** A logger that discards everything. */
export function createNoopLogger(): Logger {
  return noopLogger;
}

export const noopLoggerProvider: LoggerProvider = { getLogger: createNoopLogger };
