// The commands of the table in docs/toolchain.md.
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { node24, runNode, startReceiver } from '../support/index.ts';
import { installBeside, write } from './project.ts';

const koa = `
import Router from '@koa/router';
import Koa from 'koa';
const path: string = '/users/:id';
const routes = new Router().get(path, (ctx) => { ctx.body = 'done'; }).routes();
const server = new Koa().use(routes).listen(0, '127.0.0.1', async () => {
  await (await fetch('http://127.0.0.1:' + (server.address() as { port: number }).port + '/users/7')).text();
  server.close();
});`;

const nest = `
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
@Controller('users') class Users { @Get(':id') find() { return 'done'; } }
@Module({ controllers: [Users] }) class App {}
const app = await NestFactory.create(App, { logger: false });
await app.listen(0, '127.0.0.1');
await (await fetch(await app.getUrl() + '/users/7')).text();
await app.close();`;

const tsconfig = (more: object) =>
  JSON.stringify({
    compilerOptions: { module: 'nodenext', target: 'es2022', skipLibCheck: true, types: ['node'], ...more },
  });

let cwd: string;

beforeAll(async () => {
  const nestPackages = ['cli', 'common', 'core', 'platform-express'].map((name) => `@nestjs/${name}`);
  // ts-node needs the compiler's JavaScript API, which TypeScript 7 does not have.
  const tools = ['ts-node', 'typescript@5', '@types/node@20', 'tsx'];
  cwd = await installBeside(...tools, ...nestPackages, 'koa', '@koa/router');
  write(cwd, {
    'tsconfig.json': tsconfig({}),
    'app.ts': koa,
    'app.mts': koa,
    'nest/package.json': '{ "type": "module" }',
    'nest/tsconfig.json': tsconfig({ experimentalDecorators: true, rootDir: 'src', outDir: 'dist' }),
    'nest/src/main.ts': nest,
  });
}, 400_000);

const bin = (name: string) => `${cwd}/node_modules/.bin/${name}`;
const REQUIRE = ['--require', 'spanlight/register'];
const IMPORT = ['--import', 'spanlight/register'];

test.each([
  ['ts-node', () => ({ args: [bin('ts-node'), '-T', ...REQUIRE, 'app.ts'] })],
  [
    'ts-node as a hook',
    () => ({ args: [...REQUIRE, '--require', 'ts-node/register/transpile-only', 'app.ts'] }),
  ],
  ['tsx with CommonJS', () => ({ args: [bin('tsx'), ...IMPORT, 'app.ts'] })],
  ['tsx with an ES module', () => ({ args: [bin('tsx'), ...IMPORT, 'app.mts'] })],
  ['tsx on Node 24', () => ({ args: [bin('tsx'), ...IMPORT, 'app.mts'], node: node24() })],
  ["Node's type stripping", () => ({ args: [...IMPORT, 'app.mts'], node: node24() })],
  [
    'nest start',
    () => ({ args: [bin('nest'), 'start', '--exec', `node ${IMPORT.join(' ')}`], cwd: `${cwd}/nest` }),
  ],
])('an application that is run by %s is traced', async (_, command) => {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.stop());
  const { args, ...options } = command();
  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url };
  expect(await runNode(args, { cwd, env, timeoutMillis: 170_000, ...options })).toMatchObject({
    code: 0,
    stderr: '',
  });
  expect(receiver.spans().map(({ name }) => name)).toContain('GET /users/:id');
});
