/** The releases of a package that are tested: from one version, up to the end of a major. */
export interface Supported {
  readonly from: string;
  readonly lastMajor: number;
  /** The modules whose exports go to the library's call, relative to the package. */
  readonly files: readonly string[];
}

export interface Library {
  /** The function that `libraries/NAME.ts` exports. */
  readonly call: string;
  readonly packages: Readonly<Record<string, Supported>>;
  /** Diagnostics channels that show the library at work inside a bundle. The call then gets no exports. */
  readonly channels?: readonly string[];
  /** The official instrumentation that records the same calls, without `@opentelemetry/instrumentation-`. */
  readonly official: readonly string[];
}

/** All that is known of a library before the application loads it. */
export const LIBRARIES = {
  pg: {
    call: 'instrumentPg',
    packages: { pg: { from: '8.0.3', lastMajor: 8, files: ['lib/index.js'] } },
    official: ['pg'],
  },
  postgres: {
    call: 'instrumentPostgres',
    packages: { postgres: { from: '3.4.0', lastMajor: 4, files: ['src/query.js', 'cjs/src/query.js'] } },
    channels: ['tracing:postgres:query:start'],
    official: [],
  },
  mysql2: {
    call: 'instrumentMysql2',
    packages: { mysql2: { from: '3.0.0', lastMajor: 3, files: ['lib/connection.js', 'lib/pool.js'] } },
    official: ['mysql2'],
  },
  ioredis: {
    call: 'instrumentIoredis',
    packages: { ioredis: { from: '5.0.0', lastMajor: 6, files: ['built/index.js'] } },
    official: ['ioredis'],
  },
  redis: {
    call: 'instrumentRedis',
    packages: {
      // `redis` is this package with a few modules. Its 1.x is in redis 4, and had the other name in 4.0.
      '@redis/client': { from: '1.0.0', lastMajor: 6, files: ['dist/index.js'] },
      '@node-redis/client': { from: '1.0.0', lastMajor: 1, files: ['dist/index.js'] },
    },
    official: ['redis'],
  },
  mongodb: {
    call: 'instrumentMongodb',
    packages: { mongodb: { from: '5.0.0', lastMajor: 7, files: ['lib/index.js'] } },
    official: ['mongodb', 'mongoose'],
  },
  grpc: {
    call: 'instrumentGrpc',
    packages: { '@grpc/grpc-js': { from: '1.8.0', lastMajor: 1, files: ['build/src/index.js'] } },
    official: ['grpc'],
  },
  graphql: {
    call: 'instrumentGraphql',
    packages: {
      graphql: {
        from: '16.0.0',
        lastMajor: 17,
        files: ['execution/execute.js', 'execution/execute.mjs', 'index.mjs', '__dev__/index.mjs'],
      },
    },
    // An operation that has started is too late to trace, but parsing or validation nearly always comes first.
    channels: ['parse', 'validate', 'execute'].map((step) => `tracing:graphql:${step}:start`),
    official: ['graphql'],
  },
  kafkajs: {
    call: 'instrumentKafkajs',
    packages: { kafkajs: { from: '2.0.0', lastMajor: 2, files: ['index.js'] } },
    official: ['kafkajs'],
  },
  pino: {
    call: 'instrumentPino',
    packages: { pino: { from: '8.0.0', lastMajor: 10, files: ['pino.js'] } },
    official: ['pino'],
  },
  winston: {
    call: 'instrumentWinston',
    packages: { winston: { from: '3.3.3', lastMajor: 3, files: ['lib/winston.js'] } },
    official: ['winston'],
  },
  koa: {
    call: 'instrumentKoa',
    packages: { koa: { from: '2.13.0', lastMajor: 3, files: ['lib/application.js'] } },
    official: ['koa'],
  },
  hono: {
    call: 'instrumentHono',
    packages: {
      hono: {
        from: '4.0.0',
        lastMajor: 5,
        files: ['dist', 'dist/cjs'].flatMap((folder) =>
          ['index', 'hono', 'preset/tiny', 'preset/quick'].map((name) => `${folder}/${name}.js`),
        ),
      },
    },
    official: [],
  },
  undici: {
    call: 'instrumentUndici',
    packages: { undici: { from: '5.0.0', lastMajor: 8, files: ['index.js'] } },
    official: [],
  },
  nest: {
    call: 'instrumentNest',
    packages: { '@nestjs/core': { from: '10.0.0', lastMajor: 12, files: ['index.js'] } },
    official: ['nestjs-core'],
  },
} as const satisfies Record<string, Library>;

export type LibraryName = keyof typeof LIBRARIES;
