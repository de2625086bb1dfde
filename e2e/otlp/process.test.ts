import { describe, expect, test } from 'vitest';
import { nodes, runNode } from '../support/index.ts';
import { PROTOCOLS, receiverFor } from './support.ts';

describe.each(nodes())('on $name', ({ path: node }) => {
  async function run(protocol, mode, answer) {
    const receiver = await receiverFor(protocol, { answer });
    const exit = await runNode(
      ['otlp/fixtures/export.js', `http://localhost:${receiver.port}`, protocol, mode],
      { node },
    );
    expect(exit).toMatchObject({ code: 0, stderr: '' });
    return JSON.parse(exit.stdout);
  }

  describe.each(PROTOCOLS)('%s', (protocol) => {
    test('an export without a signal keeps the process alive until its answer, and no longer', async () => {
      const { status, before, after } = await run(protocol, 'foreground', () => ({ delayMillis: 200 }));
      expect(status).toBe('success');
      expect(before).toEqual([]);
      expect(after.includes('http2')).toBe(protocol === 'grpc');
    });

    test.each(['cold', 'warm'])(
      'an export with a signal lets the process end, on a %s connection',
      async (mode) => {
        const { status } = await run(protocol, mode, (_, index) =>
          mode === 'warm' && index === 0 ? undefined : 'hang',
        );
        expect(status).toBe(mode === 'warm' ? 'success' : undefined);
      },
    );
  });
});
