import { connect } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { nodes, runNode } from '../support/index.ts';
import { PROTOCOLS, receiverFor } from './support.ts';

/** A port where connecting hangs, as behind a firewall: its server never accepts, and its backlog is full. */
async function deafPort() {
  const server = runNode(['otlp/fixtures/deaf-server.js']);
  onTestFinished(() => server.kill('SIGKILL'));
  const port = Number(await server.waitForLine(/\d/));
  for (let i = 0; i < 4; i++) {
    const socket = connect(port, '127.0.0.1').on('error', () => {});
    onTestFinished(() => void socket.destroy());
  }
  return port;
}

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

    test('a connection attempt that hangs holds the process only until the timeout', async () => {
      const endpoint = `http://127.0.0.1:${await deafPort()}`;
      const exit = await runNode(['otlp/fixtures/export.js', endpoint, protocol, 'foreground', '500'], {
        node,
      });
      expect(exit).toMatchObject({ code: 0, stderr: '' });
      expect(JSON.parse(exit.stdout).status).not.toBe('success');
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
