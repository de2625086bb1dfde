import { diag } from '@spanlight/api';
import { afterEach, beforeEach } from 'vitest';

/** What Spanlight has reported during the running test. */
export function captureWarnings() {
  const warnings: string[] = [];
  const push = (message) => void warnings.push(message);
  beforeEach(() => {
    warnings.length = 0;
    diag.setLogger({ error: push, warn: push, info() {}, debug() {}, verbose() {} });
  });
  afterEach(() => diag.disable());
  return warnings;
}
