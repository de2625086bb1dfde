import type { AnyValue, Attributes, ScopeOptions, TimeInput } from '../common.ts';
import type { Context } from '../context/context.ts';

/** How serious a log record is; each range has four steps. */
export enum SeverityNumber {
  UNSPECIFIED = 0,
  TRACE = 1,
  TRACE2 = 2,
  TRACE3 = 3,
  TRACE4 = 4,
  DEBUG = 5,
  DEBUG2 = 6,
  DEBUG3 = 7,
  DEBUG4 = 8,
  INFO = 9,
  INFO2 = 10,
  INFO3 = 11,
  INFO4 = 12,
  WARN = 13,
  WARN2 = 14,
  WARN3 = 15,
  WARN4 = 16,
  ERROR = 17,
  ERROR2 = 18,
  ERROR3 = 19,
  ERROR4 = 20,
  FATAL = 21,
  FATAL2 = 22,
  FATAL3 = 23,
  FATAL4 = 24,
}

/** What a logging library hands to `Logger.emit`. */
export interface LogRecord {
  body?: AnyValue;
  attributes?: Attributes;
  severityNumber?: SeverityNumber;
  severityText?: string;
  /** Makes the record an event of this name. */
  eventName?: string;
  /** Becomes the `exception.*` attributes, unless `attributes` has them. */
  exception?: unknown;
  timestamp?: TimeInput;
  observedTimestamp?: TimeInput;
  /** Gives the record its trace; the active context by default. */
  context?: Context;
}

/** Emits the log records of one library. */
export interface Logger {
  emit(record: LogRecord): void;
  /** False when such a record would be discarded, so that the caller need not build it. */
  enabled(options?: Pick<LogRecord, 'context' | 'severityNumber' | 'eventName'>): boolean;
}

/** Options of `getLogger`. */
export type LoggerOptions = ScopeOptions;

/** Hands out loggers. */
export interface LoggerProvider {
  getLogger(name: string, version?: string, options?: LoggerOptions): Logger;
}
