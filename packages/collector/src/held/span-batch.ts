import { textToBytes } from '@spanlight/common';
import { DELIMITED, ProtobufWriter } from '@spanlight/otlp';
import { LIST, RESOURCES } from './held-spans.ts';
import type { Origin } from './origins.ts';
import type { HeldSpan, SpanStore } from './span-store.ts';

/** The most that a tag and a length take. */
const FRAME_BYTES = 6;
const SCRATCH_BYTES = 1024 * 1024;
let scratch: ProtobufWriter | undefined;

/** Held spans on their way into one request, each under its own resource and scope. */
export class SpanBatch {
  readonly spans: HeldSpan[] = [];
  /** Of the spans alone. */
  spanBytes = 0;
  /** No less than the size of the request. */
  private bytes = 0;
  private readonly groups = new Map<Origin, Map<Origin, HeldSpan[]>>();

  constructor(
    private readonly store: SpanStore,
    private readonly maxBytes = Infinity,
  ) {}

  /** False if the span would make the request too large. An empty batch takes any span. */
  add(span: HeldSpan): boolean {
    const { resource, scope } = this.store.sourceOf(span);
    const scopes = this.groups.get(resource);
    const siblings = scopes?.get(scope);
    const spanBytes = FRAME_BYTES + this.store.lengthOf(span);
    let bytes = this.bytes + spanBytes;
    if (scopes === undefined) bytes += FRAME_BYTES + resource.encoded.length;
    if (siblings === undefined) bytes += FRAME_BYTES + scope.encoded.length;
    if (bytes > this.maxBytes && this.spans.length > 0) return false;
    this.bytes = bytes;
    this.spanBytes += spanBytes;
    this.spans.push(span);
    if (siblings !== undefined) siblings.push(span);
    else this.groups.set(resource, (scopes ?? new Map()).set(scope, [span]));
    return true;
  }

  /**
   * Batches of at most `maxBytes` beyond their first resource and scope. Each batch repeats those of its spans,
   * so spans that share them stay together: else a large resource would be copied once for every span.
   */
  split(maxBytes: number): SpanBatch[] {
    if (this.bytes <= maxBytes) return [this];
    const batches: SpanBatch[] = [];
    for (const [resource, scopes] of this.groups) {
      for (const [scope, spans] of scopes) {
        for (const span of spans) {
          while (!batches.at(-1)?.add(span))
            batches.push(
              new SpanBatch(this.store, maxBytes + resource.encoded.length + scope.encoded.length),
            );
        }
      }
    }
    return batches;
  }

  encode(): Uint8Array {
    scratch ??= new ProtobufWriter(SCRATCH_BYTES);
    const writer = this.bytes < SCRATCH_BYTES ? scratch : new ProtobufWriter(this.bytes + 1024);
    writer.at = 0;
    for (const [resource, scopes] of this.groups) {
      const resourceStart = writer.begin(RESOURCES);
      writer.raw(textToBytes(resource.encoded, 'latin1'));
      for (const [scope, spans] of scopes) {
        const scopeStart = writer.begin(LIST);
        writer.raw(textToBytes(scope.encoded, 'latin1'));
        for (const span of spans) {
          const length = this.store.lengthOf(span);
          writer.tag(LIST, DELIMITED);
          writer.rawVarint(length);
          writer.reserve(length);
          this.store.copyTo(span, writer.view, writer.at);
          writer.at += length;
        }
        writer.end(scopeStart);
      }
      writer.end(resourceStart);
    }
    return writer.finish();
  }
}
