import { join } from 'node:path';
import { expect, it } from 'vitest';
import { besideLibraries, CELLS, REGISTER } from '../beside.ts';

const run = besideLibraries(join(import.meta.dirname, 'fixtures'));

const ALL = {
  '/shops/7/items/9?full=1': '200 GET /shops/:shop/items/:item',
  '/shops/7/items/9/fail': '500 GET /shops/:shop/items/:item/fail',
  '/shops/nowhere': '404 GET',
};
const HONO = {
  ...ALL,
  '/private/7': '401 GET /private/:id',
  '/passes/7': '200 GET /passes/*',
  '/inner/7': '200 GET /inner/:id',
};
const NEST = { ...ALL, '/shops/private/7': '401 GET /shops/private/:id' };
const EXPECTED = {
  'hono/tiny': HONO,
  'hono/quick': HONO,
  hono: HONO,
  koa: {
    ...ALL,
    '/private/8': '401 GET /private/:id',
    '/passes/7': '200 GET /:any/7',
    '/admin/keys/3': '200 GET /admin/keys/:key',
  },
  'nest/express': NEST,
  'nest/fastify': NEST,
};

it.each(CELLS)(
  'the $versions frameworks name their routes on $name in $extension',
  async ({ node, versions, extension }) => {
    const paths = Object.entries(EXPECTED).map(([name, routes]) => [name, Object.keys(routes)]);
    const args = [...REGISTER, 'routes.mjs', JSON.stringify(Object.fromEntries(paths))];
    const { spans } = await run(versions, args, { node, env: { LOAD_AS: extension } });
    const seen = {};
    for (const { name, attributes: a } of spans.filter(({ kind }) => kind === 2)) {
      const target = a['url.path'] + (a['url.query'] ? `?${a['url.query']}` : '');
      seen[a['user_agent.original']] ??= {};
      seen[a['user_agent.original']][target] = `${a['http.response.status_code']} ${name}`;
    }
    expect(seen).toEqual(EXPECTED);
  },
);
