import { Cache } from './cache.ts';
import { Summary } from './sql-summary.ts';
import { type Dialect, scan } from './sql-tokens.ts';
import type { Database, Operation } from './telemetry.ts';

/** How much of a query is read. */
export const MAX_QUERY_LENGTH = 16_384;

export interface Sanitized {
  /** The query with `?` for each literal, and one space for each run of comments and white space. */
  readonly text: string;
  readonly summary: string;
}

export function sanitize(sql: string, dialect: Dialect): Sanitized {
  const parts: string[] = [];
  const summary = new Summary();
  scan(sql.slice(0, MAX_QUERY_LENGTH), dialect, (kind, text) => {
    summary.take(kind, text);
    if (kind !== 'space') parts.push(kind === 'literal' ? '?' : text);
    else if (parts.at(-1) !== ' ') parts.push(' ');
  });
  return { text: parts.join('').trim(), summary: summary.toString() };
}

interface Statement extends Sanitized {
  /** Where it ran last. Most applications have one database, so this is all that they ever look up. */
  database: Database | undefined;
  operation: Operation | undefined;
}

/** Returns a function that describes a query, and remembers the recent ones. */
export function sqlOperations(dialect: Dialect): (database: Database, sql: unknown) => Operation {
  const statements = new Cache<Statement>(1_000_000);
  return (database, sql) => {
    if (typeof sql !== 'string') return database.query('', '');
    const isWhole = sql.length <= MAX_QUERY_LENGTH;
    let statement = isWhole ? statements.get(sql) : undefined;
    if (statement === undefined) {
      const { text, summary } = sanitize(sql, dialect);
      statement = { text, summary, database: undefined, operation: undefined };
      if (isWhole) statements.keep(sql, statement);
    }
    if (statement.database !== database) {
      statement.database = database;
      statement.operation = database.query(statement.summary, statement.text);
    }
    return statement.operation as Operation;
  };
}
