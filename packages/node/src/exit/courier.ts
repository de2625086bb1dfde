import type { MessagePort } from 'node:worker_threads';
import { messageOf, monotonicMillis } from '@spanlight/common';
import type { ExitExporter, Leftover, Outbox } from '@spanlight/sdk/internal';
import { workerThreads } from '../thread.ts';
import { courierScript } from './courier-script.ts';
import type { ExitDeadline } from './deadline.ts';

export interface Request {
  readonly id: number;
  readonly count: number;
  readonly body: Uint8Array;
}

/** The requests of one outbox. */
export interface Round {
  readonly destination: object;
  readonly concurrency: number | undefined;
  readonly requests: Request[];
}

/** How an attempt ended. A later one for the same request replaces it. */
export interface Receipt {
  readonly id: number;
  readonly status: 'success' | 'retrying' | 'refused';
  /** With a success, the items that the backend has not taken. */
  readonly rejected: number;
  readonly message: string | undefined;
}

export interface Assignment {
  readonly rounds: readonly Round[];
  /** The process's own, for the transports to read. The worker is started without them. */
  readonly flags: { readonly execArgv: string[]; readonly NODE_OPTIONS: string };
  /** Takes the receipts. */
  readonly port: MessagePort;
  /** Becomes 1 when the worker has nothing more to try. */
  readonly done: Int32Array;
}

const NOT_COVERED =
  'the process ended abruptly, and the exporter cannot send then; await sdk.shutdown() first';

/** Blocks this thread while a worker sends. What it is given stays inside the process. */
function send(rounds: readonly Round[], deadline: ExitDeadline): Map<number, Receipt> {
  const { MessageChannel, Worker, receiveMessageOnPort } = workerThreads();
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  // No preload may run there, least of all our own.
  const { NODE_OPTIONS = '', ...env } = process.env;
  const flags = { execArgv: process.execArgv, NODE_OPTIONS };
  const worker = new Worker(courierScript(), {
    eval: true,
    execArgv: [],
    env,
    stdout: true,
    stderr: true,
    workerData: { rounds, flags, port: port2, done } satisfies Assignment,
    transferList: [port2],
  });
  worker.on('error', () => {}).unref();
  Atomics.wait(done, 0, 0, deadline.endsAt - monotonicMillis());
  worker.terminate();
  const receipts = new Map<number, Receipt>();
  for (let next = receiveMessageOnPort(port1); next; next = receiveMessageOnPort(port1))
    receipts.set(next.message.id, next.message);
  return receipts;
}

function settle(leftover: Leftover, receipt: Receipt | undefined, deadline: ExitDeadline): void {
  if (receipt?.status === 'success') leftover.accept(receipt.rejected, receipt.message);
  else if (receipt?.status === 'refused') leftover.lose('export-failed', receipt.message ?? '');
  else leftover.lose('shutdown', receipt?.message ?? `the flush did not finish within ${deadline.millis} ms`);
}

/** Settles what its exporter can or cannot deliver here, and adds the rest to `handedOver`. */
function roundOf(outbox: Outbox, handedOver: Leftover[]): Round | undefined {
  const exporter = outbox.exporter as ExitExporter & { concurrency?: number };
  // Backends refuse data points that come out of order.
  const concurrency = outbox.ledger.noun === 'data point' ? 1 : exporter.concurrency;
  let round: Round | undefined;
  for (const leftover of outbox.leftovers()) {
    try {
      const answer = exporter.sendAtExit?.(leftover);
      if (answer?.status === 'handed-over') {
        round ??= { destination: answer.destination, concurrency, requests: [] };
        round.requests.push({
          id: handedOver.push(leftover) - 1,
          count: leftover.parcel.count,
          body: answer.body,
        });
      } else if (answer?.status === 'success') leftover.accept(0, undefined);
      else leftover.lose('shutdown', NOT_COVERED);
    } catch (error) {
      leftover.lose('shutdown', `it could not be sent at exit: ${messageOf(error)}`);
    }
  }
  return round;
}

/** Delivers what halted outboxes hold without a turn of the event loop, and books each item as delivered or lost. */
export function deliverNow(outboxes: readonly Outbox[], deadline: ExitDeadline): void {
  const handedOver: Leftover[] = [];
  const rounds = outboxes.flatMap((outbox) => roundOf(outbox, handedOver) ?? []);
  if (rounds.length === 0) return;
  try {
    const receipts = monotonicMillis() < deadline.endsAt ? send(rounds, deadline) : undefined;
    for (const [id, leftover] of handedOver.entries()) settle(leftover, receipts?.get(id), deadline);
  } catch (error) {
    const problem = `no worker thread could be started to send it at exit: ${messageOf(error)}`;
    for (const leftover of handedOver) leftover.lose('shutdown', problem);
  }
}
