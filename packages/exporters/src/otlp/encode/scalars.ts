import type { HrTime } from '@spanlight/api';
import { textOf } from '@spanlight/sdk/internal';
import { DELIMITED, FIXED64 } from '../../protobuf/wire.ts';
import type { ProtobufWriter } from '../../protobuf/writer.ts';

export const TRACE_ID_BYTES = 16;
export const SPAN_ID_BYTES = 8;

export function isInt64(value: number): boolean {
  return Number.isInteger(value) && value >= -(2 ** 63) && value < 2 ** 63;
}

/** Writes nothing for an empty text. Another SDK may hand over a value of any type. */
export function writeText(writer: ProtobufWriter, field: number, text: string | undefined): void {
  if (text) writer.string(field, typeof text === 'string' ? text : textOf(text));
}

/** Writes nothing for zero. */
export function writeCount(writer: ProtobufWriter, field: number, count: number | undefined): void {
  if (count) writer.varint(field, count >>> 0);
}

/** Epoch nanoseconds are beyond a double's precision, and a BigInt would be allocated for each time. */
export function writeTime(writer: ProtobufWriter, field: number, time: HrTime): void {
  const seconds = time[0];
  const nanos = time[1];
  writer.tag(field, FIXED64);
  const { view, at } = writer;
  // The low half is exact in 32-bit arithmetic. Without it the sum is a multiple of 2^32, give or take rounding.
  const low = (Math.imul(seconds, 1e9) + nanos) >>> 0;
  view.setUint32(at, low, true);
  view.setUint32(at + 4, (seconds * 1e9 + nanos - low) / 2 ** 32 + 0.5, true);
  writer.at = at + 8;
}

/** Always writes `size` bytes: receivers refuse a whole request for one id of another length. */
export function writeId(writer: ProtobufWriter, field: number, id: string, size: number): void {
  const hex = id.length === 2 * size ? id : id.padStart(2 * size, '0');
  writer.reserve(2 + size);
  const { buffer, view } = writer;
  let { at } = writer;
  buffer[at++] = (field << 3) | DELIMITED;
  buffer[at++] = size;
  for (let i = 0; i < 2 * size; i += 4, at += 2) {
    // Four digits at once, a byte each: a letter of either case has bit 6 set, and is its low bits plus 9.
    const codes =
      (hex.charCodeAt(i) << 24) |
      (hex.charCodeAt(i + 2) << 16) |
      (hex.charCodeAt(i + 1) << 8) |
      hex.charCodeAt(i + 3);
    const digits = (codes & 0x0f0f_0f0f) + ((codes >> 6) & 0x0101_0101) * 9;
    view.setUint16(at, (digits >> 12) | digits);
  }
  writer.at = at;
}
