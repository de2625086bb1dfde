import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/workspace.ts';
import { runNode } from '../support/index.ts';

test('the example ends by itself and draws the failed and the slow trace across both services', async () => {
  const { code, stdout, stderr } = await runNode([join(root, 'examples/dist/demo.js')], {
    env: { NO_COLOR: '1' },
  });
  expect(code, stderr).toBe(0);
  expect(stderr).not.toContain('Lost');
  const traces = stdout.split(/^.*\b[0-9a-f]{32}\b.*$/m).slice(1);
  // A busy machine can make more than one request slow.
  expect(traces.length).toBeGreaterThanOrEqual(2);
  expect(traces.length).toBeLessThan(25);
  for (const trace of traces) expect(trace).toMatch(/POST \/checkout\/:item.*shop.*UPDATE stock.*inventory/s);
  expect(traces.filter((trace) => trace.includes('deadlock detected'))).toHaveLength(1);
});
