import type { Deadline, ExportResult, Outcome, Parcel } from '@spanlight/sdk';
import { countOption, failure, messageOf, SUCCESS, withDeadline } from '@spanlight/sdk/internal';
import { OtlpClient } from './client.ts';
import { RequestBuilder, type SizeLimits } from './encode/request.ts';
import type { OtlpExporterOptions } from './options.ts';
import type { Signal } from './signals.ts';

/** A payload as requests, and the items that are in none of them. */
export interface Packing {
  readonly parcels: Parcel[];
  leftOut: number;
  /** Why the last of those was left out. */
  reason: string;
}

export const TOO_LARGE = 'an item does not fit in a request by itself';

/** Encodes requests within the size limit, and ties them to the client that sends them. */
export class Packer {
  readonly client: OtlpClient;
  private readonly limits: SizeLimits;

  constructor(signal: Signal, options: OtlpExporterOptions) {
    const maxRequestBytes = countOption('maxRequestBytes', options.maxRequestBytes, 4 * 1024 * 1024, 1);
    this.client = new OtlpClient(signal, { ...options, maxRequestBytes });
    this.limits = { alone: maxRequestBytes, shared: Math.floor(maxRequestBytes / this.client.expansion) };
  }

  open(): RequestBuilder {
    return new RequestBuilder(this.limits);
  }

  seal(builder: RequestBuilder): Parcel {
    const { client } = this;
    const request = builder.finish();
    return {
      count: builder.count,
      bytes: request.size,
      async send(signal): Promise<ExportResult> {
        const result = await client.send(request.bytes(), signal);
        // After any other ending the parcel may be sent again.
        if (result.status === 'success' && !signal?.aborted) request.release();
        return result;
      },
    };
  }
}

/**
 * Once a part is delivered, a retry of the whole would repeat it. So a later failure is told as a success with
 * the undelivered items rejected, which keeps the caller's count exact.
 */
async function sendAll({ parcels, leftOut, reason }: Packing, signal?: AbortSignal): Promise<ExportResult> {
  if (parcels.length === 0 && leftOut > 0) return failure(new Error(reason));
  let rejected = leftOut;
  let message = reason;
  for (const [index, parcel] of parcels.entries()) {
    const result = await parcel.send(signal as AbortSignal);
    if (result.status === 'success') {
      rejected += Math.min(result.rejected ?? 0, parcel.count);
      message = result.message || message;
      continue;
    }
    if (index === 0) return result;
    for (const { count } of parcels.slice(index)) rejected += count;
    message = result.status === 'timeout' ? 'the export timed out' : messageOf(result.error);
    break;
  }
  return rejected > 0 || message ? { status: 'success', rejected, message } : SUCCESS;
}

/** What the exporters of the three signals share. */
export abstract class OtlpExporter<Payload> {
  /** How many requests may be in flight at once. */
  readonly concurrency: number;
  /** @internal */
  protected readonly packer: Packer;
  readonly #exports = new Set<Promise<ExportResult>>();
  #closed = false;

  constructor(signal: Signal, options: OtlpExporterOptions) {
    this.packer = new Packer(signal, options);
    this.concurrency = this.packer.client.concurrency;
  }

  /** Makes one attempt, and never rejects. Without a signal it keeps the process alive until it ends. */
  export(payload: Payload, signal?: AbortSignal): Promise<ExportResult> {
    if (this.#closed) return Promise.resolve(failure(new Error('the exporter is shut down')));
    const result = this.#send(payload, signal).catch(failure);
    this.#exports.add(result);
    result.then(() => this.#exports.delete(result));
    return result;
  }

  /** Waits for the calls of `export` that are under way. */
  forceFlush(deadline?: Deadline): Promise<Outcome> {
    if (this.#exports.size === 0) return Promise.resolve(SUCCESS);
    return withDeadline(deadline, () => Promise.all(this.#exports).then(() => SUCCESS));
  }

  /** Flushes, then closes the connections. */
  async shutdown(deadline?: Deadline): Promise<Outcome> {
    this.#closed = true;
    const outcome = await this.forceFlush(deadline);
    this.packer.client.close();
    return outcome;
  }

  /** @internal */
  protected abstract pack(payload: Payload): Packing;

  async #send(payload: Payload, signal: AbortSignal | undefined): Promise<ExportResult> {
    return sendAll(this.pack(payload), signal);
  }
}
