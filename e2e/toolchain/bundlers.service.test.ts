import { cpSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { runNode, startReceiver } from '../support/index.ts';
import { installBeside, run, temporaryFolder, write } from './project.ts';

const main = `
instrumentKoa(Koa);
const app = new Koa().use(new Router().get('/users/:id', (ctx) => {
  ctx.body = withSpan(trace.getTracer('app'), 'work', () => 'done');
}).routes());
const server = app.listen(0, '127.0.0.1', async () => {
  await (await fetch('http://127.0.0.1:' + server.address().port + '/users/7')).text();
  server.close(() => process.argv[2] === 'exit' && process.exit());
});`;

const files = {
  'app.mjs': `
    import 'spanlight/register';
    import Router from '@koa/router';
    import Koa from 'koa';
    import { trace, withSpan } from 'spanlight/api';
    import { instrumentKoa } from 'spanlight/instrumentation/libraries';${main}`,
  'app.cjs': `
    require('spanlight/register');
    const { Router } = require('@koa/router');
    const Koa = require('koa');
    const { trace, withSpan } = require('spanlight/api');
    const { instrumentKoa } = require('spanlight/instrumentation/libraries');${main}`,
  'vite.config.mjs': 'export default { ssr: { noExternal: true } };',
};

// Koa is CommonJS and has JSON files, and esbuild leaves its `require` of Node's modules to the output.
const ROLLUP = 'rollup app.mjs -p node-resolve={preferBuiltins:true} -p commonjs -p json';
const BANNER = `--banner:js=const{createRequire:$}=process.getBuiltinModule('module'),require=$(import.meta.url);`;

let cwd: string;

beforeAll(async () => {
  const plugins = ['node-resolve', 'commonjs', 'json'].map((name) => `@rollup/plugin-${name}`);
  cwd = await installBeside(
    'webpack',
    'webpack-cli',
    'esbuild',
    'rollup',
    ...plugins,
    'vite',
    'koa',
    '@koa/router',
  );
  write(cwd, files);
});

test.each([
  ['webpack', 'main.js', 'webpack ./app.mjs --target node --mode production -o OUT'],
  ['webpack from CommonJS', 'main.js', 'webpack ./app.cjs --target node --mode development -o OUT'],
  ['esbuild', 'app.js', 'esbuild app.cjs --bundle --platform=node --minify --outdir=OUT'],
  [
    'esbuild to an ES module',
    'app.mjs',
    `esbuild app.mjs --bundle --platform=node --format=esm ${BANNER} --outfile=OUT/app.mjs`,
  ],
  ['Rollup', 'app.js', `${ROLLUP} --format cjs --dir OUT`],
  ['Vite', 'app.mjs', 'vite build --ssr app.mjs --outDir OUT'],
])('a bundle of %s runs with no node_modules', async (name, entry, command) => {
  const out = `out-${name.replaceAll(' ', '-')}`;
  const [tool, ...args] = command.replace('OUT', out).split(' ');
  const { stdout, stderr } = await run(cwd, join(cwd, 'node_modules/.bin', tool), ...args);
  expect(stdout + stderr).not.toMatch(/(warn|\(!\))(.*\n){0,4}.*node_modules\/spanlight/i);

  const deployed = temporaryFolder();
  cpSync(join(cwd, out), deployed, { recursive: true });
  // webpack writes the paths of the build into the bundle.
  renameSync(join(cwd, 'node_modules'), join(cwd, 'away'));
  onTestFinished(() => renameSync(join(cwd, 'away'), join(cwd, 'node_modules')));
  const receiver = await startReceiver();
  onTestFinished(() => receiver.stop());
  // JSON and the console exporter are loaded on demand.
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url,
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
    OTEL_TRACES_EXPORTER: 'otlp,console',
  };
  expect(await runNode([entry], { cwd: deployed, env })).toMatchObject({
    code: 0,
    stderr: '',
    stdout: expect.stringContaining('GET /users/:id'),
  });
  const spans = receiver.spans();
  expect(spans.map((span) => span.name).sort()).toEqual(['GET', 'GET /users/:id', 'work']);
  expect(new Set(spans.map(({ traceId }) => traceId)).size).toBe(1);

  // After process.exit() a worker delivers, whose script must survive the bundler.
  const exit = await runNode([entry, 'exit'], {
    cwd: deployed,
    env: { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url },
  });
  expect(exit).toMatchObject({ code: 0, stderr: '' });
  expect(receiver.spans()).toHaveLength(6);
});
