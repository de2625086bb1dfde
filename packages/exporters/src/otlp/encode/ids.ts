import { DELIMITED } from '../../protobuf/wire.ts';
import type { ProtobufWriter } from '../../protobuf/writer.ts';

/** Four hex digits at once, a byte each: a letter of either case has bit 6 set, and is its low bits plus 9. */
function twoBytes(hex: string, i: number): number {
  const codes =
    (hex.charCodeAt(i) << 24) |
    (hex.charCodeAt(i + 2) << 16) |
    (hex.charCodeAt(i + 1) << 8) |
    hex.charCodeAt(i + 3);
  const digits = (codes & 0x0f0f_0f0f) + ((codes >> 6) & 0x0101_0101) * 9;
  return ((digits >> 12) | digits) & 0xffff;
}

/**
 * Writes ids of one kind, always at their full size: receivers refuse a whole request for one of another.
 * Spans that end together often share their trace and their parent, so the latest id is kept decoded.
 */
class IdWriter {
  private id = '';
  private readonly words: Int32Array;

  constructor(private readonly size: number) {
    this.words = new Int32Array(size / 4);
  }

  /** `field` is below 16. */
  write(writer: ProtobufWriter, field: number, id: string): void {
    if (id !== this.id) this.decode(id);
    const { size, words } = this;
    writer.reserve(2 + size);
    const { view, at } = writer;
    view.setUint16(at, (field << 11) | (DELIMITED << 8) | size);
    for (let i = 0; i < size; i += 4) view.setInt32(at + 2 + i, words[i >> 2] as number);
    writer.at = at + 2 + size;
  }

  private decode(id: string): void {
    const { size, words } = this;
    const hex = id.length === 2 * size ? id : id.padStart(2 * size, '0');
    for (let i = 0; i < 2 * size; i += 8) words[i >> 3] = (twoBytes(hex, i) << 16) | twoBytes(hex, i + 4);
    this.id = id;
  }
}

export const traceIds: IdWriter = new IdWriter(16);
export const spanIds: IdWriter = new IdWriter(8);
export const parentIds: IdWriter = new IdWriter(8);
