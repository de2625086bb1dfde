// Two services send every span to the collector, which keeps the failed and the slow trace and draws them.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';

const examples = join(import.meta.dirname, '..');
const command = join(dirname(fileURLToPath(import.meta.resolve('spanlight/package.json'))), 'dist/cli.js');
const children: ChildProcess[] = [];
process.on('exit', () => {
  for (const child of children) child.kill();
});

/** The first HTTP address that a process prints. Its later lines are shown if `echo` is set. */
function addressFrom(output: Readable | null, echo = false): Promise<string> {
  return new Promise((resolve, reject) => {
    const lines: string[] = [];
    createInterface(output as Readable)
      .on('line', (line) => {
        lines.push(line);
        if (echo) console.error(line);
        const address = /http:\/\/[\d.]+:\d+/.exec(line);
        if (address) resolve(address[0]);
      })
      .on('close', () => reject(new Error(`A process ended before it listened:\n${lines.join('\n')}`)));
  });
}

function startCollector(): Promise<string> {
  const args = [command, 'collector', '--config', 'collector.yaml'];
  const child = spawn(process.execPath, args, { cwd: examples, stdio: ['ignore', 'inherit', 'pipe'] });
  children.push(child);
  return addressFrom(child.stderr, true);
}

function startService(name: string, collector: string, ...args: string[]): Promise<string> {
  const inherited = Object.entries(process.env).filter(([key]) => !/^(OTEL|SPANLIGHT)_/.test(key));
  const child = spawn(process.execPath, ['--import', 'spanlight/register', `dist/${name}.js`, ...args], {
    cwd: examples,
    stdio: ['ignore', 'pipe', 'inherit'],
    env: {
      ...Object.fromEntries(inherited),
      OTEL_SERVICE_NAME: name,
      OTEL_EXPORTER_OTLP_ENDPOINT: collector,
      OTEL_METRICS_EXPORTER: 'none',
    },
  });
  children.push(child);
  return addressFrom(child.stdout);
}

const collector = await startCollector();
const shop = await startService('shop', collector, await startService('inventory', collector));

const items = Array.from({ length: 50 }, (_, i) => (i === 20 ? 'teapot' : i === 40 ? 'piano' : 'book'));
for (const item of items) await fetch(`${shop}/checkout/${item}`, { method: 'POST' });
console.log(
  `\nSent ${items.length} checkouts. One failed and one was slow; the collector keeps those two.\n`,
);

// Last started, first stopped: each process flushes on SIGTERM, and the collector must outlive the services.
for (const child of children.toReversed()) {
  child.kill();
  await once(child, 'close');
}
