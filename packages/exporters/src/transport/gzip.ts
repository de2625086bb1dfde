/** The specification's limit on a response, before and after decompression. */
export const MAX_RESPONSE_BYTES: number = 4 * 1024 * 1024;

/** Runs on the thread pool, so that a large request does not pause the application. */
export function gzip(body: Uint8Array): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    process
      .getBuiltinModule('node:zlib')
      .gzip(body, (error, packed) => (error ? reject(error) : resolve(packed)));
  });
}

/** Gives undefined if the response is too large, and nothing but an empty one if it is no gzip. */
export function gunzipResponse(body: Uint8Array): Promise<Buffer | undefined> {
  return new Promise((resolve) => {
    process
      .getBuiltinModule('node:zlib')
      .gunzip(body, { maxOutputLength: MAX_RESPONSE_BYTES }, (error, plain) => {
        resolve(error instanceof RangeError ? undefined : (plain ?? Buffer.alloc(0)));
      });
  });
}
