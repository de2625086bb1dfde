import { channel } from 'node:diagnostics_channel';
import { diag } from '@spanlight/api';
import { expect, it, onTestFinished, vi } from 'vitest';
import { headersOf } from '../src/http/client-headers.ts';
import { expressRoute } from '../src/http/express-route.ts';
import { officialSubscribesTo } from '../src/http/official.ts';
import {
  instrumentGrpc,
  instrumentHono,
  instrumentKoa,
  instrumentNest,
  instrumentUndici,
} from '../src/libraries/index.ts';
import { instrumented } from './http-support.ts';

const app = Object.assign(() => {}, { handle() {}, mountpath: '/' });
const fetched = { method: 'GET', origin: 'http://shop.test', path: '/', headers: new Map(), addHeader() {} };

it.each([
  ['Express routes', () => expressRoute({ app, route: { path: '/' }, originalUrl: '/' })],
  ['an Expect header', () => headersOf({ headersSent: true })],
  ['two spans', () => officialSubscribesTo({})],
  [
    'headers of a fetch',
    () => instrumented() && channel('undici:request:create').publish({ request: fetched }),
  ],
  ['grpc is not traced', () => instrumentGrpc({})],
  ['hono is not traced', () => instrumentHono({ Hono: class {} })],
  ['koa is not traced', () => instrumentKoa(class {})],
  ['nest is not traced', () => instrumentNest({})],
  ['undici is not traced', () => instrumentUndici({})],
])('a shape that we do not know gives one warning: %s', (text, meet) => {
  const warn = vi.fn();
  diag.setLogger({ error: warn, warn, info() {}, debug() {}, verbose() {} });
  onTestFinished(() => diag.disable());
  meet();
  meet();
  expect(warn.mock.calls).toEqual([[expect.stringContaining(text)]]);
});
