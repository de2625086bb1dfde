import { SamplingDecision, type SpanContext } from '@spanlight/api';
import { isSampled } from '@spanlight/common';
import type { ReadableSpan, SpanProcessor } from '../trace/types.ts';
import type { SelfMeter } from './meter.ts';

const ORIGINS = ['none', 'local', 'remote'] as const;
/** In the order of `SamplingDecision`. */
const RESULTS = ['DROP', 'RECORD_ONLY', 'RECORD_AND_SAMPLE'] as const;

/** Counts the spans that start, by origin and decision, and the recording ones that have not ended. */
export class SpanCounts implements SpanProcessor {
  private readonly started = new Float64Array(ORIGINS.length * RESULTS.length);
  private liveSampled = 0;
  private liveUnsampled = 0;

  countStart(parent: SpanContext | undefined, decision: SamplingDecision): void {
    const origin = parent === undefined ? 0 : parent.isRemote ? 2 : 1;
    const index = origin * RESULTS.length + decision;
    this.started[index] = (this.started[index] ?? 0) + 1;
  }

  onStart(span: ReadableSpan): void {
    this.countLive(span, 1);
  }

  onEnd(span: ReadableSpan): void {
    this.countLive(span, -1);
  }

  observe(meter: SelfMeter): void {
    meter.total('span.started', '{span}', 'Spans that have started.', () =>
      Array.from(this.started, (count, index) => {
        const origin = ORIGINS[Math.floor(index / RESULTS.length)];
        const result = RESULTS[index % RESULTS.length];
        return [count, { 'otel.span.parent.origin': origin, 'otel.span.sampling_result': result }] as const;
      }).filter(([count]) => count > 0),
    );
    meter.level('span.live', '{span}', 'Recording spans that have not ended.', () => [
      [this.liveSampled, { 'otel.span.sampling_result': RESULTS[SamplingDecision.RECORD_AND_SAMPLED] }],
      [this.liveUnsampled, { 'otel.span.sampling_result': RESULTS[SamplingDecision.RECORD] }],
    ]);
  }

  private countLive(span: ReadableSpan, change: number): void {
    if (isSampled(span.spanContext())) this.liveSampled += change;
    else this.liveUnsampled += change;
  }
}
