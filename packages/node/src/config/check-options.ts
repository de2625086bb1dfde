import { invalidOption, millisOption, pluginOption } from '@spanlight/sdk/internal';
import {
  DETECTORS,
  EXIT_EVENTS,
  LOG_EXPORTERS,
  LOG_LEVELS,
  METRIC_EXPORTERS,
  PROPAGATORS,
  SPAN_EXPORTERS,
} from './names.ts';
import type { StartOptions } from './options.ts';
import { parseAddress } from './variables.ts';

type Check = (name: string, value: unknown) => void;

function must(expected: string, test: (value: unknown) => boolean): Check {
  return (name, value) => {
    if (!test(value)) throw invalidOption(name, expected, value);
  };
}

function oneOf(words: readonly string[], method?: string): Check {
  return (name, value) => {
    if (method !== undefined && typeof value !== 'string')
      pluginOption(name, value as never, method as never);
    else must(`one of ${words.join(', ')}`, (word) => words.includes(word as string))(name, value);
  };
}

function listOf(check: Check): Check {
  return (name, value) => {
    list(name, value);
    for (const [i, item] of (value as unknown[]).entries()) check(`${name}[${i}]`, item);
  };
}

const isObject = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const object = must('an object', isObject);
const list = must('an array', Array.isArray);
const boolean = must('true or false', (value) => typeof value === 'boolean');
const text = must('a string that is not empty', (value) => typeof value === 'string' && value !== '');
const switchOrObject = must(
  'true, false or an object',
  (value) => typeof value === 'boolean' || isObject(value),
);
const processors = must(
  'an array or a function',
  (value) => Array.isArray(value) || typeof value === 'function',
);
const instrumentation: Check = (name, value) => {
  for (const one of [value].flat()) pluginOption(name, one as never, 'setTracerProvider' as never);
};

/** The outline of each option. The component that takes it checks the rest. */
const CHECKS: Record<keyof StartOptions, Check> = {
  disabled: boolean,
  logLevel: oneOf(LOG_LEVELS),
  serviceName: text,
  resourceAttributes: object,
  resource: object,
  resourceDetectors: listOf(oneOf(DETECTORS, 'detect')),
  propagators: listOf(oneOf(PROPAGATORS, 'inject')),
  baggageKeys: listOf(text),
  http: switchOrObject,
  fetch: switchOrObject,
  instrumentations: listOf(instrumentation),
  disabledScopes: listOf(text),
  sampler: (name, value) => pluginOption(name, value as never, 'shouldSample' as never),
  samplerControl: must(
    'host:port',
    (value) => typeof value === 'string' && parseAddress(value) !== undefined,
  ),
  samplerControlToken: text,
  idGenerator: object,
  randomTraceIdFlag: boolean,
  spanLimits: object,
  spanExporters: listOf(oneOf(SPAN_EXPORTERS, 'export')),
  spanBatch: object,
  spanProcessors: processors,
  metricExporters: listOf(oneOf(METRIC_EXPORTERS, 'export')),
  metricExport: object,
  metricReaders: list,
  views: list,
  exemplarFilter: text,
  selfMetrics: boolean,
  logRecordExporters: listOf(oneOf(LOG_EXPORTERS, 'export')),
  logRecordBatch: object,
  logRecordProcessors: processors,
  logRecordLimits: object,
  minimumSeverity: must('a SeverityNumber', Number.isInteger),
  otlp: object,
  retry: object,
  flushOn: listOf(oneOf(EXIT_EVENTS)),
  exitTimeoutMillis: (name, value) => millisOption(name, value as number, 0),
};

/** What someone who comes from the official `NodeSDK` will try. */
const INSTEAD = new Map([
  ['traceExporter', 'spanExporters: [fromOtelSpanExporter(exporter)]'],
  ['spanProcessor', 'spanProcessors'],
  ['metricReader', 'metricReaders: [fromOtelMetricReader(reader)]'],
  ['logRecordProcessor', 'logRecordProcessors'],
  ['textMapPropagator', 'propagators'],
  ['autoDetectResources', 'resourceDetectors'],
]);

/** Throws for an option that does not exist, since ignoring it could send telemetry to the wrong place. */
export function checkOptions(options: StartOptions): void {
  object('options', options);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(CHECKS, name)) {
      throw new TypeError(
        `start() has no option ${name}${INSTEAD.has(name) ? `; use ${INSTEAD.get(name)}` : ''}`,
      );
    }
    CHECKS[name as keyof StartOptions](name, value);
  }
}
