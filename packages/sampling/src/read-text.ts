import type { Readable } from 'node:stream';
import { readBody } from '@spanlight/common';

/** The text of a stream. Rejects with `tooLarge` as soon as it passes `maxBytes`. */
export async function readText(stream: Readable, maxBytes: number, tooLarge: Error): Promise<string> {
  const chunks = await readBody(stream, (size) => {
    if (size > maxBytes) throw tooLarge;
  });
  // Unlike toString, a decoder drops a byte-order mark. A framework may have made the chunks strings.
  return new TextDecoder().decode(Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))));
}
