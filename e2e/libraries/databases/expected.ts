// The children of each scenario's span, as `name | db.query.text | error.type`.
// A number at the end of a scenario's name stands for one of three concurrent callers, and is left out here.

const CALLBACK = 'callback';

const REDIS = {
  refused: ['LPUSH | LPUSH name ? | WRONGTYPE'],
  ignored: ['INCR | INCR name | ERR'],
  pipeline: ['PIPELINE GET | GET name; GET other'],
  transaction: ['MULTI | SET name ?; GET name'],
  'refused transaction': ['MULTI | GET name; LPUSH name ? | WRONGTYPE'],
  select: ['SELECT | SELECT 2', 'GET | GET name'],
  subscribe: ['SUBSCRIBE | SUBSCRIBE news'],
  cluster: ['SET | SET key ?'],
};

export const EXPECTED: Record<string, Record<string, string[]>> = {
  pg: {
    connect: [CALLBACK],
    query: ['INSERT users | INSERT INTO users VALUES (?), ($1)'],
    frozen: ['SELECT | SELECT $1::text'],
    'config with callback': ['SELECT | SELECT ?', CALLBACK],
    named: ['SELECT users | SELECT * FROM users', 'SELECT users | SELECT * FROM users'],
    refused: ['SELECT | SELECT $1::int | 22P02'],
    'value as a name': ['SELECT | SELECT nextval($1) | 42P01'],
    duplicate: ['INSERT users | INSERT INTO users VALUES ($1) | 23505'],
    raised: ['DO | DO ? | 23505'],
    ignored: ['SELECT missing | SELECT * FROM missing | 42P01'],
    cursor: ['SELECT generate_series | SELECT * FROM generate_series(?, ?)', CALLBACK],
    'refused cursor': ['SELECT missing | SELECT * FROM missing | 42P01', CALLBACK],
    events: ['SELECT | SELECT ? AS one'],
    shared: ['SELECT | SELECT $1::int', CALLBACK],
    pool: ['SELECT | SELECT $1::int'],
    'pool callback': ['SELECT | SELECT $1::int', CALLBACK],
    nested: ['SELECT | SELECT ?', 'SELECT | SELECT ?', CALLBACK],
    'two copies': ['SELECT | SELECT ?'],
    listeners: ['SET | SET a.b = ?', 'SELECT | SELECT ?', CALLBACK],
    suppressed: [],
    terminated: ['SELECT | SELECT pg_terminate_backend(pg_backend_pid()) | 57P01'],
    checkout: ['SELECT | SELECT ?', CALLBACK],
    unreachable: ['SELECT | SELECT ? | ECONNREFUSED'],
  },
  postgres: {
    query: ['SELECT "pg_class" | SELECT $1::text, ? FROM "pg_class" LIMIT ?'],
    refused: ['SELECT | SELECT ?::int | 22P02'],
    file: ['SELECT | SELECT ?'],
    shared: ['SELECT | SELECT $1::int'],
    transaction: ['begin | begin', 'SELECT | SELECT $1::int', 'commit | commit'],
    cursor: ['SELECT generate_series | SELECT * FROM generate_series(?, ?)', 'SELECT | SELECT ?'],
    'each row': ['SELECT | SELECT ?', CALLBACK],
    unreachable: ['SELECT | SELECT ? | ECONNREFUSED'],
  },
  mysql2: {
    query: ['INSERT users | INSERT INTO users VALUES (?), (?)'],
    frozen: ['SELECT | SELECT ?'],
    duplicate: ['INSERT users | INSERT INTO users VALUES (?) | 1062'],
    'not prepared': ['SELECT | SELECT FROM ? | 1064'],
    prepared: [CALLBACK, 'SELECT users | SELECT ? FROM users', CALLBACK],
    stream: ['SELECT users | SELECT * FROM users'],
    'refused stream': ['SELECT missing | SELECT * FROM missing | 1146', CALLBACK],
    shared: ['SELECT | SELECT ?', CALLBACK],
    'pool callback': ['SELECT | SELECT ?', CALLBACK],
    'closed stream': ['SELECT | SELECT ? | Error', CALLBACK],
    listeners: ['SET | SET @a = ?', 'SELECT | SELECT ?'],
    pool: ['SELECT | SELECT ?'],
    unreachable: ['SELECT | SELECT ? | ECONNREFUSED'],
  },
  ioredis: {
    ...REDIS,
    queued: ['SET | SET name ?'],
    shared: ['GET | GET name', CALLBACK],
    frozen: ['HSET | HSET user ? ?'],
    unknown: ['NONSENSE | NONSENSE ? | ERR'],
    closed: ['GET | GET name | Error'],
    sentinel: ['BLPOP | BLPOP empty ?'],
    automatic: ['GET | GET name'],
    'cluster transaction': REDIS.transaction,
  },
  redis: {
    ...REDIS,
    closed: ['GET | GET name | Error'],
    shared: ['SET | SET name ?'],
    frozen: ['SET | SET name ?'],
    subcommand: ['CLIENT | CLIENT GETNAME'],
    module: ['JSON.GET | JSON.GET name | ERR'],
    sentinel: ['GET | GET absent'],
    pool: ['GET | GET name'],
  },
  mongodb: {
    first: ['delete users'],
    batch: ['insert users'],
    duplicate: ['insert users | 11000'],
    refused: ['nonsense | 59'],
    cursor: ['find users', 'getMore users'],
    pool: ['find users'],
    'second client': ['ping'],
    unreachable: ['mongodb | MongoServerSelectionError'],
  },
};

/** The spans of the calls that the fixtures make outside any scenario. A handshake would show here. */
export const OUTSIDE: Record<string, string[]> = {
  pg: ['create table users'],
  mysql2: ['create table users'],
  ioredis: ['QUIT', 'QUIT'],
};

/** The names of the spans of `same.cjs`. */
export const SAME_CALLS: Record<string, string[]> = {
  pg: ['SELECT pg_class'],
  'pg refused': ['SELECT missing'],
  postgres: ['SELECT pg_class'],
  'postgres refused': ['SELECT missing'],
  mysql2: ['SELECT mysql.db'],
  'mysql2 refused': ['SELECT missing'],
  ioredis: ['SET'],
  'ioredis refused': ['LPUSH'],
  redis: ['SET'],
  'redis refused': ['LPUSH'],
  mongodb: ['find users'],
  'mongodb refused': ['nonsense'],
};
