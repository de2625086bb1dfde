import { inBackground, messageOf, SUCCESS, TIMEOUT } from '@spanlight/common';
import type { Signal } from '@spanlight/otlp';
import { protobufToJson } from '@spanlight/otlp/decode';
import type { ExportResult } from '@spanlight/sdk';
import type { Transport } from '../transport/transport.ts';
import type { OutputStream } from './options.ts';

/** The file could not be opened for now, so nothing was written and a retry repeats nothing. */
const TRANSIENT_ERRORS = ['EMFILE', 'ENFILE', 'EBUSY'];

/** Writes each request as a line of OTLP/JSON. A file is opened for each line, so it may be rotated at any time. */
export class JsonLinesTransport implements Transport {
  /** A write cannot be taken back. The retry of one that took too long waits for it, instead of repeating it. */
  private readonly abandoned = new WeakMap<Uint8Array, Promise<ExportResult>>();

  private guarded = false;

  constructor(
    private readonly signal: Signal,
    private readonly output: string | OutputStream,
  ) {}

  send(request: Uint8Array, abort?: AbortSignal): Promise<ExportResult> {
    if (abort?.aborted) return Promise.resolve(TIMEOUT);
    const writing = this.abandoned.get(request) ?? inBackground(() => this.write(request));
    this.abandoned.delete(request);
    return new Promise((resolve, reject) => {
      const abandon = (): void => {
        this.abandoned.set(request, writing);
        resolve(TIMEOUT);
      };
      abort?.addEventListener('abort', abandon);
      writing.then(resolve, reject).finally(() => abort?.removeEventListener('abort', abandon));
    });
  }

  /** A stream belongs to whoever gave it. */
  close(): void {}

  private write(request: Uint8Array): Promise<ExportResult> {
    const { output } = this;
    return new Promise((resolve) => {
      const line = `${protobufToJson(this.signal, request)}\n`;
      const done = (error?: Error | null): void => resolve(error ? this.failed(error) : SUCCESS);
      if (typeof output === 'string') process.getBuiltinModule('node:fs').appendFile(output, line, done);
      else output.write(line, done);
    });
  }

  private failed(cause: NodeJS.ErrnoException): ExportResult {
    // The stream's error event follows, and would end the process if nobody listened.
    if (typeof this.output !== 'string' && !this.guarded) this.output.on?.('error', () => {});
    this.guarded = true;
    const error = new Error(`the output cannot be written: ${messageOf(cause)}`);
    return { status: 'failure', error, retryable: TRANSIENT_ERRORS.includes(cause.code ?? '') };
  }
}
