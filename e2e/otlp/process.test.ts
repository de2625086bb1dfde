import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { nodes, runNode } from '../support/index.ts';
import { PROTOCOLS, receiverFor, senderTo } from './support.ts';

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

test('a connection attempt or a tunnel that hangs ends long before the time limit of the request', async () => {
  const silent = createServer((socket) => socket.on('error', () => {}).resume());
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void silent.close());
  const proxy = `http://127.0.0.1:${silent.address().port}`;
  const port = await deafPort();
  const results = await Promise.all([
    senderTo(`http://127.0.0.1:${port}`, 'grpc', { timeoutMillis: 0 }).send(),
    senderTo(`http://localhost:${port}`, 'http/protobuf', { timeoutMillis: 0 }).send(),
    senderTo(`https://127.0.0.1:${port}`, 'http/protobuf', { timeoutMillis: 0, proxy }).send(),
  ]);
  for (const result of results) expect(result).toMatchObject({ retryable: true, unreachable: true });
  expect(results[0].error.message).toContain('no connection within 3000 ms');
  expect(results[2].error.message).toContain('no tunnel within 3000 ms');
});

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
