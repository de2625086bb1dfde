import { epochMillis, millisBetween, monotonicMillis, onNextTurn } from '@spanlight/common';
import type { Exemplar, HistogramValue, ResourceMetrics } from '@spanlight/sdk';
import { Families, type Family } from './families.ts';
import { Labels } from './labels.ts';
import type { Naming } from './names.ts';
import { escapeLine, escapeQuoted, joinLabels, nameText, numberText, sampleText } from './syntax.ts';

/** All that shapes one response. */
export interface ExpositionOptions extends Naming {
  readonly openMetrics: boolean;
  readonly timestamps?: boolean;
  readonly scopeInfo: boolean;
  readonly targetInfo: boolean;
  /** Whether a resource attribute is a label of every series. */
  readonly isConstantLabel: (key: string) => boolean;
}

/** How long the writing of a response holds the event loop at a time. */
const SLICE_MILLIS = 10;

/** Writes one collection in Prometheus' text format or in OpenMetrics. */
class Exposition {
  private readonly lines: string[] = [];
  private readonly labels: Labels;
  private readonly families: Families;
  private readonly timestamp: string;

  constructor(private readonly options: ExpositionOptions) {
    // OpenMetrics counts in seconds.
    this.timestamp = options.timestamps ? ` ${epochMillis() / (options.openMetrics ? 1000 : 1)}` : '';
    this.labels = new Labels(options);
    this.families = new Families(options, this.labels);
  }

  /** Yields after each series, where the work may pause. */
  *write({ resource, scopeMetrics }: ResourceMetrics): Generator<void> {
    const { openMetrics, scopeInfo, targetInfo, isConstantLabel } = this.options;
    if (targetInfo) this.writeTarget(this.labels.ofSeries(resource.attributes));
    const constant = Object.entries(resource.attributes).filter(([key]) => isConstantLabel(key));
    for (const { scope, metrics } of scopeMetrics) {
      const shared = scopeInfo ? [...constant, ...this.labels.ofScope(scope)] : constant;
      for (const metric of metrics) yield* this.families.add(metric, shared);
    }
    for (const family of this.families.all) yield* this.writeFamily(family);
    if (openMetrics) this.lines.push('# EOF');
  }

  /** What was written since the last call. */
  take(): Buffer {
    this.lines.push('');
    return Buffer.from(this.lines.splice(0).join('\n'));
  }

  private sample(name: string, labels: string, value: number): string {
    return sampleText(name, labels, value) + this.timestamp;
  }

  private writeTarget(labels: string): void {
    if (labels === '') return;
    const [name, type] = this.options.openMetrics ? ['target', 'info'] : ['target_info', 'gauge'];
    this.families.taken.set(name, 'reserved').set('target_info', 'reserved');
    this.writeMetadata(name, type, 'The resource that these metrics come from', '');
    this.lines.push(sampleText('target_info', labels, 1));
  }

  private *writeFamily(family: Family): Generator<void> {
    const { name, type } = this.declared(family);
    this.writeMetadata(name, type, family.help, family.unit);
    for (const [labels, { value, exemplars }] of family.series) {
      if (typeof value !== 'number') this.writeHistogram(family.name, labels, value, exemplars);
      else
        this.lines.push(
          this.sample(family.name, labels, value) + (type === 'counter' ? this.exemplar(exemplars) : ''),
        );
      yield;
    }
  }

  /** OpenMetrics declares a counter without the `_total` that it must have. Where that cannot be, it gets no type. */
  private declared({ name, type }: Family): { name: string; type: string } {
    if (!this.options.openMetrics || type !== 'counter') return { name, type };
    const stem = name.replace(/(?<=.)_total$/, '');
    return this.families.taken.has(stem) ? { name, type: 'unknown' } : { name: stem, type };
  }

  private writeMetadata(name: string, type: string, help: string, unit: string): void {
    const { openMetrics } = this.options;
    const subject = nameText(name);
    if (help.trim() !== '')
      this.lines.push(`# HELP ${subject} ${(openMetrics ? escapeQuoted : escapeLine)(help)}`);
    this.lines.push(`# TYPE ${subject} ${type}`);
    if (openMetrics && unit !== '' && name.endsWith(`_${unit}`)) this.lines.push(`# UNIT ${subject} ${unit}`);
  }

  private writeHistogram(
    name: string,
    labels: string,
    value: HistogramValue,
    exemplars: readonly Exemplar[],
  ): void {
    const { openMetrics } = this.options;
    const { boundaries, counts } = value.buckets;
    let below = 0;
    for (const [i, count] of counts.entries()) {
      const [lower = -Infinity, upper = Infinity] = [boundaries[i - 1], boundaries[i]];
      const bound = openMetrics ? numberText(upper).replace(/^-?\d+$/, '$&.0') : numberText(upper);
      const inside = exemplars.filter((one) => one.value > lower && one.value <= upper);
      below += count;
      this.lines.push(
        this.sample(`${name}_bucket`, joinLabels(labels, `le="${bound}"`), below) + this.exemplar(inside),
      );
    }
    // OpenMetrics allows a sum only where nothing can be negative, and a count only beside a sum.
    const sum = openMetrics && (boundaries[0] ?? 0) < 0 ? undefined : value.sum;
    if (sum !== undefined) this.lines.push(this.sample(`${name}_sum`, labels, sum));
    if (sum !== undefined || !openMetrics) this.lines.push(this.sample(`${name}_count`, labels, value.count));
  }

  private exemplar(exemplars: readonly Exemplar[]): string {
    if (!this.options.openMetrics || exemplars.length === 0) return '';
    const latest = exemplars.reduce((a, b) => (millisBetween(a.time, b.time) < 0 ? a : b));
    const seconds = (latest.time[0] + latest.time[1] / 1e9).toFixed(3);
    return ` # {${this.labels.ofExemplar(latest)}} ${numberText(latest.value)} ${seconds}`;
  }
}

/** The body of a response. It is written in slices, between which the application runs. */
export async function expose(metrics: ResourceMetrics, options: ExpositionOptions): Promise<Buffer> {
  const exposition = new Exposition(options);
  const chunks: Buffer[] = [];
  let sliceEnds = monotonicMillis() + SLICE_MILLIS;
  for (const _ of exposition.write(metrics)) {
    if (monotonicMillis() < sliceEnds) continue;
    chunks.push(exposition.take());
    await new Promise<void>((resolve) => onNextTurn(resolve));
    sliceEnds = monotonicMillis() + SLICE_MILLIS;
  }
  return Buffer.concat([...chunks, exposition.take()]);
}
