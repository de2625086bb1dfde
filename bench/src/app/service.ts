// An order service that knows nothing of telemetry. It serves until its standard input ends.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { devNull } from 'node:os';
import type Fastify from 'fastify';
import type { Redis } from 'ioredis';
import type pino from 'pino';

export interface ServiceMeasurement {
  startMillis: number;
  cpuMicros: number;
  peakMegabytes: number;
}

interface Pool {
  query(text: string, values: unknown[]): Promise<{ rows: object[] }>;
  end(): Promise<void>;
}

// The official instrumentation sees `require`; it would need a loader hook to see `import`.
const require = createRequire(import.meta.url);
const fastify: typeof Fastify = require('fastify');
const createLogger: typeof pino = require('pino');
const pool: Pool = new (require('pg').Pool)({ connectionString: process.env.DATABASE_URL, max: 10 });
const redis: Redis = new (require('ioredis').Redis)(process.env.REDIS_URL);
const logger = createLogger(createLogger.destination(devNull));

const app = fastify();
app.get<{ Params: { id: string } }>('/orders/:id', async (request) => {
  const id = Number(request.params.id);
  const views = await redis.incr(`order:${id}:views`);
  const order = await pool.query('SELECT id, customer, total FROM orders WHERE id = $1', [id]);
  const items = await pool.query('SELECT sku, quantity FROM items WHERE order_id = $1 ORDER BY sku', [id]);
  logger.info({ order: id, views, items: items.rows.length }, `order ${id} was viewed ${views} times`);
  return { ...order.rows[0], items: items.rows };
});
await app.listen({ host: '127.0.0.1', port: 0 });
const startMillis = performance.now();
const before = process.cpuUsage();
console.log((app.server.address() as AddressInfo).port);

// By then either SDK has delivered what it held, and that work counts.
process.once('exit', () => {
  const { user, system } = process.cpuUsage(before);
  const peakMegabytes = process.resourceUsage().maxRSS / 1024;
  console.log(
    JSON.stringify({ startMillis, cpuMicros: user + system, peakMegabytes } satisfies ServiceMeasurement),
  );
});
await once(process.stdin.resume(), 'end');
redis.disconnect();
await Promise.all([app.close(), pool.end()]);
