import { DiagLogLevel, diag } from '@spanlight/api';
import { printLosses } from '@spanlight/sdk/internal';
import { beforeEach } from 'vitest';

/** The warnings of the running test. A topic warns once a minute, so only one test in a file can see it. */
export function captureWarnings() {
  const lines = [];
  const keep = (message) => lines.push(message);
  beforeEach(() => {
    diag.setLogger({ error: keep, warn: keep, info: keep, debug: keep, verbose: keep }, DiagLogLevel.WARN);
    // The first call prints what an earlier test left, and the second ends the quiet time that follows.
    printLosses();
    printLosses();
    lines.length = 0;
  });
  return lines;
}
