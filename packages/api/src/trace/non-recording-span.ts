import type { SpanContext } from './span-context.ts';
import type { Span } from './types.ts';

/** Carries a span context and records nothing. */
export class NonRecordingSpan implements Span {
  constructor(private readonly carried: SpanContext) {}

  spanContext(): SpanContext {
    return this.carried;
  }
  setAttribute(): this {
    return this;
  }
  setAttributes(): this {
    return this;
  }
  addEvent(): this {
    return this;
  }
  addLink(): this {
    return this;
  }
  addLinks(): this {
    return this;
  }
  setStatus(): this {
    return this;
  }
  updateName(): this {
    return this;
  }
  recordException(): void {}
  isRecording(): boolean {
    return false;
  }
  end(): void {}
}
