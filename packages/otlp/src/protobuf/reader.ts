import { bytesToText, type Encoding } from '@spanlight/common';
import { DELIMITED, FIXED32, FIXED64, VARINT } from './wire.ts';

/** Input that is not the message that it claims to be. The text says what is wrong, and where. */
export class MalformedMessage extends Error {}

/** Copying a number here costs less than a view for each reader. */
const scratch = new DataView(new ArrayBuffer(16));

/**
 * Reads one protobuf message without trusting it. Call `next` until it is false, and after each call either
 * `skip` or the one method for the field's type. Whatever is wrong throws a `MalformedMessage`.
 */
export class ProtobufReader {
  /** Of the field that `next` found. */
  field = 0;
  wireType = 0;

  constructor(
    readonly buffer: Uint8Array,
    public at = 0,
    readonly end: number = buffer.length,
  ) {}

  next(): boolean {
    if (this.at >= this.end) return false;
    const tag = this.rawVarint();
    if (tag < 8 || tag > 0xffff_ffff) this.fail('a field has no valid number');
    this.field = tag >>> 3;
    this.wireType = tag & 7;
    return true;
  }

  skip(): void {
    if (this.wireType === VARINT) this.rawVarint();
    else if (this.wireType === DELIMITED) this.take(this.rawVarint());
    else if (this.wireType === FIXED64) this.take(8);
    else if (this.wireType === FIXED32) this.take(4);
    else this.fail(`field ${this.field} has the unknown wire type ${this.wireType}`);
  }

  /** A `uint32`, a `bool`, or with `| 0` an `int32` or enum. */
  uint32(): number {
    this.expect(VARINT);
    const start = this.at;
    const value = this.rawVarint();
    return value <= Number.MAX_SAFE_INTEGER ? value >>> 0 : Number(BigInt.asUintN(32, this.bigVarint(start)));
  }

  sint32(): number {
    const value = this.uint32();
    return (value >>> 1) ^ -(value & 1);
  }

  uint64(): bigint {
    this.expect(VARINT);
    const start = this.at;
    const value = this.rawVarint();
    return value <= Number.MAX_SAFE_INTEGER ? BigInt(value) : BigInt.asUintN(64, this.bigVarint(start));
  }

  int64(): bigint {
    return BigInt.asIntN(64, this.uint64());
  }

  fixed32(): number {
    return this.fixed(FIXED32, 4).getUint32(0, true);
  }

  fixed64(): bigint {
    return this.fixed(FIXED64, 8).getBigUint64(0, true);
  }

  double(): number {
    return this.fixed(FIXED64, 8).getFloat64(0, true);
  }

  /** Invalid UTF-8 becomes U+FFFD. With an encoding, gives a `bytes` field as text. */
  string(encoding: Encoding = 'utf8'): string {
    return bytesToText(this.buffer, encoding, this.delimited(), this.at);
  }

  /** A view, not a copy. */
  bytes(): Uint8Array {
    return this.buffer.subarray(this.delimited(), this.at);
  }

  /** A reader of the nested message or packed list, over the same buffer. */
  message(): ProtobufReader {
    return new ProtobufReader(this.buffer, this.delimited(), this.at);
  }

  /** Passes a length-delimited value and gives where it starts; it ends at `at`. */
  delimited(): number {
    this.expect(DELIMITED);
    return this.take(this.rawVarint());
  }

  private fixed(wireType: number, size: number): DataView {
    this.expect(wireType);
    const start = this.take(size);
    for (let i = 0; i < size; i++) scratch.setUint8(i, this.buffer[start + i] as number);
    return scratch;
  }

  /** Exact up to 2^53. */
  private rawVarint(): number {
    // Nearly all tags and lengths are one byte, and this much is small enough to be inlined everywhere.
    const { at } = this;
    const first = at < this.end ? (this.buffer[at] as number) : 0x80;
    if (first >= 0x80) return this.longVarint();
    this.at = at + 1;
    return first;
  }

  private longVarint(): number {
    let value = 0;
    for (let scale = 1; scale <= 2 ** 63; scale *= 0x80) {
      const byte = this.buffer[this.take(1)] as number;
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    return this.fail('a varint is longer than ten bytes');
  }

  private bigVarint(start: number): bigint {
    let value = 0n;
    for (let i = this.at - 1; i >= start; i--)
      value = (value << 7n) | BigInt((this.buffer[i] as number) & 0x7f);
    return value;
  }

  private take(size: number): number {
    const { at } = this;
    if (size > this.end - at) this.fail('a field runs past the end of its message');
    this.at = at + size;
    return at;
  }

  private expect(wireType: number): void {
    if (this.wireType !== wireType)
      this.fail(`field ${this.field} has wire type ${this.wireType}, not ${wireType}`);
  }

  private fail(problem: string): never {
    throw new MalformedMessage(`Invalid protobuf at byte ${this.at}: ${problem}`);
  }
}
