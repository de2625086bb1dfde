import { connect } from 'node:net';

export interface LoadResult {
  perSecond: number;
  p99Millis: number;
}

const CONNECTIONS = 16;
const REQUEST = Buffer.from(
  'GET /orders/42?expand=items HTTP/1.1\r\nHost: shop.example\r\nUser-Agent: bench/1.0\r\nAccept: */*\r\n\r\n',
);
const END_OF_BODY = '}'.charCodeAt(0);

/** Sends `requests` over keep-alive connections on loopback, each waiting for its answer before the next. */
export async function load(port: number, requests: number): Promise<LoadResult> {
  const latencies = new Float64Array(requests);
  let sent = 0;
  let answered = 0;
  const connection = (): Promise<void> =>
    new Promise((resolve, reject) => {
      let sentAt = 0;
      const next = (): void => {
        if (sent++ >= requests) return void socket.end(resolve);
        sentAt = performance.now();
        socket.write(REQUEST);
      };
      const socket = connect({ host: '127.0.0.1', port, noDelay: true }, next).on('error', reject);
      socket.on('data', (data) => {
        if (data.at(-1) !== END_OF_BODY) return;
        latencies[answered++] = performance.now() - sentAt;
        next();
      });
    });

  const started = performance.now();
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  const perSecond = requests / ((performance.now() - started) / 1000);
  return { perSecond, p99Millis: latencies.sort()[Math.floor(requests * 0.99)] as number };
}
