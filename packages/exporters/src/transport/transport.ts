import type { Reply } from '@spanlight/otlp';
import type { ExportResult } from '@spanlight/sdk';
import {
  backgroundTimer,
  inBackground,
  messageOf,
  printable,
  SUCCESS,
  TIMEOUT,
} from '@spanlight/sdk/internal';
import { gzip } from './gzip.ts';
import { type RequestHeaders, withoutCredentials } from './headers.ts';
import type { TransportSettings } from './options.ts';
import { RefusedError } from './refused-error.ts';

/** One request under way. */
export interface Call {
  /** Compressed, if the settings say so. */
  readonly body: Uint8Array;
  readonly headers: RequestHeaders;
  /** Set by the transport: whether there is a connection to the server. */
  connected: boolean;
  /** Set by the transport: stops the I/O. */
  cancel: (() => void) | undefined;
}

type Failure = Extract<ExportResult, { status: 'failure' }>;

/**
 * What HTTP and gRPC share: one attempt, within a time limit, that is never traced and never rejects.
 * Sockets do not keep the process alive; for a caller without a signal, the attempt's timer does. Node does wait
 * for a lookup, a connect or a write that the system has not finished, which the time limit bounds.
 */
export abstract class Transport {
  /** Names the server in messages: the URL without its credentials and query. */
  private readonly address: string;

  constructor(
    protected readonly url: URL,
    protected readonly settings: TransportSettings,
  ) {
    this.address = url.origin + withoutCredentials(url.pathname, url, {});
  }

  send(body: Uint8Array, signal?: AbortSignal): Promise<ExportResult> {
    if (signal?.aborted) return Promise.resolve(TIMEOUT);
    const { settings } = this;
    return new Promise((resolve) => {
      let call: Call | undefined;
      let over = false;
      const finish = (result: ExportResult): void => {
        over = true;
        clearTimeout(timer);
        signal?.removeEventListener('abort', abort);
        resolve(result);
      };
      const stop = (result: ExportResult): void => {
        finish(result);
        call?.cancel?.();
      };
      const abort = (): void => stop(TIMEOUT);
      const timer = backgroundTimer(settings.timeoutMillis, () => {
        const connecting = call?.connected === false;
        stop(connecting ? this.broken(`no connection within ${settings.timeoutMillis} ms`, false) : TIMEOUT);
      });
      if (signal === undefined) timer.ref();
      signal?.addEventListener('abort', abort);

      inBackground(async () => {
        const headers = await settings.headers();
        const packed = settings.gzip ? await gzip(body) : body;
        if (over) return TIMEOUT;
        call = { body: packed, headers, connected: false, cancel: undefined };
        return this.exchange(call);
      }).then(finish, (error) => stop(this.broken(error, call?.connected ?? false)));
    });
  }

  /** Closes the connections. A later request opens a new one. */
  abstract close(): void;

  /** Sends the request and reads the answer. Rejects if the connection fails or breaks. */
  protected abstract exchange(call: Call): Promise<ExportResult>;

  /** The server's own words, made safe to print. */
  protected quote(text: string, call: Call): string {
    return printable(withoutCredentials(text, this.url, call.headers).trim());
  }

  protected accepted({ rejected, message }: Reply, call: Call): ExportResult {
    return rejected || message
      ? { status: 'success', rejected, message: this.quote(message ?? '', call) }
      : SUCCESS;
  }

  /** The server did not take the request. `answer` puts `status` in words. */
  protected refused(
    answer: string,
    reason: string,
    retry?: Omit<Failure, 'status' | 'error'>,
    status?: number | string,
  ): Failure {
    const error = new RefusedError(`${this.address} answered ${answer}${reason && `: ${reason}`}`, status);
    return { status: 'failure', error, retryable: false, ...retry };
  }

  protected oversized(): Failure {
    return this.refused(`with more than ${this.settings.maxResponseBytes} bytes`, '');
  }

  private broken(cause: unknown, connected: boolean): Failure {
    const what = connected ? 'broke off the request' : 'cannot be reached';
    const error = new Error(`${this.address} ${what}: ${printable(messageOf(cause).trim())}`);
    return { status: 'failure', error, retryable: true, unreachable: !connected };
  }
}
