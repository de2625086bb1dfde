export {
  AggregationTemporality,
  type DataPoint,
  DataPointType,
  type Exemplar,
  type ExponentialHistogramValue,
  type HistogramValue,
  InstrumentType,
  type MetricData,
  type MetricDescriptor,
  type ResourceMetrics,
  type ScopeMetrics,
} from './data.ts';
export type { Aggregation, MetricExporter } from './exporter.ts';
