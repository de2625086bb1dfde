// biome-ignore lint/suspicious/noExplicitAny: as in Node's types, which published declarations must not need
type Listen = (event: string, listener: (...args: any[]) => void) => Stream;

interface Stream {
  on: Listen;
  off: Listen;
  resume(): unknown;
}

/**
 * The chunks of a Node stream. `inspect` sees those so far and their size, and refuses them by throwing; so does
 * `signal`, by aborting. The rest of a refused body flows on and is discarded.
 */
export function readBody<Chunk extends Uint8Array | string = Uint8Array>(
  stream: Stream,
  inspect: (size: number, chunks: Chunk[]) => void,
  signal?: AbortSignal,
): Promise<Chunk[]> {
  return new Promise((resolve, reject) => {
    const chunks: Chunk[] = [];
    let size = 0;
    const take = (chunk: Chunk): void => {
      chunks.push(chunk);
      size += chunk.length;
      try {
        inspect(size, chunks);
      } catch (error) {
        fail(error);
      }
    };
    const stop = (): unknown => stream.off('data', take).off('end', end).off('close', close);
    const end = (): void => {
      stop();
      resolve(chunks.splice(0));
    };
    const fail = (error: unknown): void => {
      stop();
      chunks.length = 0;
      reject(error);
    };
    const close = (): void => fail(new Error('the connection closed early'));
    signal?.addEventListener('abort', () => fail(signal.reason));
    stream.on('data', take).on('end', end).on('close', close).on('error', fail).resume();
  });
}
