import {
  createOpenTelemetry,
  type DiagLogger,
  diag,
  type LoggerProvider,
  type OpenTelemetry,
  propagation,
  type TracerProvider,
  trace,
} from '@spanlight/api';
import { contextManager, enableAsyncContext, invalidOption } from '@spanlight/sdk/internal';
import { type ApiCopy, esModuleCopy, loadedCopies } from './api-copies.ts';
import { officialGlobal, type Slot } from './official-global.ts';

/** Options of `registerWithOtel`. */
export interface OtelRegistrationOptions {
  /**
   * Whether to load the ES-module copy of API 1.10 and later, so that tracers and loggers already taken from it
   * start working; true by default. Code that runs before the application can spare that time.
   */
  loadEsModuleApi?: boolean | undefined;
  /** Receives the official packages' diagnostics, unless the application has set a logger there. */
  diagLogger?: DiagLogger | undefined;
}

const LOGS_API = Symbol.for('io.opentelemetry.js.api.logs');
const globals = globalThis as { [LOGS_API]?: (version: number) => LoggerProvider };

const NAMES: Record<Slot, string> = {
  trace: 'tracer provider',
  metrics: 'meter provider',
  logs: 'logger provider',
  propagation: 'propagator',
  context: 'context manager',
};

/** The official global holds a proxy, and frameworks ask that for its delegate in order to flush it. */
function asProxy(provider: TracerProvider): object {
  const getTracer: TracerProvider['getTracer'] = (...scope) => provider.getTracer(...scope);
  return { getTracer, getDelegateTracer: getTracer, getDelegate: () => provider };
}

function holds(slot: object | undefined, part: object): boolean {
  return slot === part || (slot as { getDelegate?(): object } | undefined)?.getDelegate?.() === part;
}

/** Must run while the global is empty: only then does a copy hand out its own proxy. */
function wakeEarlyUsers(copy: ApiCopy, free: Partial<Record<Slot, object>>): void {
  if (free.trace) copy.trace?.getTracerProvider().setDelegate?.(free.trace as TracerProvider);
  if (free.logs) copy.logs?.getLoggerProvider()._setDelegate?.(free.logs as LoggerProvider);
}

/**
 * Makes code that uses `@opentelemetry/api` or `api-logs` report to `openTelemetry`, and share its active
 * context. Parts that are left out stay free. What another SDK has registered stays too; that is reported, and
 * the result is false.
 */
export function registerWithOtel(
  openTelemetry: Partial<OpenTelemetry>,
  { loadEsModuleApi = true, diagLogger }: OtelRegistrationOptions = {},
): boolean {
  if (openTelemetry.tracerProvider === trace || openTelemetry.propagator === propagation) {
    throw invalidOption('openTelemetry', 'an SDK, not the value that forwards to the global', openTelemetry);
  }
  enableAsyncContext();
  const noop = createOpenTelemetry();
  const given = (name: keyof OpenTelemetry): object | undefined =>
    openTelemetry[name] === noop[name] ? undefined : openTelemetry[name];
  const parts: Record<Slot, object | undefined> = {
    trace: given('tracerProvider'),
    metrics: given('meterProvider'),
    logs: given('loggerProvider'),
    propagation: given('propagator'),
    context: contextManager,
  };

  const official = officialGlobal();
  const free: Partial<Record<Slot, object>> = {};
  const taken: string[] = [];
  for (const [slot, part] of Object.entries(parts) as [Slot, object | undefined][]) {
    const holder = official[slot] ?? (slot === 'logs' ? globals[LOGS_API]?.(1) : undefined);
    if (part === undefined || holds(holder, part)) continue;
    if (holder === undefined) free[slot] = part;
    // Any context manager will do, because our API follows the official one.
    else if (slot !== 'context') taken.push(NAMES[slot]);
  }

  const copies = [...loadedCopies(), ...(loadEsModuleApi ? esModuleCopy() : [])];
  for (const copy of copies) wakeEarlyUsers(copy, free);
  Object.assign(official, free, free.trace && { trace: asProxy(free.trace as TracerProvider) });
  if (free.logs) {
    globals[LOGS_API] = (version): LoggerProvider =>
      version === 1 ? (free.logs as LoggerProvider) : noop.loggerProvider;
  }
  if (diagLogger) official.diag ??= diagLogger;

  if (taken.length > 0) {
    diag.warn(
      `Another OpenTelemetry SDK has already registered its ${taken.join(', ')}. Code that uses ` +
        '@opentelemetry/api keeps using those, not Spanlight. Start only one SDK: look for NodeSDK, ' +
        'provider.register() or an agent in NODE_OPTIONS.',
    );
  }
  return taken.length === 0;
}
