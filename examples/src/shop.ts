// A service on Spanlight's API. Its HTTP server and its `fetch` are traced without any code here.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { trace, withSpan } from 'spanlight/api';
import { setHttpRoute } from 'spanlight/instrumentation';

const tracer = trace.getTracer('shop');
const inventory = process.argv[2];

async function checkOut(item: string): Promise<void> {
  await withSpan(tracer, 'price basket', () => sleep(4));
  await withSpan(tracer, 'reserve stock', { attributes: { 'app.item': item } }, async () => {
    const response = await fetch(`${inventory}/reserve?${new URLSearchParams({ item })}`, { method: 'POST' });
    if (!response.ok) throw new Error(`the ${item} could not be reserved`);
  });
  await withSpan(tracer, 'charge card', () => sleep(6));
}

const server = createServer((request, response) => {
  setHttpRoute('/checkout/:item');
  checkOut(request.url?.split('/')[2] ?? '').then(
    () => response.writeHead(201).end(),
    () => response.writeHead(502).end(),
  );
});
server.listen(0, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
);
