import { inBackground, messageOf, SUCCESS, uncancellable } from '@spanlight/common';
import type { Signal } from '@spanlight/otlp';
import { protobufToJson } from '@spanlight/otlp/decode';
import type { ExportResult } from '@spanlight/sdk';
import type { Transport } from '../transport/transport.ts';
import type { OutputStream } from './options.ts';

/** The file could not be opened for now, so nothing was written and a retry repeats nothing. */
const TRANSIENT_ERRORS = ['EMFILE', 'ENFILE', 'EBUSY'];
const NEWLINE = 0x0a;

/** The latest write to each file. The signals take turns, or one would take another's unfinished line for torn. */
const writes = new Map<string, Promise<void>>();

/** Whether a file ends in the middle of a line, as a full disk or a killed writer leaves it. */
async function isTorn(path: string): Promise<boolean> {
  const { open, stat } = process.getBuiltinModule('node:fs/promises');
  const stats = await stat(path);
  if (!stats.isFile() || stats.size === 0) return false;
  const file = await open(path);
  const { buffer } = await file.read(Buffer.of(NEWLINE), 0, 1, stats.size - 1).finally(() => file.close());
  return buffer[0] !== NEWLINE;
}

function appendLine(path: string, line: string, done: (error: Error | null) => void): void {
  const append = async (): Promise<void> => {
    const text = (await isTorn(path).catch(() => false)) ? `\n${line}` : line;
    // Unlike the one with promises, this one writes a line at once, so that no other process gets in between.
    const { appendFile } = process.getBuiltinModule('node:fs');
    await new Promise<Error | null>((resolve) => appendFile(path, text, resolve)).then(done, done);
    if (writes.get(path) === write) writes.delete(path);
  };
  const write = Promise.resolve(writes.get(path)).then(append);
  writes.set(path, write);
}

/** Writes each request as a line of OTLP/JSON. A file is opened for each line, so it may be rotated at any time. */
export class JsonLinesTransport implements Transport {
  readonly send: Transport['send'] = uncancellable((request: Uint8Array) =>
    inBackground(() => this.write(request)),
  );
  private guarded = false;

  constructor(
    private readonly signal: Signal,
    private readonly output: string | OutputStream,
  ) {}

  /** A stream belongs to whoever gave it. */
  close(): void {}

  private write(request: Uint8Array): Promise<ExportResult> {
    const { output } = this;
    return new Promise((resolve) => {
      const line = `${protobufToJson(this.signal, request)}\n`;
      const done = (error?: Error | null): void => resolve(error ? this.failed(error) : SUCCESS);
      if (typeof output === 'string') appendLine(output, line, done);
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
