import { ProtobufWriter } from '../../protobuf/writer.ts';

const MAX_KEYS = 1024;
const MAX_KEY_LENGTH = 96;
/** A full cache starts afresh after this many misses: seldom enough that ever-new keys pay next to nothing for it. */
const MISSES_BEFORE_RESET = 64 * MAX_KEYS;
const KEY_FIELD = 1;

/** The encoded `key` fields of attributes, end to end. */
const encoded = new ProtobufWriter(4096);
/** Where each is in `encoded`: its offset times 512, plus its size. One small integer needs no object. */
const places = new Map<string, number>();
let misses = 0;

function writeNewKey(writer: ProtobufWriter, key: string): void {
  writer.string(KEY_FIELD, key);
  if (places.size < MAX_KEYS && key.length <= MAX_KEY_LENGTH) {
    const offset = encoded.at;
    encoded.string(KEY_FIELD, key);
    encoded.reserve(4);
    // A copy, because a key that was sliced from a large string would keep all of that alive.
    places.set(Object.keys({ [key]: 0 })[0] as string, (offset << 9) | (encoded.at - offset));
  } else if (++misses >= MISSES_BEFORE_RESET) {
    places.clear();
    encoded.at = 0;
    misses = 0;
  }
}

/** Applications use few keys. Copying a known one four bytes at a time is twice as fast as encoding it again. */
export function writeKey(writer: ProtobufWriter, key: string): void {
  const place = places.get(key);
  if (place === undefined) {
    writeNewKey(writer, key);
    return;
  }
  const offset = place >> 9;
  const size = place & 511;
  writer.reserve(size + 4);
  const { view, at } = writer;
  const source = encoded.view;
  for (let i = 0; i < size; i += 4) view.setInt32(at + i, source.getInt32(offset + i, true), true);
  writer.at = at + size;
}
