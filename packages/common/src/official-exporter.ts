import { failure, type Outcome, outcomeOf, SUCCESS } from './lifecycle.ts';
import { uncancellable } from './uncancellable.ts';

export interface OfficialResult {
  code: number;
  error?: Error | undefined;
}

/** An exporter of the official SDK, for any signal. It answers through a callback, with code 0 for a success. */
export interface OfficialExporter<Payload> {
  export(payload: Payload, callback: (result: OfficialResult) => void): unknown;
  forceFlush?(): Promise<void>;
  shutdown?(): Promise<void>;
  selectAggregationTemporality?(instrument: string): number;
  selectAggregation?(instrument: string): OfficialAggregation;
}

type OfficialAggregation = { type: number; options?: object | undefined };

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

export function officialOutcome(exporter: object, result: OfficialResult | undefined): Outcome {
  return result?.code === 0 ? SUCCESS : failure(result?.error ?? `${exporter.constructor.name} failed`);
}

export function fromOfficialAggregation({ type, options }: OfficialAggregation): Aggregation {
  return { ...options, type: OFFICIAL_AGGREGATIONS[type] ?? 'default' };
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
        const returned = exporter.export(own, (result) => resolve(officialOutcome(exporter, result)));
        // Some are written as async functions, whose rejection would end the process.
        Promise.resolve(returned).catch(reject);
      }).catch(failure),
    ),
    forceFlush: () => outcomeOf(() => exporter.forceFlush?.()),
    shutdown: () => outcomeOf(() => exporter.shutdown?.()),
    ...(temporalityOf && { selectAggregationTemporality: temporalityOf }),
    ...(aggregationOf && {
      selectAggregation: (instrument): Aggregation => fromOfficialAggregation(aggregationOf(instrument)),
    }),
  };
}
