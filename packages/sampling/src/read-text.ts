import type { Readable } from 'node:stream';

/** The text of a stream, or undefined as soon as it passes `maxBytes`. The rest then flows on and is discarded. */
export function readText(stream: Readable, maxBytes: number): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    stream.on('data', (chunk: Buffer | string) => {
      bytes += Buffer.byteLength(chunk);
      if (bytes > maxBytes) resolve(undefined);
      else chunks.push(Buffer.from(chunk));
    });
    // Unlike toString, a decoder drops a byte-order mark.
    stream.on('end', () => resolve(new TextDecoder().decode(Buffer.concat(chunks))));
    stream.on('error', reject);
    stream.on('close', () => reject(new Error('the connection closed early')));
    stream.resume();
  });
}
