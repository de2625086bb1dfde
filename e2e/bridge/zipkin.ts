import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';
import type { OtlpJson } from '../support/index.ts';
import { named } from './matrix.ts';

/** Gives `run` a Zipkin endpoint, and expects the spans of fixtures/work.cjs to arrive there. */
export async function expectWorkInZipkin(run: (url: string) => Promise<unknown>): Promise<void> {
  const spans: OtlpJson[] = [];
  const zipkin = createServer(async (request, response) => {
    spans.push(...((await json(request)) as OtlpJson[]));
    response.writeHead(202).end();
  });
  await once(zipkin.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void zipkin.close());

  await run(`http://127.0.0.1:${(zipkin.address() as AddressInfo).port}`);
  const checkout = named(spans, 'checkout');
  expect(checkout).toMatchObject({ kind: 'SERVER', tags: { items: '3' } });
  expect(named(spans, 'charge')).toMatchObject({
    parentId: checkout.id,
    tags: { error: 'no funds' },
    annotations: [{ value: expect.stringContaining('declined') }],
  });
}
