import type { Batch, Deadline, ExportResult, Outcome, ReadableSpan, SpanExporter } from '@spanlight/sdk';
import { countOption, failure, messageOf, SUCCESS, withDeadline } from '@spanlight/sdk/internal';
import { HttpTransport, type TransportOptions } from '../transport/http.ts';
import { ZipkinBatch } from './batch.ts';

/** Options of a `ZipkinExporter`. */
export interface ZipkinExporterOptions extends TransportOptions {
  /** The whole URL; `http://localhost:9411/api/v2/spans` by default. */
  url?: string | URL | undefined;
  /** Requests are split to stay within this size before compression; 4 MiB by default. */
  maxRequestBytes?: number | undefined;
}

const SHUT_DOWN = 'The Zipkin exporter is shut down';

/** Sends spans to Zipkin as v2 JSON. */
export class ZipkinExporter implements SpanExporter {
  readonly concurrency: number = 4;
  readonly #transport: HttpTransport;
  readonly #maxBytes: number;
  readonly #inFlight = new Set<Promise<ExportResult>>();
  #closing: Promise<Outcome> | undefined;
  #closed = false;

  constructor(options: ZipkinExporterOptions = {}) {
    const url = options.url ?? 'http://localhost:9411/api/v2/spans';
    this.#transport = new HttpTransport(url, { contentType: 'application/json' }, options);
    this.#maxBytes = countOption('maxRequestBytes', options.maxRequestBytes, 4 * 1024 * 1024, 1);
  }

  createBatch(): Batch<ReadableSpan> {
    return this.#newBatch();
  }

  export(spans: readonly ReadableSpan[], signal?: AbortSignal): Promise<ExportResult> {
    return this.#closing ? Promise.resolve(failure(SHUT_DOWN)) : this.#track(this.#sendAll(spans, signal));
  }

  forceFlush(deadline?: Deadline): Promise<Outcome> {
    return withDeadline(deadline, () => Promise.all(this.#inFlight).then(() => SUCCESS));
  }

  shutdown(deadline?: Deadline): Promise<Outcome> {
    this.#closing ??= this.forceFlush(deadline).finally(() => {
      this.#closed = true;
      this.#transport.close();
    });
    return this.#closing;
  }

  #newBatch(): ZipkinBatch {
    return new ZipkinBatch(
      async (body, signal) =>
        this.#closed ? failure(SHUT_DOWN) : this.#track(this.#transport.send(body, signal)),
      this.#maxBytes,
    );
  }

  #track(work: Promise<ExportResult>): Promise<ExportResult> {
    const result = work.catch(failure).finally(() => this.#inFlight.delete(result));
    this.#inFlight.add(result);
    return result;
  }

  /** A span that fits no request, or cannot be read, is left out; `problem` says why. */
  #split(spans: readonly ReadableSpan[]): { batches: ZipkinBatch[]; problem: string | undefined } {
    const batches: ZipkinBatch[] = [];
    let problem: string | undefined;
    for (const span of spans) {
      try {
        if (batches.at(-1)?.add(span)) continue;
        const next = this.#newBatch();
        if (next.add(span)) batches.push(next);
        else problem = 'it does not fit in a request by itself';
      } catch (error) {
        problem = `it could not be encoded: ${messageOf(error)}`;
      }
    }
    return { batches, problem };
  }

  /** A retry may repeat a request that was delivered, which is harmless: Zipkin merges equal spans. */
  async #sendAll(spans: readonly ReadableSpan[], signal: AbortSignal | undefined): Promise<ExportResult> {
    const { batches, problem } = this.#split(spans);
    let delivered = 0;
    let refusal: Error | undefined;
    for (const batch of batches) {
      const result = await batch.send(signal);
      if (result.status === 'success') delivered += batch.count;
      else if (result.status === 'timeout' || result.retryable || batches.length === 1) return result;
      else refusal = result.error;
    }
    const rejected = spans.length - delivered;
    if (refusal !== undefined && delivered === 0) return failure(refusal);
    return rejected === 0 ? SUCCESS : { status: 'success', rejected, message: refusal?.message ?? problem };
  }
}
