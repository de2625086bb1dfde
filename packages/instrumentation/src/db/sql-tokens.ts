export type Dialect = 'postgresql' | 'mysql';

/** A comment is a `space`. A `name` is a quoted identifier. */
export type TokenKind = 'space' | 'literal' | 'word' | 'name' | 'symbol';

type FindEnd = (sql: string, from: number, start: string) => number;

interface Rule {
  readonly kind: TokenKind;
  /** The characters with which it can begin, so that most rules are never tried. */
  readonly first: RegExp;
  readonly start: RegExp;
  /** For a token that goes on after `start`. */
  readonly findEnd: FindEnd | undefined;
}

const rule = (kind: TokenKind, first: RegExp, start: RegExp, findEnd?: FindEnd): Rule => ({
  kind,
  first,
  start,
  findEnd,
});

/** What a backslash does in a quoted token. In plain strings that depends on a setting of the server. */
type Backslash = 'escapes' | 'ordinary' | 'unknown';

function closingQuote(backslash: Backslash): FindEnd {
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

const SPACE = rule('space', /\s/, /[ \t-\r]+/y);
const UNQUOTED = [
  // Letters belong to a number, for the sake of 0xFF, 0b1, 1_000 and 1e-9.
  rule('literal', /[\d.]/, /\.?\d(?:[eE][+-]\d|[\w.])*/y),
  rule('literal', /[tf]/i, /(?:true|false)(?![\w$\x80-\uffff])/iy),
  rule('word', /[\w$\x80]/, /[\w$\x80-\uffff]+/y),
];

const NOT_ASCII = 0x80;

/** Of the rules for a character, the first that matches wins. If none does, the character is a symbol. */
function byFirstCharacter(...rules: Rule[]): Rule[][] {
  return Array.from({ length: NOT_ASCII + 1 }, (_, code) =>
    rules.filter(({ first }) => first.test(String.fromCharCode(code))),
  );
}

const RULES: Record<Dialect, Rule[][]> = {
  postgresql: byFirstCharacter(
    SPACE,
    rule('space', /-/, /--[^\n\r]*/y),
    rule('space', /\//, /\/\*/y, afterNestedComment),
    rule('literal', /e/i, /e'/iy, closingQuote('escapes')),
    rule('literal', /[bnxu']/i, /(?:[bnx]|u&)?'/iy, closingQuote('unknown')),
    rule('literal', /\$/, /\$(?:[a-zA-Z_\x80-\uffff][\w\x80-\uffff]*)?\$/y, after),
    rule('symbol', /\$/, /\$\d*/y),
    rule('name', /"/, /"/y, closingQuote('ordinary')),
    ...UNQUOTED,
  ),
  mysql: byFirstCharacter(
    SPACE,
    rule('space', /[#-]/, /(?:#|--(?![!-~\x80-\uffff]))[^\n]*/y),
    // The server runs what is inside such a comment, so its strings may hold the closing mark.
    rule('space', /\//, /\/\*M?!\d*/y),
    rule('space', /\//, /\/\*/y, (sql, from) => after(sql, from, '*/')),
    rule('space', /\*/, /\*\/(?!\*)/y),
    rule('literal', /[bnx'"]/i, /[bnx]?'|"/iy, closingQuote('unknown')),
    rule('name', /`/, /`/y, closingQuote('ordinary')),
    ...UNQUOTED,
  ),
};

/** Splits SQL into tokens in one pass. A token that is never closed runs to the end. */
export function scan(sql: string, dialect: Dialect, take: (kind: TokenKind, text: string) => void): void {
  const rules = RULES[dialect];
  for (let at = 0; at < sql.length; ) {
    let found: TokenKind = 'symbol';
    let end = at + 1;
    for (const { kind, start, findEnd } of rules[Math.min(sql.charCodeAt(at), NOT_ASCII)] as Rule[]) {
      start.lastIndex = at;
      if (!start.test(sql)) continue;
      found = kind;
      end = findEnd?.(sql, start.lastIndex, sql.slice(at, start.lastIndex)) ?? start.lastIndex;
      break;
    }
    take(found, sql.slice(at, end));
    at = end;
  }
}
