import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { nodes } from '../support/nodes.ts';

describe.each(nodes())('on $name', ({ path }) => {
  function run(fixture) {
    const child = spawn(path, [
      '--expose-gc',
      fileURLToPath(new URL(`fixtures/${fixture}.mjs`, import.meta.url)),
    ]);
    onTestFinished(() => child.kill());
    return { child, exited: once(child, 'exit') };
  }

  test("no reader, hanging callback, Prometheus server or scraper's connection keeps a process alive", async () => {
    const { child, exited } = run('ends-by-itself');
    const url = new URL(String((await once(child.stdout, 'data'))[0]));
    const idle = connect(Number(url.port), url.hostname).on('error', () => {});
    await once(idle, 'connect');
    expect((await fetch(url)).status).toBe(200);
    child.stdin.end();
    expect(await exited).toEqual([0, null]);
  });

  test('a cluster worker does not share its Prometheus port, and says that it is in use', async () => {
    const { child } = run('cluster');
    expect(await Promise.all([text(child.stdout), text(child.stderr)])).toEqual([
      'not listening\n',
      expect.stringContaining('EADDRINUSE'),
    ]);
  });

  test('a console exporter whose pipe is closed reports the loss and does not crash', async () => {
    const { child, exited } = run('closed-pipe');
    await once(child.stdout.destroy(), 'close');
    child.stdin.end();
    expect(await text(child.stderr)).toMatch(/Lost \d spans? \(export-failed\).*EPIPE/);
    expect(await exited).toEqual([0, null]);
  });

  test('ever-new meters, names and keys leave the heap flat, with two readers at different paces', async () => {
    const growth = await text(run('ever-new').child.stdout);
    // Keeping as little as 20 bytes of each of the 100,000 would show.
    expect(Number.parseInt(growth, 10)).toBeLessThan(2_000_000);
  });
});
