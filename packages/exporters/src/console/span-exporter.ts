import { backgroundTimer, clearTimer, monotonicMillis, printable, type Timer } from '@spanlight/common';
import type { ExportResult, Outcome, ReadableSpan, SpanExporter } from '@spanlight/sdk';
import { type Leftover, reportLoss } from '@spanlight/sdk/internal';
import { type SpanSummary, summarize } from './span-tree.ts';
import { type ConsoleExporterOptions, Terminal } from './terminal.ts';
import { waterfall } from './waterfall.ts';

/** Longer than a batch processor's delay, which may lie between a span and its parent. */
const HOLD_MILLIS = 10_000;
const MAX_HELD_SPANS = 10_000;

interface HeldTrace {
  readonly spans: SpanSummary[];
  readonly since: number;
}

/**
 * Draws each trace as a waterfall. Children end before their parents, so a trace is held until its local root
 * comes: for ten seconds at most, and no longer than the next flush.
 */
export class ConsoleSpanExporter implements SpanExporter {
  readonly #terminal: Terminal;
  /** Oldest first. */
  readonly #held = new Map<string, HeldTrace>();
  #heldSpans = 0;
  #timer: Timer | undefined;

  constructor(options: ConsoleExporterOptions = {}) {
    this.#terminal = new Terminal(options);
  }

  async export(spans: readonly ReadableSpan[]): Promise<ExportResult> {
    const rooted = new Set<string>();
    for (const span of spans) {
      const { traceId } = span.spanContext();
      const summary = summarize(span);
      const trace = this.#held.get(traceId) ?? { spans: [], since: monotonicMillis() };
      this.#held.set(traceId, trace);
      trace.spans.push(summary);
      this.#heldSpans++;
      if (!span.parentSpanContext || span.parentSpanContext.isRemote) rooted.add(traceId);
    }
    const pictures = [...rooted].map((traceId) => this.#draw(traceId));
    for (const traceId of this.#held.keys()) {
      if (this.#heldSpans <= MAX_HELD_SPANS) break;
      pictures.push(this.#draw(traceId));
    }
    this.#watch();
    return this.#terminal.print(pictures.flat());
  }

  /** Draws the traces that still wait for their roots. */
  forceFlush(): Promise<Outcome> {
    return this.#drawHeldSince(Infinity);
  }

  /** Draws what is held, and leaves the stream open. */
  shutdown(): Promise<Outcome> {
    return this.forceFlush();
  }

  /** @internal */
  sendAtExit(leftover: Leftover): ExportResult | undefined {
    return this.#terminal.printAtExit(leftover, () => this.forceFlush());
  }

  #draw(traceId: string): string[] {
    const { spans } = this.#held.get(traceId) as HeldTrace;
    this.#held.delete(traceId);
    this.#heldSpans -= spans.length;
    return [...waterfall(printable(traceId), spans, this.#terminal.columns, this.#terminal.paint), ''];
  }

  async #drawHeldSince(latest: number): Promise<Outcome> {
    const before = this.#heldSpans;
    const lines = [...this.#held].flatMap(([traceId, { since }]) =>
      since <= latest ? this.#draw(traceId) : [],
    );
    const drawn = before - this.#heldSpans;
    clearTimer(this.#timer);
    this.#timer = undefined;
    this.#watch();
    const result = await this.#terminal.print(lines);
    if (result.status === 'failure') reportLoss('span', drawn, 'export-failed', result.error.message);
    return result;
  }

  #watch(): void {
    const [oldest] = this.#held.values();
    if (oldest === undefined || this.#timer !== undefined) return;
    const delay = Math.max(oldest.since + HOLD_MILLIS - monotonicMillis(), 1);
    this.#timer = backgroundTimer(delay, () => this.#drawHeldSince(monotonicMillis() - HOLD_MILLIS));
  }
}
