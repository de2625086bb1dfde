import { failure, type Outcome, outcomeOf, SUCCESS } from './lifecycle.ts';
import { pluginOption } from './options.ts';
import { uncancellable } from './uncancellable.ts';

/** An exporter of the official SDK, for any signal. It answers through a callback, with code 0 for a success. */
interface OfficialExporter<Payload> {
  export(payload: Payload, callback: (result: { code: number; error?: Error | undefined }) => void): unknown;
  forceFlush?(): Promise<void>;
  shutdown?(): Promise<void>;
  selectAggregationTemporality?(instrument: string): number;
  selectAggregation?(instrument: string): { type: number; options?: object | undefined };
}

/** In the order of the official `AggregationType`. The options have the same names on both sides. */
export const OFFICIAL_AGGREGATIONS = [
  'default',
  'drop',
  'sum',
  'last-value',
  'explicit-histogram',
  'exponential-histogram',
] as const;

type Aggregation = { type: (typeof OFFICIAL_AGGREGATIONS)[number] };

/** The shape of the SDK's own exporters. */
interface AdaptedExporter<Payload> {
  export(payload: Payload, signal?: AbortSignal): Promise<Outcome>;
  forceFlush(): Promise<Outcome>;
  shutdown(): Promise<Outcome>;
  selectAggregationTemporality?(instrument: string): number;
  selectAggregation?(instrument: string): Aggregation;
}

/** A failure is final: an official exporter does its own retries, and does not say whether more would help. */
export function fromOfficialExporter<Payload extends object>(
  exporter: OfficialExporter<Payload>,
): AdaptedExporter<Payload> {
  const temporalityOf = exporter.selectAggregationTemporality?.bind(exporter);
  const aggregationOf = exporter.selectAggregation?.bind(exporter);
  return {
    export: uncancellable((payload: Payload) =>
      new Promise<Outcome>((resolve, reject) => {
        const own = Array.isArray(payload) ? (payload.slice() as Payload) : payload;
        const returned = exporter.export(own, (result) =>
          resolve(
            result?.code === 0 ? SUCCESS : failure(result?.error ?? `${exporter.constructor.name} failed`),
          ),
        );
        // Some are written as async functions, whose rejection would end the process.
        Promise.resolve(returned).catch(reject);
      }).catch(failure),
    ),
    forceFlush: () => outcomeOf(() => exporter.forceFlush?.()),
    shutdown: () => outcomeOf(() => exporter.shutdown?.()),
    ...(temporalityOf && { selectAggregationTemporality: temporalityOf }),
    ...(aggregationOf && {
      selectAggregation(instrument): Aggregation {
        const { type, options } = aggregationOf(instrument);
        return { ...options, type: OFFICIAL_AGGREGATIONS[type] ?? 'default' };
      },
    }),
  };
}

/**
 * Whether a function's second parameter is a callback. Only its source can tell before the first call, and after
 * that it is too late: an official exporter would call our signal from a timer, and so end the process.
 */
function takesCallback(source: string): boolean {
  const [, name, body = ''] = /^[^(]*\([^,()]+,\s*([\w$]+)[^)]*\)(.*)/s.exec(source) ?? [];
  if (name === undefined || /signal|abort/i.test(name)) return false;
  if (/callback|^cb$|done/i.test(name)) return true;
  // Any other name, as a minifier leaves it.
  const use = `(?<![\\w$.])${name.replaceAll('$', '\\$')}`;
  const isShadowed = new RegExp(`Promise\\(\\W*(function\\W*)?${use}\\b`).test(body);
  if (!isShadowed && new RegExp(`${use}(\\?\\.)?\\(`).test(body)) return true;
  // It is handed on, by a function that has no other way to answer.
  const canAnswer = /^async\b/.test(source) || /^\s*=>\s*[^\s{]|\breturn\b|signal|abort/i.test(body);
  return !canAnswer && new RegExp(`${use}\\s*[,)]`).test(body);
}

/** Checks an exporter, and gives an official one the adapter that it came without. */
export function exporterOption<Given extends { export: unknown }>(exporter: Given): Given {
  if (!takesCallback(String(pluginOption('exporter', exporter, 'export').export))) return exporter;
  return fromOfficialExporter(exporter as unknown as OfficialExporter<object>) as unknown as Given;
}
