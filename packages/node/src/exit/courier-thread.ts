// Runs in the worker that courier.ts starts, and sends with the same outbox and transports as the application's thread.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { failure, messageOf } from '@spanlight/common';
import { type Destination, otlpTransport, zipkinTransport } from '@spanlight/exporters/internal';
import type { ExportResult } from '@spanlight/sdk';
import { Outbox } from '@spanlight/sdk/internal';
import type { Assignment, Receipt, Round } from './courier.ts';

const { rounds, port, done } = workerData as Assignment;

/** A worker's own `process.stdout` goes through the thread that is waiting for it. */
function writeLine(fd: number, line: string): void {
  for (let rest = Buffer.from(line); rest.length > 0; ) {
    try {
      rest = rest.subarray(writeSync(fd, rest));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(done, 0, 0, 1);
    }
  }
}

function transportOf({ format, options, fd }: Destination): ReturnType<typeof otlpTransport> {
  if (format === 'zipkin') return zipkinTransport(options);
  if (fd === undefined) return otlpTransport(format, options);
  const write = (line: string, written: () => void): void => {
    writeLine(fd, line);
    written();
  };
  return otlpTransport(format, { output: { write } });
}

function tell(id: number, result: ExportResult): ExportResult {
  if (result.status === 'timeout') return result;
  const receipt: Receipt =
    result.status === 'success'
      ? { id, status: 'success', rejected: result.rejected, message: result.message }
      : { id, status: result.retryable ? 'retrying' : 'refused', message: messageOf(result.error) };
  port.postMessage(receipt);
  return result;
}

async function deliver({ destination, concurrency, requests }: Round): Promise<void> {
  try {
    const transport = transportOf(destination as Destination);
    const outbox = new Outbox('item', {}, { concurrency });
    for (const { id, count, body } of requests) {
      const send = async (signal: AbortSignal): Promise<ExportResult> =>
        tell(id, await transport.send(body, signal));
      outbox.post({ count, bytes: body.length, send });
    }
    // The waiting thread keeps the deadline. Without one here, a backend that never answers is given up soon.
    await outbox.forceFlush({ signal: new AbortController().signal });
  } catch (error) {
    for (const { id } of requests) tell(id, failure(error));
  }
}

// Also if this thread fails.
process.on('exit', () => {
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});
Promise.all(rounds.map(deliver)).then(() => process.exit());
