import type { Deadline, ExportResult, Outcome } from '@spanlight/sdk';
import { failure, SUCCESS, withDeadline } from '@spanlight/sdk/internal';
import { type Packing, sendAll } from './packing.ts';

/** An exporter that cuts what it is given into requests of a limited size. */
export abstract class RequestExporter<Payload> {
  readonly #exports = new Set<Promise<ExportResult>>();
  #closed = false;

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
    this.close();
    return outcome;
  }

  /** @internal */
  protected abstract pack(payload: Payload): Packing;

  /** @internal */
  protected abstract close(): void;

  async #send(payload: Payload, signal: AbortSignal | undefined): Promise<ExportResult> {
    return sendAll(this.pack(payload), signal);
  }
}
