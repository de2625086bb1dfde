import express5 from 'express';
import express4 from 'express-4';
import { describe, expect, it } from 'vitest';
import { head, instrumented, listen, sendRaw } from '../../packages/instrumentation/test/http-support.ts';

function shop(express) {
  const ok = (_, response) => response.end();
  const items = express
    .Router()
    .get('/', ok)
    .get('/:item', ok)
    .get('/:item/fail', (_request, _response, next) => next(new Error('broken')));
  return express()
    .get('/', ok)
    .get('/users/:id', ok)
    .use('/v1/items', items)
    .use('/v2/items', items)
    .use('/shops/:shop', express.Router().use('/items', items))
    .use(/^\/invitations\/\w+/, items)
    .use(['/old', '/new'], items)
    .use('/files/:name.:type', items)
    .use('/admin/:realm', express().get('/keys/:key', ok).use('/items', items))
    .use(express.Router().get('/unmounted/:id', ok))
    .use((_error, _request, response, _next) => response.status(500).end());
}

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  it.each([
    ['/', 'GET /'],
    ['/users/7?full=1', 'GET /users/:id'],
    ['/v1/items', 'GET /v1/items'],
    ['/v2/items/9', 'GET /v2/items/:item'],
    ['/v1/items/9/fail', 'GET /v1/items/:item/fail'],
    ['/shops/caf%C3%A9/items/9', 'GET /shops/:shop/items/:item'],
    ['/admin/eu/keys/3', 'GET /admin/:realm/keys/:key'],
    ['/admin/eu/items/3', 'GET /admin/:realm/items/:item'],
    ['/unmounted/3', 'GET /unmounted/:id'],
    ['/files/a.txt/9', 'GET'],
    ['/invitations/s3cret/9', 'GET'],
    ['/new/9', 'GET /new/:item'],
    ['/nowhere', 'GET'],
  ])('serves %s in a span named %s, never after a value in the path', async (path, name) => {
    const { spans } = instrumented();
    sendRaw((await listen(shop(express))).port, head(`GET ${path}`));
    expect((await spans(1))[0].name).toBe(name);
  });

  it('gives a mount one name, however callers spell it', async () => {
    const { spans } = instrumented();
    const { port } = await listen(shop(express));
    sendRaw(port, head('GET /v1/items/1') + head('GET /V1/iTeMs/2'));
    expect((await spans(2)).map(({ name }) => name)).toEqual(['GET /v1/items/:item', 'GET /v1/items/:item']);
  });
});
