/** Runs on the thread pool, so that a large request does not pause the application. */
export function gzip(body: Uint8Array): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    process
      .getBuiltinModule('node:zlib')
      .gzip(body, (error, packed) => (error ? reject(error) : resolve(packed)));
  });
}

/** Gives undefined if the response is too large, and an empty one if it is no gzip. */
export function gunzipResponse(body: Uint8Array, maxBytes: number): Promise<Buffer | undefined> {
  return new Promise((resolve) => {
    process
      .getBuiltinModule('node:zlib')
      .gunzip(body, { maxOutputLength: Math.min(maxBytes, 2 ** 30) }, (error, plain) => {
        resolve(error instanceof RangeError ? undefined : (plain ?? Buffer.alloc(0)));
      });
  });
}
