import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  freePort,
  startMariadb,
  startMongodb,
  startPostgres,
  startRedis,
  startRedisCluster,
  startRedisSentinel,
} from '../../services/index.ts';
import { node24 } from '../../support/index.ts';
import { besideLibraries, CELLS, REGISTER } from '../beside.ts';
import { EXPECTED, OUTSIDE, SAME_CALLS } from './expected.ts';

const ALL = Object.keys(EXPECTED);
const CLIENT = 3;
const beside = besideLibraries(join(import.meta.dirname, 'fixtures'));

let servers;
let env;
beforeAll(async () => {
  const [postgres, mariadb, mongodb, redis, cluster, sentinel] = await Promise.all([
    startPostgres(),
    startMariadb(),
    startMongodb(),
    startRedis({ password: 'secret-password' }),
    startRedisCluster(),
    startRedisSentinel(),
  ]);
  servers = { postgres, mariadb, mongodb, redis, cluster, sentinel };
  env = {
    POSTGRES_URL: postgres.url,
    MARIADB_URL: mariadb.url,
    MONGODB_URL: mongodb.url,
    REDIS_URL: redis.url,
    REDIS_CLUSTER_URL: cluster.urls[0],
    SENTINEL_PORT: String(sentinel.port),
    CLOSED_PORT: String(await freePort()),
    // pg warns of the concurrent queries on one client.
    NODE_NO_WARNINGS: '1',
  };
}, 180_000);
afterAll(() => Promise.all(Object.values<{ stop() }>(servers ?? {}).map((server) => server.stop())));

const run = (versions, args, node = node24(), more = {}) =>
  beside(versions, args, { node, env: { ...env, ...more } });

const isScenario = (span) => /^\w+: /.test(span.name);
const lineOf = ({ name, attributes = {} }) =>
  [name, attributes['db.query.text'], attributes['error.type']].filter(Boolean).join(' | ');
const childrenOf = (spans, name) => {
  const { spanId } = spans.find((span) => span.name === name);
  return spans.filter((span) => span.parentSpanId === spanId);
};

function expectScenarios(spans, expected, describeSpan = lineOf) {
  const names = spans.filter(isScenario).map(({ name }) => name);
  const wanted = Object.entries<object>(expected).flatMap(([library, scenarios]) =>
    Object.entries(scenarios).map(([name, lines]) => [`${library}: ${name}`, lines.toSorted()]),
  );
  const kindOf = (name) => name.replace(/ \d$/, '');
  expect(new Set(names.map(kindOf))).toEqual(new Set(wanted.map(([name]) => name)));
  expect
    .soft(Object.fromEntries(names.map((name) => [name, childrenOf(spans, name).map(describeSpan).sort()])))
    .toEqual(Object.fromEntries(names.map((name) => [name, Object.fromEntries(wanted)[kindOf(name)]])));
  expect(JSON.stringify(spans)).not.toMatch(/hunter2|secret-password/);
}

function expectTraced({ spans, metrics }, libraries = ALL) {
  expectScenarios(spans, Object.fromEntries(libraries.map((library) => [library, EXPECTED[library]])));
  const outside = spans.filter((span) => !span.parentSpanId && !isScenario(span)).map(({ name }) => name);
  expect(outside.sort()).toEqual(libraries.flatMap((library) => OUTSIDE[library] ?? []).sort());
  const durations = pointsOf(metrics, 'db.client.operation.duration');
  expect(durations.filter(({ count }) => !Number(count))).toEqual([]);
  expect(durations.reduce((sum, { count }) => sum + Number(count), 0)).toBe(
    spans.filter(({ kind }) => kind === CLIENT).length,
  );
  expect(JSON.stringify(metrics)).not.toMatch(/hunter2|secret-password|db\.query\.text/);
}

const pointsOf = (metrics, name) =>
  metrics
    .filter((metric) => metric.name === name)
    .flatMap((metric) => (metric.histogram ?? metric.sum).dataPoints);

const untraced = new Map();
/** What the application sees without Spanlight. */
function seenUntraced(versions, libraries) {
  const key = `${versions} ${libraries}`;
  if (!untraced.has(key))
    untraced.set(
      key,
      run(versions, ['main.cjs', ...libraries]).then(({ stdout }) => JSON.parse(stdout)),
    );
  return untraced.get(key);
}

test.each(CELLS)(
  'the $versions versions, from main.$extension on $name',
  async ({ versions, extension, node }) => {
    const traced = await run(versions, [...REGISTER, `main.${extension}`, ...ALL], node);
    expectTraced(traced);
    expect(JSON.parse(traced.stdout)).toEqual(await seenUntraced(versions, ALL));
  },
);

test.each([
  ['postgres mysql2 ioredis redis mongodb', 'mjs'],
  ['postgres redis=redis-5.0 mongodb=mongodb-6.4', 'cjs'],
  ['redis=redis-5.11', 'mjs'],
])('the versions in between: %s', async (list, extension) => {
  const libraries = list.split(' ');
  const traced = await run('between', [...REGISTER, `main.${extension}`, ...libraries]);
  expectTraced(
    traced,
    libraries.map((library) => library.split('=')[0]),
  );
  expect(JSON.parse(traced.stdout)).toEqual(await seenUntraced('between', libraries));
});

test.each(['oldest', 'newest'])('the explicit calls, with the %s versions', async (versions) => {
  const args = [...REGISTER, '--import', './explicit.mjs', 'main.mjs', ...ALL];
  expectTraced(await run(versions, args, node24(), { SPANLIGHT_INSTRUMENTATIONS: 'none' }));
});

test('a minified bundle is traced through the explicit calls', async () => {
  await run('newest', ['bundle.cjs', createRequire(import.meta.url).resolve('esbuild')]);
  const { spans } = await run('newest', [...REGISTER, 'bundled.cjs']);
  expectScenarios(spans, { same: SAME_CALLS }, ({ name }) => name);
});

test('each pool measures how long its callers wait', async () => {
  const { metrics, stdout } = await run('newest', [...REGISTER, 'main.cjs', 'waits=pg']);
  const waits = metrics
    .filter(({ name }) => name === 'db.client.connection.wait_time')
    .map(({ scope, histogram }) => ({ library: scope.name.split('/').at(-1), ...histogram.dataPoints[0] }));
  // postgres publishes the waits of queries alone, and mongodb also takes a connection to connect and to close.
  expect(Object.fromEntries(waits.map(({ library, count }) => [library, Number(count)]))).toEqual({
    pg: 2,
    postgres: 1,
    mysql2: 2,
    redis: 2,
    mongodb: 4,
  });
  for (const { library, max } of waits) {
    expect(max, library).toBeGreaterThan(0.1);
    expect(max, library).toBeLessThan(JSON.parse(stdout).seconds);
  }
});

describe('the same calls to each library', () => {
  const OFFICIAL = ['--require', './official.cjs'];
  const official = { OTEL_NODE_ENABLED_INSTRUMENTATIONS: 'pg,mysql2,ioredis,redis,mongodb' };
  const MAIN = ['main.cjs', 'same=pg'];
  let ours;
  let theirs;
  beforeAll(async () => {
    ours = await run('newest', [...REGISTER, ...MAIN]);
    theirs = await run('newest', [...REGISTER, ...OFFICIAL, ...MAIN], node24(), {
      ...official,
      SPANLIGHT_INSTRUMENTATIONS: 'none',
    });
  });

  test('name their database and server', () => {
    const attributesOf = (name) => childrenOf(ours.spans, `same: ${name}`)[0].attributes;
    for (const [library, system, namespace, { port }] of [
      ['pg', 'postgresql', 'postgres', servers.postgres],
      ['postgres', 'postgresql', 'postgres', servers.postgres],
      ['mysql2', 'mysql', 'shop', servers.mariadb],
      ['ioredis', 'redis', '1', servers.redis],
      ['redis', 'redis', '1', servers.redis],
      ['mongodb', 'mongodb', 'shop', servers.mongodb],
    ]) {
      expect(attributesOf(library)).toMatchObject({
        'db.system.name': system,
        'db.namespace': namespace,
        'server.address': '127.0.0.1',
        'server.port': port,
      });
    }
  });

  test('measure their pools', () => {
    const measured = (name) =>
      ours.metrics
        .filter((metric) => metric.name === `db.client.connection.${name}`)
        .flatMap((metric) => pointsOf([metric], metric.name))
        .map(({ attributes, count, asInt, asDouble }) =>
          [...Object.values(attributes), Number(count ?? asInt ?? asDouble ?? 0)].join(' '),
        );
    const { postgres, mariadb, mongodb } = servers;
    for (const [pool, waits] of [
      [`127.0.0.1:${postgres.port}/postgres`, 2],
      [`127.0.0.1:${mariadb.port}/shop`, 2],
      [`127.0.0.1:${mongodb.port}`, 3],
    ]) {
      expect(measured('wait_time')).toContain(`${pool} ${waits}`);
      expect(measured('count')).toEqual(expect.arrayContaining([`${pool} idle 1`, `${pool} used 0`]));
      expect(measured('pending_requests')).toContain(`${pool} 0`);
      expect(measured('max')).toContain(`${pool} 3`);
    }
  });

  // docs/databases.md explains these.
  test('differ from the official instrumentation only as documented', async () => {
    const lines = Object.keys(SAME_CALLS)
      .filter((name) => !name.startsWith('postgres'))
      .flatMap((name) => {
        const [mine, other] = [ours, theirs].map(({ spans }) => {
          const span = childrenOf(spans, `same: ${name}`).at(-1);
          return { name: span.name, status: span.status?.code, ...span.attributes };
        });
        return [...new Set([...Object.keys(mine), ...Object.keys(other)])]
          .sort()
          .filter((key) => mine[key] !== other[key])
          .map((key) =>
            `${name}, ${key}: ${mine[key] ?? '-'} | ${other[key] ?? '-'}`.replace(
              /\b\d{5}$|\b\d{5}(?= \| -$)/,
              (n) => (key.endsWith('port') ? 'PORT' : n),
            ),
          );
      });
    await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('differences.txt');
  });

  test.each([
    ['before', OFFICIAL],
    ['after', ['--import', './official.cjs']],
  ])('give one span each if the official instrumentation starts %s Spanlight', async (_, flags) => {
    const { spans } = await run('newest', [...REGISTER, ...flags, ...MAIN], node24(), official);
    const namesIn = (all) => all.map(({ name }) => name).sort();
    expect(namesIn(spans)).toEqual(
      namesIn([
        ...theirs.spans,
        ...['postgres', 'postgres refused'].flatMap((name) => childrenOf(ours.spans, `same: ${name}`)),
      ]),
    );
  });
});

describe('object mappers get the right parents', () => {
  const nameOf = ({ name }) => name.toLowerCase();
  const overPg = (table) => ({
    find: [`select ${table}`],
    transaction: ['begin', `select ${table}`, 'commit'],
  });

  test('Knex, Drizzle and Mongoose', async () => {
    const { spans } = await run('newest', [
      ...REGISTER,
      'main.mjs',
      'knex',
      'drizzle=drizzle-orm',
      'mongoose',
    ]);
    const mongoose = { buffered: ['insert cats'], find: ['find cats'] };
    expectScenarios(spans, { knex: overPg('"pg_class"'), drizzle: overPg('"pg_class"'), mongoose }, nameOf);
  });

  test('Prisma', async () => {
    // Generating a client runs no engine. Naming one keeps the command from downloading it.
    const offline = {
      CHECKPOINT_DISABLE: '1',
      PRISMA_HIDE_UPDATE_MESSAGE: '1',
      PRISMA_SCHEMA_ENGINE_BINARY: '/bin/false',
    };
    await run('between', ['generate.cjs'], node24(), offline);
    const { spans } = await run(
      'between',
      [...REGISTER, 'main.cjs', 'prisma=@prisma/adapter-pg'],
      node24(),
      offline,
    );
    expectScenarios(spans, { prisma: overPg('"public"."cat"') }, nameOf);
  });
});
