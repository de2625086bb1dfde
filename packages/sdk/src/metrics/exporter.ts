import type { Exporter, Parcel } from '../export/exporter.ts';
import type { AggregationTemporality, InstrumentType, ResourceMetrics } from './data.ts';

/** How measurements become points. */
export type Aggregation =
  | { readonly type: 'default' | 'drop' | 'sum' | 'last-value' }
  | {
      readonly type: 'explicit-histogram';
      /** The specification's 0 to 10,000 by default. Outside a view, the instrument's advice comes before those. */
      readonly boundaries?: readonly number[] | undefined;
      readonly recordMinMax?: boolean | undefined;
    }
  | {
      readonly type: 'exponential-histogram';
      /** Buckets on each side of zero; 160 by default. */
      readonly maxSize?: number | undefined;
      /** 20 by default. */
      readonly maxScale?: number | undefined;
      readonly recordMinMax?: boolean | undefined;
    };

/** Sends collected metrics somewhere, and says how it wants them. Its items are data points. */
export interface MetricExporter extends Exporter<ResourceMetrics> {
  /** Cumulative by default. */
  selectAggregationTemporality?(type: InstrumentType): AggregationTemporality;
  /** For instruments whose aggregation no view sets. */
  selectAggregation?(type: InstrumentType): Aggregation;
  /**
   * Encodes a collection as requests that each fit the size limit, so that a retry repeats only the one that
   * failed; the reader then skips `export`. Points that are in no parcel were too large by themselves.
   */
  createParcels?(metrics: ResourceMetrics): Parcel[];
}
