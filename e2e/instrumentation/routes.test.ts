import express5 from 'express';
import express4 from 'express-4';
import fastify from 'fastify';
import * as hono from 'hono';
import { describe, expect, it } from 'vitest';
import { instrumentHono } from '../../packages/instrumentation/src/libraries/hono.ts';
import { head, instrumented, listen, sendRaw } from '../../packages/instrumentation/test/http-support.ts';

function shop(express) {
  const ok = (_, response) => response.end();
  const items = express
    .Router()
    .get('/', ok)
    .get('/:item', ok)
    .get('/:item/fail', (_request, _response, next) => next(new Error('broken')));
  const twice = express().get('/list/:id', ok);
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
    .use('/first', twice)
    .use('/second', twice)
    .use(['/t1', '/t2'], express().get('/x/:id', ok))
    .use('/api', express.Router().use('/inner', express().use('/items', items)))
    .use('/outer', express().use('/:middle', express().use('/items', items)))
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
    ['/admin/eu/items/3/fail', 'GET /admin/:realm/items/:item/fail'],
    ['/first/list/7', 'GET /first/list/:id'],
    ['/second/list/7', 'GET /second/list/:id'],
    ['/t2/x/7', 'GET /t2/x/:id'],
    ['/api/inner/items/7', 'GET /api/inner/items/:item'],
    ['/api/inner/items/7/fail', 'GET /api/inner/items/:item/fail'],
    ['/outer/m/items/7/fail', 'GET /outer/:middle/items/:item/fail'],
    ['/files/a.txt/9', express === express5 ? 'GET /files/:name.:type/:item' : 'GET'],
    ['/invitations/s3cret/9', 'GET'],
    ['/new/9', 'GET /new/:item'],
    ['/nowhere', 'GET'],
  ])('serves %s in a span named %s, never after a value in the path', async (path, name) => {
    const { spans } = instrumented();
    sendRaw((await listen(shop(express))).port, head(`GET ${path}`));
    expect((await spans(1))[0].name).toBe(name);
  });

  it('names routes when the server calls the application from a function', async () => {
    const { spans } = instrumented();
    const app = shop(express);
    const { port } = await listen((request, response) => app(request, response));
    const socket = sendRaw(port, head('GET /first/list/1'));
    await spans(1);
    socket.write(head('GET /api/inner/items/7/fail'));
    const names = (await spans(2)).map(({ name }) => name);
    expect(names).toEqual(['GET /first/list/:id', 'GET /api/inner/items/:item/fail']);
  });

  it('gives a mount one name, however callers spell it', async () => {
    const { spans } = instrumented();
    const { port } = await listen(shop(express));
    sendRaw(port, head('GET /v1/items/1') + head('GET /V1/iTeMs/2'));
    expect((await spans(2)).map(({ name }) => name)).toEqual(['GET /v1/items/:item', 'GET /v1/items/:item']);
  });
});

describe('Fastify', () => {
  async function nameFor(app, path, spans) {
    app.addHook(
      'onRequest',
      async (request, reply) => request.url === '/private/7' && reply.code(401).send(),
    );
    await app.get('/private/:id', () => 'ok').ready();
    sendRaw((await listen(undefined, app.server)).port, head(`GET ${path}`));
    return (await spans(1))[0].name;
  }

  it('names a request that a hook refuses', async () => {
    const { spans } = instrumented();
    expect(await nameFor(fastify(), '/private/7', spans)).toBe('GET /private/:id');
  });

  it('names the routes of an application that was created before the instrumentation', async () => {
    const app = fastify();
    expect(await nameFor(app, '/private/8', instrumented().spans)).toBe('GET /private/:id');
  });
});

it('Hono takes an explicit call, twice too, until the last is disabled', async () => {
  const { spans } = instrumented();
  const calls = [instrumentHono(hono), instrumentHono(hono.Hono)];
  const app = new hono.Hono().basePath('/v1').get('/users/:id', (c) => c.text('ok'));
  const { port } = await listen(async (request, response) =>
    response.end(await (await app.request(request.url)).text()),
  );
  for (const [index, call] of calls.entries()) {
    sendRaw(port, head('GET /v1/users/7'));
    await spans(index + 1);
    call.disable();
  }
  sendRaw(port, head('GET /v1/users/7'));
  expect((await spans(3)).map(({ name }) => name)).toEqual(['GET /v1/users/:id', 'GET /v1/users/:id', 'GET']);
});
