// How libraries are found as they load. The packages here are made up, so that their versions and shapes can be wrong.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { everyNode, node24, runNode, startReceiver } from '../support/index.ts';
import { REGISTER } from './beside.ts';

/** An application beside the newest libraries. Its own node_modules come first. */
function application(files) {
  mkdirSync(join(import.meta.dirname, 'newest/dist'), { recursive: true });
  const cwd = mkdtempSync(join(import.meta.dirname, 'newest/dist/loading-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  return cwd;
}

async function run(cwd, args, { node, env } = {}) {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.stop());
  const exit = await runNode(args, { cwd, node, env: { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url, ...env } });
  expect(exit.code, exit.stderr).toBe(0);
  return { ...exit, receiver };
}

const bundle = (cwd, name, options) =>
  build({
    entryPoints: [join(cwd, 'source.js')],
    outfile: join(cwd, name),
    bundle: true,
    minify: true,
    platform: 'node',
    logLevel: 'error',
    tsconfigRaw: {},
    ...options,
  });

const manifest = (version, main, type = 'commonjs') => JSON.stringify({ version, main, type });

describe.each(everyNode())('on $name', ({ path: node }) => {
  test('an unknown version or shape is left alone, with one warning each', async () => {
    const cwd = application({
      'node_modules/pg/package.json': manifest('99.0.0', 'lib/index.js'),
      'node_modules/pg/lib/index.js': 'exports.Client = class { query() { return 1; } };',
      'node_modules/hono/package.json': manifest('5.0.0', 'dist/index.js', 'module'),
      'node_modules/hono/dist/index.js': 'export const other = 2; // and no line end',
      'app.mjs': `import pg from 'pg';
        import * as hono from 'hono';
        await import('./node_modules/hono/dist/index.js?again');
        console.log(String(pg.Client.prototype.query), JSON.stringify(hono));`,
    });
    const { stdout, stderr } = await run(cwd, [...REGISTER, 'app.mjs'], { node });
    expect(stdout).toBe('query() { return 1; } {"other":2}\n');
    expect(stderr.trim().split('\n')).toEqual([
      '[spanlight] pg 99.0.0 is not traced: Spanlight knows its versions from 8.0.3 to 8.x',
      expect.stringMatching(/hono is not traced: this is not a version that Spanlight knows/),
    ]);
  });

  test("the application reads a hooked module's file as it is", async () => {
    const cwd = application({
      'app.mjs': `import { readFileSync } from 'node:fs';
        import { readFile } from 'node:fs/promises';
        const url = new URL(import.meta.resolve('hono'));
        console.log((await readFile(url)).equals(readFileSync(url)));`,
    });
    expect((await run(cwd, [...REGISTER, 'app.mjs'], { node })).stdout).toBe('true\n');
  });
});

test('only the files for libraries that the application uses are loaded', async () => {
  const cwd = application({
    'list.cjs': `require('node:module').registerHooks({
      load(url, context, next) {
        if (url.includes('/dist/libraries/')) console.log(url.split('/').at(-1));
        return next(url, context);
      },
    });`,
    'app.mjs': "import 'pg';",
  });
  const args = ['--require', './list.cjs', ...REGISTER, 'app.mjs'];
  expect(await run(cwd, args, { node: node24() })).toMatchObject({ stdout: 'pg.js\n', stderr: '' });
});

test('a CommonJS library that was imported before start() is instrumented', async () => {
  const cwd = application({
    'app.mjs': `import pino from 'pino';
      import { start } from 'spanlight/node';
      start();
      pino().info('late');`,
  });
  expect((await run(cwd, ['app.mjs'])).receiver.logs()).toMatchObject([{ body: 'late' }]);
});

test.each(['esm', 'cjs'])('a library inside a %s bundle is instrumented by its call', async (format) => {
  const cwd = application({
    'source.js': `import pino from 'pino';
      import { instrumentPino } from 'spanlight/instrumentation/libraries';
      import { start } from 'spanlight/node';
      start();
      instrumentPino(pino);
      pino().info('bundled');`,
  });
  const outfile = format === 'esm' ? 'app.mjs' : 'app.cjs';
  const js =
    format === 'esm'
      ? "const require = process.getBuiltinModule('module').createRequire(import.meta.url);"
      : '';
  await bundle(cwd, outfile, { format, banner: { js } });
  const { receiver, stderr } = await run(cwd, [outfile]);
  expect(receiver.logs()).toMatchObject([{ body: 'bundled' }]);
  expect(stderr).toBe('');
});

test.each([
  ['from its first operation', '', ['query']],
  [
    'with the options of its call',
    'instrumentGraphql(graphql, { resolvers: true });',
    ['resolve Query.a', 'query'],
  ],
])('graphql 17 inside a bundle is traced %s', async (_, call, names) => {
  const cwd = application({
    'source.js': `import * as graphql from 'graphql';
      import { instrumentGraphql } from 'spanlight/instrumentation/libraries';
      ${call}
      graphql.graphqlSync({ schema: graphql.buildSchema('type Query { a: Int }'), source: '{ a }' });`,
  });
  await bundle(cwd, 'app.mjs', { format: 'esm', external: ['spanlight/*'] });
  const { receiver, stderr } = await run(cwd, [...REGISTER, 'app.mjs']);
  expect([receiver.spans().map(({ name }) => name), stderr]).toEqual([names, '']);
});

describe('SPANLIGHT_INSTRUMENTATIONS=official', () => {
  const app = `require('node:net');
    const logger = require('pino')();
    const server = require('node:http').createServer((_, response) => {
      logger.info('served');
      response.end();
    });
    server.listen(0, '127.0.0.1', () =>
      require('node:http').get({ host: '127.0.0.1', port: server.address().port, agent: false }, (response) => {
        response.resume();
        server.close();
      }),
    );`;
  const scopesOf = (items) => items.map(({ scope }) => scope.name).sort();

  test.each([
    ['official', '@spanlight/instrumentation/pino'],
    ['-pino,official', '@opentelemetry/instrumentation-pino'],
  ])('%s adds what ours does not cover', async (list, logScope) => {
    const options = { node: node24(), env: { SPANLIGHT_INSTRUMENTATIONS: list } };
    const { receiver, stderr } = await run(
      application({ 'app.cjs': app }),
      [...REGISTER, 'app.cjs'],
      options,
    );
    expect(stderr).toBe('');
    expect(scopesOf(receiver.spans())).toEqual([
      '@opentelemetry/instrumentation-net',
      '@spanlight/instrumentation/http',
      '@spanlight/instrumentation/http',
    ]);
    expect(scopesOf(receiver.logs())).toEqual([logScope]);
  });

  test('says so when the package is missing, and the rest goes on', async () => {
    const args = [...REGISTER, '--eval', "require('pino')().info('alone')"];
    const env = { SPANLIGHT_INSTRUMENTATIONS: 'official', NODE_PATH: '' };
    const { receiver, stderr } = await run(join(import.meta.dirname, 'oldest'), args, { env });
    expect(stderr).toMatch(
      /needs @opentelemetry\/auto-instrumentations-node in the application: Cannot find/,
    );
    expect(receiver.logs()).toMatchObject([{ body: 'alone' }]);
  });
});
