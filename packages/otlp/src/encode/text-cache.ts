import { DELIMITED } from '../protobuf/wire.ts';
import type { ProtobufWriter } from '../protobuf/writer.ts';
import { copy, paddedView } from './copy.ts';

// Names, severities and log messages are mostly a few constants, and copying their bytes beats reading them anew.
// A text has one slot, which the latest one takes, so ever-new texts cost a little each and displace nothing for long.

const SLOTS = 256;
const SLOT_BYTES = 64;

const texts: string[] = new Array(SLOTS).fill('');
const sizes = new Uint8Array(SLOTS);
const slots = paddedView(SLOTS * SLOT_BYTES);

/** `field` is below 16. */
export function writeCommonText(writer: ProtobufWriter, field: number, text: string): void {
  const { length } = text;
  if (length === 0 || length > SLOT_BYTES) {
    writer.string(field, text);
    return;
  }
  const sample = (length << 16) ^ (text.charCodeAt(length >> 1) << 8) ^ text.charCodeAt(length - 1);
  // Fibonacci hashing: the top byte of this product depends on all of the sample.
  const slot = Math.imul(sample, 0x9e37_79b1) >>> 24;
  writer.reserve(3 * SLOT_BYTES + 16);
  const start = writer.at + 2;
  if (texts[slot] === text) {
    const size = sizes[slot] as number;
    writer.view.setUint16(start - 2, (field << 11) | (DELIMITED << 8) | size);
    copy(slots, slot * SLOT_BYTES, writer.view, start, size);
    writer.at = start + size;
    return;
  }
  writer.string(field, text);
  const size = writer.at - start;
  if (size > SLOT_BYTES) return;
  copy(writer.view, start, slots, slot * SLOT_BYTES, size);
  texts[slot] = text;
  sizes[slot] = size;
}

/** Called between requests, since a text that was sliced from a large one keeps all of that alive. */
export function forgetTexts(): void {
  texts.fill('');
}
