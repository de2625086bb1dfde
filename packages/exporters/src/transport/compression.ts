import type { CompressCallback } from 'node:zlib';

type Decoder = (body: Uint8Array, options: { maxOutputLength: number }, done: CompressCallback) => void;

/** Each one costs as much as the limit on a response allows. */
const MAX_CODINGS = 3;

/** Runs on the thread pool, so that a large request does not pause the application. */
export function gzip(body: Uint8Array): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    process
      .getBuiltinModule('node:zlib')
      .gzip(body, (error, packed) => (error ? reject(error) : resolve(packed)));
  });
}

function decoderOf(coding: string, body: Buffer): Decoder | undefined {
  const zlib = process.getBuiltinModule('node:zlib');
  if (coding === 'gzip' || coding === 'x-gzip') return zlib.gunzip;
  // Some servers leave out the zlib header.
  if (coding === 'deflate') return ((body[0] ?? 0) & 0x0f) === 8 ? zlib.inflate : zlib.inflateRaw;
  if (coding === 'br') return zlib.brotliDecompress;
  return coding === 'zstd' ? (zlib as { zstdDecompress?: Decoder }).zstdDecompress : undefined;
}

/** Undoes a list of codings, which were applied in that order. */
export async function decompress(
  body: Buffer,
  codings: string,
  maxBytes: number,
): Promise<Buffer | 'oversized' | 'unreadable'> {
  const applied = (codings.toLowerCase().match(/[^\s,]+/g) ?? []).filter(
    (coding) => coding !== 'identity' && coding !== 'chunked',
  );
  if (body.length === 0) return body;
  if (applied.length > MAX_CODINGS) return 'unreadable';
  let plain = body;
  for (const coding of applied.reverse()) {
    const decode = decoderOf(coding, plain);
    if (decode === undefined) return 'unreadable';
    const result = await new Promise<Buffer | Error>((resolve) =>
      decode(plain, { maxOutputLength: Math.min(maxBytes, 2 ** 30) }, (error, bytes) =>
        resolve(error ?? bytes),
      ),
    );
    if (!Buffer.isBuffer(result)) return result.name === 'RangeError' ? 'oversized' : 'unreadable';
    plain = result;
  }
  return plain;
}
