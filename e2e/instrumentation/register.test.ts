import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { nodes, runNode, startReceiver } from '../support/index.ts';

const REGISTER = ['--import', 'spanlight/register'];
const FRAMEWORKS = ['express', 'fastify', 'hono'];
const [SERVER, CLIENT] = [2, 3];
const fixtures = join(import.meta.dirname, 'fixtures');
const bundles = await mkdtemp(join(tmpdir(), 'spanlight-bundles-'));

beforeAll(async () => {
  const bundle = (name, contents) =>
    build({
      stdin: { contents, resolveDir: fixtures },
      outfile: join(bundles, name),
      bundle: true,
      minify: true,
      platform: 'node',
      logLevel: 'error',
    });
  await bundle('app.cjs', "import './shop-module.mjs';");
  await bundle('all.cjs', "import 'spanlight/register'; import './shop-module.mjs';");
});

afterAll(() => rm(bundles, { recursive: true }));

async function runShop(node, args, env = {}) {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.stop());
  const exit = await runNode(args, { node, env: { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url, ...env } });
  expect(exit).toMatchObject({ code: 0, stdout: '7\n7\n7\n', stderr: '' });
  return receiver;
}

/** The chain of spans below `parent`, each of which has at most one child. */
function chainFrom(spans, parent) {
  const child = spans.find(({ parentSpanId }) => parentSpanId === parent.spanId);
  return [[parent.kind, parent.name], ...(child ? chainFrom(spans, child) : [])];
}

describe.each(nodes())('on $name', ({ path: node }) => {
  it.each([
    ['CommonJS', [...REGISTER, join(fixtures, 'shop-commonjs.cjs')]],
    ['ES modules', [...REGISTER, join(fixtures, 'shop-module.mjs')]],
    ['a bundle', [...REGISTER, join(bundles, 'app.cjs')]],
    ['a bundle that includes Spanlight', [join(bundles, 'all.cjs')]],
  ])('Express, Fastify and Hono are traced and timed in %s, and the exports are not', async (_, args) => {
    // Exports are under way while the shop runs.
    const receiver = await runShop(node, args, { OTEL_BSP_SCHEDULE_DELAY: '1' });
    const spans = receiver.spans();
    expect(spans).toHaveLength(4 * FRAMEWORKS.length);
    for (const name of FRAMEWORKS) {
      const root = spans.find(({ attributes }) => attributes['url.full']?.endsWith(`/${name}/42`));
      expect(chainFrom(spans, root)).toEqual([
        [CLIENT, 'POST'],
        [SERVER, `POST /${name}/:id`],
        [CLIENT, 'GET'],
        [SERVER, 'GET'],
      ]);
    }

    const pointsOf = (side) =>
      receiver
        .metrics()
        .filter(({ name }) => name === `http.${side}.request.duration`)
        .flatMap(({ histogram }) => histogram.dataPoints);
    const countOf = (side) => pointsOf(side).reduce((sum, { count }) => sum + Number(count), 0);
    expect([countOf('server'), countOf('client')]).toEqual([6, 6]);
    const routes = pointsOf('server').flatMap(({ attributes }) => attributes['http.route'] ?? []);
    expect(routes.sort()).toEqual(FRAMEWORKS.map((name) => `/${name}/:id`));
  });
});

it.each([
  ['fetch', Array(3).fill('@spanlight/instrumentation/fetch')],
  ['none', []],
])('SPANLIGHT_INSTRUMENTATIONS=%s turns the rest off', async (SPANLIGHT_INSTRUMENTATIONS, scopes) => {
  const args = [...REGISTER, join(fixtures, 'shop-module.mjs')];
  const receiver = await runShop(process.execPath, args, { SPANLIGHT_INSTRUMENTATIONS });
  expect(receiver.spans().map(({ scope }) => scope.name)).toEqual(scopes);
});
