import { weigh } from '../common/values.ts';
import type { Parcel } from '../export/exporter.ts';
import type { PointValue } from './accumulators.ts';
import type { DataPoint, MetricData, ResourceMetrics, ScopeMetrics } from './data.ts';
import type { MetricExporter } from './exporter.ts';

const POINT_BYTES = 160;
const EXEMPLAR_BYTES = 256;

function metricsOf({ scopeMetrics }: ResourceMetrics): MetricData[] {
  return scopeMetrics.flatMap(({ metrics }) => metrics);
}

export function countPoints(collected: ResourceMetrics): number {
  return metricsOf(collected).reduce((count, { dataPoints }) => count + dataPoints.length, 0);
}

/** The part of a collection whose metrics pass `test`. */
export function select(collected: ResourceMetrics, test: (metric: MetricData) => boolean): ResourceMetrics {
  const scopeMetrics = collected.scopeMetrics
    .map(({ scope, metrics }) => ({ scope, metrics: metrics.filter(test) }))
    .filter(({ metrics }) => metrics.length > 0);
  return { resource: collected.resource, scopeMetrics };
}

/** Cuts a collection into parts of at most `size` points, in order. An empty one has no parts. */
export function split({ resource, scopeMetrics }: ResourceMetrics, size: number): ResourceMetrics[] {
  const parts: ScopeMetrics[][] = [];
  let part: ScopeMetrics[] = [];
  let room = 0;
  for (const { scope, metrics } of scopeMetrics) {
    for (const metric of metrics) {
      for (let start = 0; start < metric.dataPoints.length; ) {
        if (room === 0) {
          part = [];
          parts.push(part);
          room = size;
        }
        if (part.at(-1)?.scope !== scope) part.push({ scope, metrics: [] });
        const dataPoints = metric.dataPoints.slice(start, start + room);
        part.at(-1)?.metrics.push({ ...metric, dataPoints } as MetricData);
        start += dataPoints.length;
        room -= dataPoints.length;
      }
    }
  }
  return parts.map((scopes) => ({ resource, scopeMetrics: scopes }));
}

function weighPoint({ attributes, value, exemplars = [] }: DataPoint<PointValue>): number {
  return POINT_BYTES + weigh(attributes) + weigh(value) + exemplars.length * EXEMPLAR_BYTES;
}

/** The requests for some metrics: encoded by the exporter if it can, or else the metrics as they are. */
export function parcelsOf(collected: ResourceMetrics, exporter: MetricExporter): Parcel[] {
  if (exporter.createParcels) return exporter.createParcels(collected);
  let bytes = 0;
  for (const { dataPoints } of metricsOf(collected))
    for (const point of dataPoints) bytes += weighPoint(point);
  const count = countPoints(collected);
  const halves = (): Parcel[] =>
    split(collected, Math.ceil(count / 2)).flatMap((half) => parcelsOf(half, exporter));
  return [{ count, bytes, send: (signal) => exporter.export(collected, signal), split: halves }];
}
