// Runs in the worker that courier.ts starts, and sends with the same outbox and transports as the application's thread.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { failure, messageOf } from '@spanlight/common';
import {
  type Destination,
  halveRequest,
  otlpTransport,
  zipkinTransport,
} from '@spanlight/exporters/internal';
import type { ExportResult, Parcel } from '@spanlight/sdk';
import { Outbox } from '@spanlight/sdk/internal';
import type { Assignment, Receipt, Request, Round } from './courier.ts';

const { rounds, flags, port, done } = workerData as Assignment;
process.execArgv = flags.execArgv;
process.env.NODE_OPTIONS = flags.NODE_OPTIONS;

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

/** Gives the function that reports each attempt at a request, or at a part of it. */
function receiptsFor({ id, count }: Request): (part: number, result: ExportResult) => void {
  let taken = 0;
  let message: string | undefined;
  return (part, result) => {
    if (result.status === 'timeout') return;
    const isTaken = result.status === 'success';
    if (isTaken) taken += part - Math.min(result.rejected ?? 0, part);
    const said = isTaken ? result.message : messageOf(result.error);
    // An earlier failure explains only what is still missing.
    message = said || (taken < count ? message : undefined);
    const status = isTaken || taken > 0 ? 'success' : result.retryable ? 'retrying' : 'refused';
    port.postMessage({ id, status, rejected: count - taken, message } satisfies Receipt);
  };
}

async function deliver({ destination, concurrency, requests }: Round): Promise<void> {
  try {
    const { format } = destination as Destination;
    const transport = transportOf(destination as Destination);
    const outbox = new Outbox('item', {}, { concurrency, isOrdered: format === 'metrics' });
    for (const request of requests) {
      const report = receiptsFor(request);
      const parcelOf = (body: Uint8Array, count: number): Parcel => ({
        count,
        bytes: body.length,
        async send(signal): Promise<ExportResult> {
          const result = await transport.send(body, signal);
          report(count, result);
          return result;
        },
        ...(format !== 'zipkin' && {
          split: () => halveRequest(format, body, count).map((half) => parcelOf(half.request, half.count)),
        }),
      });
      outbox.post(parcelOf(request.body, request.count));
    }
    // The waiting thread keeps the deadline. Without one here, a backend that never answers is given up soon.
    await outbox.forceFlush({ signal: new AbortController().signal });
  } catch (error) {
    for (const request of requests) receiptsFor(request)(request.count, failure(error));
  }
}

// Also if this thread fails.
process.on('exit', () => {
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});
Promise.all(rounds.map(deliver)).then(() => process.exit());
