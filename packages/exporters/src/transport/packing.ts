import type { Batch, ExportResult, Parcel } from '@spanlight/sdk';
import { failure, messageOf, SUCCESS } from '@spanlight/sdk/internal';

/** A payload as requests, and the items that are in none of them. */
export interface Packing {
  readonly parcels: Parcel[];
  leftOut: number;
  /** Why the last of those was left out. */
  reason: string;
}

export const TOO_LARGE = 'an item does not fit in a request by itself';

/** An item that fits no request, or cannot be read, costs only itself. */
export function packItems<Item>(items: readonly Item[], open: () => Batch<Item>): Packing {
  const packing: Packing = { parcels: [], leftOut: 0, reason: '' };
  if (items.length === 0) return packing;
  let batch = open();
  for (const item of items) {
    try {
      while (!batch.add(item)) {
        if (batch.count === 0) throw new Error(TOO_LARGE);
        packing.parcels.push(batch.seal());
        batch = open();
      }
    } catch (error) {
      packing.leftOut++;
      packing.reason = messageOf(error);
    }
  }
  if (batch.count > 0) packing.parcels.push(batch.seal());
  return packing;
}

/**
 * Once a part is delivered, a retry of the whole would repeat it. So a later failure is told as a success with
 * the undelivered items rejected, which keeps the caller's count exact. A final refusal costs only its part.
 */
export async function sendAll(
  { parcels, leftOut, reason }: Packing,
  signal?: AbortSignal,
): Promise<ExportResult> {
  let outcome: ExportResult = leftOut > 0 ? failure(new Error(reason)) : SUCCESS;
  let rejected = parcels.reduce((all, { count }) => all + count, leftOut);
  let message = reason;
  let isAnyTaken = false;
  for (const parcel of parcels) {
    const result = await parcel.send(signal as AbortSignal);
    if (result.status === 'success') {
      isAnyTaken = true;
      rejected -= Math.max(parcel.count - (result.rejected ?? 0), 0);
      message = result.message || message;
      continue;
    }
    outcome = result;
    message = result.status === 'timeout' ? 'the export timed out' : messageOf(result.error);
    if (result.status === 'timeout' || result.retryable) break;
  }
  if (!isAnyTaken) return outcome;
  return rejected > 0 || message ? { status: 'success', rejected, message } : SUCCESS;
}
