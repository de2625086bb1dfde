import { join } from 'node:path';
import { expect, it } from 'vitest';
import { everyNode, node24 } from '../../support/index.ts';
import { besideLibraries, REGISTER } from '../beside.ts';

const run = besideLibraries(join(import.meta.dirname, 'fixtures'));
const CLIENT = 3;

it.each([
  ['oldest', 'undici', 'cjs', node24()],
  ['newest', 'undici-6', 'mjs', everyNode()[0].path],
  ['newest', 'undici', 'mjs', everyNode().at(-1).path],
])(
  'a queued or retried request of the %s %s stays with its caller',
  async (versions, name, LOAD_AS, node) => {
    const { stdout } = await run(versions, [...REGISTER, 'undici.mjs', name], { node, env: { LOAD_AS } });
    expect(JSON.parse(stdout)).toEqual([]);
  },
);

it.each([
  ['nock', node24()],
  ['msw', everyNode().at(-1).path],
])('requests that %s answers have spans, and carry them', async (mock, node) => {
  const { stdout, spans } = await run('newest', [...REGISTER, 'mocked.mjs', mock], { node });
  expect(spans).toMatchObject(
    Array(2).fill({ kind: CLIENT, attributes: { 'http.response.status_code': 200 } }),
  );
  const traceparents = spans.map(({ traceId, spanId }) => `${traceId}-${spanId}`);
  expect(
    JSON.parse(stdout)
      .map((sent) => sent.slice(3, -3))
      .sort(),
  ).toEqual(traceparents.sort());
});
