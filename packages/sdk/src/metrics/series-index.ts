import type { Attributes } from '@spanlight/api';
import { type CleanValue, cleanValue, fingerprint } from '../common/values.ts';

/** One key with one value, shared by all series that have both. */
interface Label {
  readonly hash: number;
  /** The latest lookup that met it. */
  visit: number;
}

interface Entry<Series> {
  readonly series: Series;
  readonly labels: readonly Label[];
  readonly hash: number;
  next: Entry<Series> | undefined;
}

/** The labels of one key. */
class Column {
  private readonly primitives = new Map<unknown, Label>();
  private composites: Map<unknown, Label> | undefined = undefined;

  constructor(readonly key: string) {}

  find(value: unknown): Label | undefined {
    if (typeof value !== 'object' || value === null) return this.primitives.get(value);
    const clean = cleanValue(value, Infinity) as CleanValue;
    const isComposite = typeof clean === 'object' && clean !== null;
    return isComposite ? this.composites?.get(fingerprint(clean)) : this.primitives.get(clean);
  }

  add(value: CleanValue): Label {
    // Random, so that no choice of attributes can crowd a bucket.
    const label = { hash: (Math.random() * 2 ** 30) | 0, visit: 0 };
    if (typeof value !== 'object' || value === null) {
      this.primitives.set(value, label);
    } else {
      this.composites ??= new Map();
      this.composites.set(fingerprint(value), label);
    }
    return label;
  }
}

function isAttribute(key: string, value: unknown): boolean {
  return key !== '' && value !== undefined && typeof value !== 'function' && typeof value !== 'symbol';
}

/**
 * Finds a series by its attributes without sorting keys, building a string or allocating. A series is a set of
 * labels, and its hash is the XOR of theirs, in which the order of keys cannot matter. A label that no series
 * has ends a lookup at once and leaves nothing behind, so memory depends on the series alone.
 */
export class SeriesIndex<Series> {
  /** In the order in which they came. */
  readonly all: Series[] = [];
  private readonly columns = new Map<string, Column>();
  /** The columns of the last lookup. The next one most likely has the same keys, and then spares their hashing. */
  private readonly expected: Column[] = [];
  private buckets: (Entry<Series> | undefined)[] = [undefined, undefined];
  private visits = 0;

  /** Keys that `keeps` refuses are no part of a series' identity. */
  constructor(private readonly keeps?: (key: string) => boolean) {}

  /** Throws if reading `attributes` does. */
  find(attributes: Attributes | undefined): Series | undefined {
    const visit = ++this.visits;
    let hash = 0;
    let count = 0;
    for (const key in attributes) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 removes this check from a for-in loop, but only if spelt out
      if (!Object.prototype.hasOwnProperty.call(attributes, key)) continue;
      const value = attributes[key];
      const expected = this.expected[count];
      const column = expected !== undefined && expected.key === key ? expected : this.expect(key, count);
      const label = column?.find(value);
      if (label !== undefined) {
        label.visit = visit;
        hash ^= label.hash;
        count++;
      } else if (isAttribute(key, value) && (this.keeps === undefined || this.keeps(key))) {
        return undefined;
      }
    }
    let entry = this.buckets[hash & (this.buckets.length - 1)];
    while (entry !== undefined && !(entry.hash === hash && allVisited(entry.labels, count, visit))) {
      entry = entry.next;
    }
    return entry?.series;
  }

  /** `attributes` are clean and filtered, and no series has them yet. */
  add(attributes: Attributes, series: Series): void {
    const labels = Object.keys(attributes).map((key) => this.label(key, attributes[key] as CleanValue));
    const hash = labels.reduce((all, label) => all ^ label.hash, 0);
    if (this.all.push(series) * 2 > this.buckets.length) this.grow();
    this.link({ series, labels, hash, next: undefined });
  }

  private expect(key: string, position: number): Column | undefined {
    const column = this.columns.get(key);
    if (column !== undefined) this.expected[position] = column;
    return column;
  }

  private label(key: string, value: CleanValue): Label {
    let column = this.columns.get(key);
    if (column === undefined) {
      column = new Column(key);
      this.columns.set(key, column);
    }
    return column.find(value) ?? column.add(value);
  }

  private link(entry: Entry<Series>): void {
    const bucket = entry.hash & (this.buckets.length - 1);
    entry.next = this.buckets[bucket];
    this.buckets[bucket] = entry;
  }

  private grow(): void {
    const old = this.buckets;
    this.buckets = new Array(old.length * 2).fill(undefined);
    for (let entry of old) {
      while (entry !== undefined) {
        const { next } = entry;
        this.link(entry);
        entry = next;
      }
    }
  }
}

/** Equal hashes prove nothing; this does. */
function allVisited(labels: readonly Label[], count: number, visit: number): boolean {
  if (labels.length !== count) return false;
  for (let i = 0; i < count; i++) if ((labels[i] as Label).visit !== visit) return false;
  return true;
}
