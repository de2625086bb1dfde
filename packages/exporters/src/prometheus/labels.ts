import type { Attributes } from '@spanlight/api';
import type { Exemplar, InstrumentationScope } from '@spanlight/sdk';
import { valueText } from '../value-text.ts';
import { labelName, type Naming } from './names.ts';
import { labelText } from './syntax.ts';

export type Pair = readonly [key: string, value: unknown];

/** OpenMetrics' limit on the names and values of an exemplar's labels together, in code points. */
const MAX_EXEMPLAR_LENGTH = 128;

function byKey([a]: Pair, [b]: Pair): number {
  return a < b ? -1 : Number(a > b);
}

/** Turns attributes into the labels of one response. */
export class Labels {
  /** Most keys come again in every series. */
  private readonly names = new Map<string, string>();

  constructor(private readonly naming: Naming) {}

  /** The same text for all that Prometheus takes for the same series. `reserved` is a name that the type needs. */
  ofSeries(attributes: Attributes, shared: readonly Pair[] = [], reserved?: string): string {
    const labels = this.convert([...Object.entries(attributes), ...shared], reserved);
    return labels.map(([name, value]) => labelText(name, value)).join(',');
  }

  ofScope({ name, version, schemaUrl, attributes = {} }: InstrumentationScope): Pair[] {
    const own = new Map([
      ['otel_scope_name', name],
      ['otel_scope_version', version],
      ['otel_scope_schema_url', schemaUrl],
    ]);
    const others = Object.entries(attributes).map(([key, value]): Pair => [`otel_scope_${key}`, value]);
    return [...own, ...others.filter(([key]) => !own.has(this.nameOf(key)))];
  }

  /** The ids come first; attributes follow as far as they fit. */
  ofExemplar({ traceId, spanId, filteredAttributes }: Exemplar): string {
    const ids = this.convert([
      ['trace_id', traceId],
      ['span_id', spanId],
    ]);
    const others = this.convert(Object.entries(filteredAttributes)).filter(
      ([name]) => !ids.some(([id]) => id === name),
    );
    const kept: string[] = [];
    let room = MAX_EXEMPLAR_LENGTH;
    for (const [name, value] of [...ids, ...others]) {
      const { length } = [...(name + value)];
      if (length > room) continue;
      room -= length;
      kept.push(labelText(name, value));
    }
    return kept.join(',');
  }

  /** Keys that get the same name share one label. To Prometheus, an empty label is no label. */
  private convert(pairs: Pair[], reserved?: string): [name: string, value: string][] {
    const labels = new Map<string, string>();
    for (const [key, given] of pairs.sort(byKey)) {
      const value = valueText(given);
      if (value === '') continue;
      const wanted = this.nameOf(key);
      const name = wanted === reserved ? `exported_${wanted}` : wanted;
      const earlier = labels.get(name);
      labels.set(name, earlier === undefined ? value : `${earlier};${value}`);
    }
    return [...labels].sort(byKey);
  }

  private nameOf(key: string): string {
    const name = this.names.get(key) ?? labelName(key, this.naming);
    this.names.set(key, name);
    return name;
  }
}
