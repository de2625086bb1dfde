import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';

import { runNode, startReceiver } from '../support/index.ts';

/** Serves on loopback until the test is over, and resolves to the port. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return server.address().port;
}

/** Runs a curl command as a user types it, at `port` instead of 8080. Resolves to the status and the body. */
export async function curl(port, command) {
  const line = `${command.replace('localhost:8080', `localhost:${port}`)} -sS --noproxy '*' -w ' %{http_code}'`;
  const { stdout } = await promisify(execFile)('sh', ['-c', line]);
  return `${stdout.slice(-3)} ${stdout.slice(0, -4)}`;
}

export const GET = 'curl http://localhost:8080/trace4cats/config';
export const KILL = 'curl -XPOST http://localhost:8080/trace4cats/killswitch';
export const RESET = 'curl -XPOST http://localhost:8080/trace4cats/reset';
export const post = (body) => `curl -XPOST -d '${body}' http://localhost:8080/trace4cats/config`;

/** The commands of trace4cats' documentation, and their answers if the sampler starts as Never. */
export const SESSION = [
  [GET, '200 {"samplerType":"Never"}'],
  [post('{ "samplerType": "Always" }'), '202 true'],
  [post('{ "samplerType": "Always" }'), '202 false'],
  [post('{ "samplerType": "Never" }'), '202 true'],
  [post('{ "samplerType": "Probabilistic", "probability": 0.3 }'), '202 true'],
  [GET, '200 {"samplerType":"Probabilistic","probability":0.3,"rootSpansOnly":true}'],
  [post('{ "samplerType": "Rate", "bucketSize": 100, "tokenRate": 2.0 }'), '202 true'],
  [GET, '200 {"samplerType":"Rate","bucketSize":100,"tokenRate":2,"rootSpansOnly":true}'],
  [KILL, '200 true'],
  [KILL, '200 false'],
  [GET, '200 {"samplerType":"Never"}'],
];

export async function playSession(port) {
  const played = [];
  for (const [command] of SESSION) played.push([command, await curl(port, command)]);
  return played;
}

/** Runs application.mjs under `spanlight/register`, exporting to a receiver of its own. */
export async function startApplication(variables, node = process.execPath) {
  const receiver = await startReceiver();
  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url, OTEL_METRICS_EXPORTER: 'none', ...variables };
  const child = runNode(['--import', 'spanlight/register', 'sampling/application.mjs'], { env, node });
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await receiver.stop();
  });
  const port = await child.waitForLine(/^\d+$/);
  return {
    child,
    sample: async (name, count) => (await fetch(`http://127.0.0.1:${port}/${name}/${count}`)).json(),
    async finish() {
      child.kill('SIGUSR2');
      const { code, stderr } = await child;
      return {
        code,
        stderr,
        exported: receiver
          .spans()
          .map(({ name }) => name)
          .sort(),
      };
    },
  };
}
