import type { TokenKind } from './sql-tokens.ts';

/** The limit of the conventions. */
const MAX_LENGTH = 255;

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const WRITES = words('INSERT UPDATE DELETE MERGE');
const DEFINITIONS = words('CREATE ALTER DROP');
const OBJECTS = words('TABLE INDEX VIEW SCHEMA DATABASE SEQUENCE FUNCTION PROCEDURE TRIGGER TYPE EXTENSION');
const TARGET_FOLLOWS = words('UPDATE CALL TRUNCATE COPY');
const HAVE_SOURCES = words('SELECT UPDATE DELETE');
const HAVE_DESTINATION = words('INSERT REPLACE MERGE');
const BEFORE_TARGET = words('IF NOT EXISTS ONLY LATERAL TABLE IGNORE LOW_PRIORITY CONCURRENTLY');
const END_OF_SOURCES = words(
  'WHERE GROUP ORDER LIMIT WINDOW SET RETURNING UNION EXCEPT INTERSECT FOR INTO UPDATE',
);

/** A statement, or what stands in one pair of brackets. */
interface Level {
  verb: string | undefined;
  inSources: boolean;
}

/** Builds a `db.query.summary` from tokens: the operations and their targets, in order. */
export class Summary {
  private readonly parts: string[] = [];
  private readonly outer: Level[] = [];
  private level: Level = { verb: undefined, inSources: false };
  private expected: 'operation' | 'object' | 'target' | 'dot' | 'rest of target' | undefined = 'operation';
  private previous = '';

  take(kind: TokenKind, text: string): void {
    if (kind === 'space') return;
    const token = kind === 'word' ? text.toUpperCase() : kind === 'symbol' ? text : '';
    if (kind === 'symbol') this.takeSymbol(text);
    else if (kind === 'literal') this.expected = undefined;
    else this.takeWord(token, text);
    this.previous = token;
  }

  toString(): string {
    let length = -1;
    return this.parts
      .filter((part) => {
        length += part.length + 1;
        return length <= MAX_LENGTH;
      })
      .join(' ');
  }

  private takeSymbol(symbol: string): void {
    const { expected } = this;
    this.expected = undefined;
    if (symbol === '.' && expected === 'dot') this.expected = 'rest of target';
    else if (symbol === ',' && this.level.inSources) this.expected = 'target';
    else if (symbol === ')' || symbol === ']') this.level = this.outer.pop() ?? this.level;
    else if (symbol === '(' || symbol === '[' || symbol === ';') {
      if (symbol === ';') this.expected = 'operation';
      else this.outer.push(this.level);
      this.level = { verb: undefined, inSources: false };
    }
  }

  /** `word` is in upper case, and empty for a quoted name. */
  private takeWord(word: string, text: string): void {
    const { expected, level, parts, previous } = this;
    this.expected = undefined;
    if (expected === 'rest of target') {
      parts[parts.length - 1] += `.${text}`;
      this.expected = 'dot';
    } else if (previous === '.') {
      // A column may have the name of a keyword.
    } else if (this.isOperation(word, expected === 'operation')) {
      parts.push(text);
      level.verb = word;
      level.inSources = false;
      if (DEFINITIONS.has(word)) this.expected = 'object';
      else if (TARGET_FOLLOWS.has(word)) this.expected = 'target';
    } else if (expected === 'object') {
      if (OBJECTS.has(word)) parts.push(text);
      this.expected = OBJECTS.has(word) ? 'target' : 'object';
    } else if (expected === 'target') {
      if (!BEFORE_TARGET.has(word)) parts.push(text);
      this.expected = BEFORE_TARGET.has(word) ? 'target' : 'dot';
    } else if (word === 'FROM' && previous !== 'DISTINCT' && HAVE_SOURCES.has(level.verb ?? '')) {
      level.inSources = true;
      this.expected = 'target';
    } else if (word === 'JOIN' || (word === 'INTO' && HAVE_DESTINATION.has(level.verb ?? ''))) {
      this.expected = 'target';
    } else if (END_OF_SOURCES.has(word)) level.inSources = false;
  }

  private isOperation(word: string, isFirst: boolean): boolean {
    if (isFirst) return word !== '' && word !== 'WITH';
    // Elsewhere these words are parts of clauses, such as FOR UPDATE and ON DELETE.
    return word === 'SELECT' || (WRITES.has(word) && (this.previous === '(' || this.previous === ')'));
  }
}
