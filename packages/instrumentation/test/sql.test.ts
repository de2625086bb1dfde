import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Cache } from '../src/db/cache.ts';
import { MAX_QUERY_LENGTH, sanitize } from '../src/db/sql.ts';

describe('the text', () => {
  test.each([
    ["SELECT 'it''s', E'a\\'b', U&'d\\0061', B'01', x'1F', N'n'", 'SELECT ?, ?, ?, ?, ?, ?'],
    ["SELECT $$a'b$$, $tag$ $$ $tag$, $1, a$b$ FROM t1", 'SELECT ?, ?, $1, a$b$ FROM t1'],
    [
      'SELECT 1, 1.5, .5, 5., 1e-9, 0xFF, 0o7, 0b1, 1_000, TRUE, false, NULL',
      `SELECT ${'?, '.repeat(11)}NULL`,
    ],
    ['SELECT "a""1\'" /* a /* b */ c */ FROM -- it\'s\n t', 'SELECT "a""1\'" FROM t'],
    ["SELECT a #> '{b}', 'c\\d', 'e\\\\', f", 'SELECT a #> ?, ?, ?, f'],
    ["SELECT 'C:\\', 'secret'", 'SELECT ?'],
    ["SELECT E'a'\n'b\\' secret'", 'SELECT ? ?'],
    ["SELECT 'never closed", 'SELECT ?'],
  ])('of PostgreSQL: %s', (sql, text) => expect(sanitize(sql, 'postgresql').text).toBe(text));

  test.each([
    [
      "SELECT \"a\"\"b\", 'c\"', _utf8'd', x'1F', 0b1, `e``1'`, ?, :name",
      "SELECT ?, ?, _utf8?, ?, ?, `e``1'`, ?, :name",
    ],
    ["SELECT a # it's\n, b -- it's\n, 1--2 /* /* */ , c", 'SELECT a , b , ?--? , c'],
    ["SELECT /*!50000 'a*/secret' */ b", 'SELECT ? b'],
    ['SELECT \'{\\"a\\":1}\', b', 'SELECT ?, b'],
    ["SELECT 'O\\'Brien', 'secret'", 'SELECT ?'],
  ])('of MySQL: %s', (sql, text) => expect(sanitize(sql, 'mysql').text).toBe(text));
});

test.each([
  [
    'SELECT * FROM users u, shop.orders AS o JOIN "Items" i ON a = b, tags WHERE x IN (1, 2) ORDER BY a, b',
    'SELECT users shop.orders "Items" tags',
  ],
  ['insert into a (x, y) select x, y from b on conflict (x) do update set x = 1, y = 2', 'insert a select b'],
  ['WITH old AS (DELETE FROM a RETURNING *) UPDATE ONLY b SET x = 1 FROM old', 'DELETE a UPDATE b old'],
  ['SELECT extract(year FROM born), a IS DISTINCT FROM b, t.from FROM t FOR UPDATE', 'SELECT t'],
  ['SELECT * FROM (SELECT * FROM a) x, b', 'SELECT SELECT a b'],
  ['CREATE UNIQUE INDEX IF NOT EXISTS i ON t (a)', 'CREATE INDEX i'],
  ['CREATE TABLE t (a int REFERENCES u (a) ON DELETE CASCADE)', 'CREATE TABLE t'],
  ['BEGIN; CALL pay(1); SAVEPOINT s17; COMMIT', 'BEGIN CALL pay SAVEPOINT COMMIT'],
  ["COPY t FROM '/secret'", 'COPY t'],
  ['-- nothing', ''],
])('the summary of %s', (sql, summary) => expect(sanitize(sql, 'postgresql').summary).toBe(summary));

// Only values hold a Z or a 7, so neither may come out.
const value = fc
  .array(fc.constantFrom(...'Z7\'"`\\$ \n;#(', '--', '/*', '*/', '$$', 'é', '😀'))
  .map((parts) => parts.join(''));
const doubled = (quote, prefix = '') =>
  value.map((text) => prefix + quote + text.replaceAll(quote, quote + quote) + quote);
const escaped = (quote, prefix = '') =>
  value.map((text) => prefix + quote + text.replace(/['"\\]/g, '\\$&') + quote);
const number = fc.constantFrom('7', '7.7', '.7', '7.', '7e7', '7E+7', '7.7e-7', '0x7F7', '0b17', '7_777');
const lineComment = (start) => value.map((text) => `${start}${text.replaceAll('\n', '')}\n`);
const blockComment = value.map((text) => `/* ${text.replaceAll('*', '')} */`);
const postgres = [
  escaped("'", 'E'),
  value.map((text) => `$q$${text}$q$`),
  lineComment('--'),
  blockComment.map((text) => `/*${text}Z*/`),
];
const mysql = [lineComment('#'), lineComment('-- '), blockComment];

describe.each([
  ['postgresql', 'standard strings', [...postgres, doubled("'"), doubled("'", 'U&')]],
  ['postgresql', 'backslash escapes', [...postgres, escaped("'")]],
  ['mysql', 'backslash escapes', [...mysql, escaped("'"), escaped('"'), escaped("'", '_utf8')]],
  ['mysql', 'NO_BACKSLASH_ESCAPES', [...mysql, doubled("'"), doubled('"'), doubled("'", 'N')]],
] as const)('%s with %s', (dialect, _, literals) => {
  const glue = fc.constantFrom(',', ' ', '=', '(', ')', ' FROM ', ';', ' a1 ', '||', ' JOIN t ON ');
  const query = fc
    .array(fc.tuple(glue, fc.oneof(number, ...literals)))
    .map((parts) => `SELECT${parts.flat().join('')}`);

  test('no value comes out, wherever the query is cut', () => {
    fc.assert(
      fc.property(query, fc.nat(), (sql, cut) => {
        for (const part of [sql, sql.slice(0, cut % (sql.length + 1))]) {
          const { text, summary } = sanitize(part, dialect);
          expect(text + summary).not.toMatch(/[Z7]/);
        }
      }),
      { numRuns: 500 },
    );
  });

  test('what follows the values is kept, unless a backslash stands before a quote', () => {
    fc.assert(
      fc.property(query, (sql) => {
        fc.pre(!/\\['"]/.test(sql));
        expect(sanitize(`${sql} AS last`, dialect).text).toMatch(/ AS last$/);
      }),
    );
  });
});

test.each(["'", '/*', '(', '$a', '1e', 'SELECT a FROM b;', '\\', '"'])(
  'a huge run of %s gives a bounded result',
  (part) => {
    for (const dialect of ['postgresql', 'mysql'] as const) {
      const { text, summary } = sanitize(part.repeat(1_000_000), dialect);
      expect(text.length).toBeLessThanOrEqual(MAX_QUERY_LENGTH);
      expect(summary.length).toBeLessThanOrEqual(255);
    }
  },
);

test('the cache stays within its capacity', () => {
  const cache = new Cache(10_000);
  const keys = Array.from({ length: 1000 }, (_, i) => String(i).padEnd(1000));
  for (const key of [...keys, 'x'.repeat(10_000)]) cache.keep(key, true);
  expect(keys.filter((key) => cache.get(key)).length).toBeLessThan(10);
  expect(cache.get(keys[999] as string)).toBe(true);
  expect(cache.get('x'.repeat(10_000))).toBeUndefined();
});
