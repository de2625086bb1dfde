export type Dialect = 'postgresql' | 'mysql';

/** A comment is a `space`. A `name` is a quoted identifier. */
export type TokenKind = 'space' | 'literal' | 'word' | 'name' | 'symbol';

type Rule = readonly [
  kind: TokenKind,
  start: RegExp,
  findEnd?: (sql: string, from: number, start: string) => number,
];

/** What a backslash does in a quoted token. In plain strings that depends on a setting of the server. */
type Backslash = 'escapes' | 'ordinary' | 'unknown';

function closingQuote(backslash: Backslash): Rule[2] {
  return (sql, from, start) => {
    const quote = start.at(-1);
    for (let at = from; at < sql.length; at++) {
      if (sql[at] === '\\' && backslash !== 'ordinary') {
        // The string may end here or go on, so all that follows may be part of one.
        if (sql[++at] === quote && backslash === 'unknown') break;
      } else if (sql[at] === quote && sql[++at] !== quote) return at;
    }
    return sql.length;
  };
}

function after(sql: string, from: number, closing: string): number {
  const at = sql.indexOf(closing, from);
  return at < 0 ? sql.length : at + closing.length;
}

function afterNestedComment(sql: string, from: number): number {
  let at = from;
  for (let depth = 1; depth > 0 && at < sql.length; at++) {
    const change = sql.startsWith('/*', at) ? 1 : sql.startsWith('*/', at) ? -1 : 0;
    if (change !== 0) at++;
    depth += change;
  }
  return at;
}

const SPACE: Rule = ['space', /[ \t-\r]+/y];
// Letters belong to it, for the sake of 0xFF, 0b1, 1_000 and 1e-9.
const NUMBER: Rule = ['literal', /\.?\d(?:[eE][+-]\d|[\w.])*/y];
const BOOLEAN: Rule = ['literal', /(?:true|false)(?![\w$\x80-\uffff])/iy];
const WORD: Rule = ['word', /[\w$\x80-\uffff]+/y];
const SYMBOL: Rule = ['symbol', /./sy];

/** The first rule that matches wins. */
const RULES: Record<Dialect, readonly Rule[]> = {
  postgresql: [
    SPACE,
    ['space', /--[^\n\r]*/y],
    ['space', /\/\*/y, afterNestedComment],
    ['literal', /e'/iy, closingQuote('escapes')],
    ['literal', /(?:[bnx]|u&)?'/iy, closingQuote('unknown')],
    ['literal', /\$(?:[a-zA-Z_\x80-\uffff][\w\x80-\uffff]*)?\$/y, after],
    ['symbol', /\$\d*/y],
    ['name', /"/y, closingQuote('ordinary')],
    NUMBER,
    BOOLEAN,
    WORD,
    SYMBOL,
  ],
  mysql: [
    SPACE,
    ['space', /(?:#|--(?![!-~\x80-\uffff]))[^\n]*/y],
    // The server runs what is inside such a comment, so its strings may hold the closing mark.
    ['space', /\/\*M?!\d*/y],
    ['space', /\/\*/y, (sql, from) => after(sql, from, '*/')],
    ['space', /\*\/(?!\*)/y],
    ['literal', /[bnx]?'|"/iy, closingQuote('unknown')],
    ['name', /`/y, closingQuote('ordinary')],
    NUMBER,
    BOOLEAN,
    WORD,
    SYMBOL,
  ],
};

/** Splits SQL into tokens in one pass. A token that is never closed runs to the end. */
export function scan(sql: string, dialect: Dialect, take: (kind: TokenKind, text: string) => void): void {
  for (let at = 0; at < sql.length; ) {
    for (const [kind, start, findEnd] of RULES[dialect]) {
      start.lastIndex = at;
      if (!start.test(sql)) continue;
      const end = findEnd?.(sql, start.lastIndex, sql.slice(at, start.lastIndex)) ?? start.lastIndex;
      take(kind, sql.slice(at, end));
      at = end;
      break;
    }
  }
}
