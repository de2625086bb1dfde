import { Writable } from 'node:stream';
import { afterEach, beforeEach, vi } from 'vitest';

beforeEach(() => {
  for (const name of ['FORCE_COLOR', 'NO_COLOR', 'TERM', 'COLUMNS']) vi.stubEnv(name, undefined);
});
afterEach(() => vi.unstubAllEnvs());

/** A stream whose `text` is all that was written to it. */
export function screen(properties = {}) {
  const stream = new Writable({
    write(chunk, _, done) {
      stream.text += chunk;
      done();
    },
  });
  return Object.assign(stream, { text: '', lines: () => stream.text.trimEnd().split('\n'), ...properties });
}
