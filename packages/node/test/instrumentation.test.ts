import { expect, test } from 'vitest';
import { resolveSettings } from '../src/config/settings.ts';

function resolve(list, options = {}, env = {}) {
  const { instrumentation, warnings } = resolveSettings(options, {
    SPANLIGHT_INSTRUMENTATIONS: list,
    ...env,
  });
  const { builtIns, libraries, official } = instrumentation;
  expect('undici' in libraries).toBe('fetch' in builtIns);
  const names = [
    ...Object.keys(builtIns),
    ...Object.keys(libraries).filter((name) => name !== 'undici'),
    ...(official ? ['official'] : []),
  ];
  return { names, libraries, warnings };
}

const ALL = resolve(undefined).names;
const without = (...names) => ALL.filter((name) => !names.includes(name));

test('everything built in is on by default', () => {
  expect(ALL).toEqual(expect.arrayContaining(['http', 'fetch', 'http2', 'runtime', 'pg', 'pino', 'nest']));
  expect(ALL).not.toContain('official');
});

test.each([
  ['http,fetch', ['http', 'fetch']],
  ['none', []],
  ['none,http', ['http']],
  ['all', ALL],
  [' ALL , -Pino ', without('pino')],
  ['-pino,-pg', without('pino', 'pg')],
  ['-pino,all', without('pino')],
  ['official', [...ALL, 'official']],
  ['none,official', ['official']],
  ['pg,official', ['pg', 'official']],
])('SPANLIGHT_INSTRUMENTATIONS=%s', (list, names) => {
  expect(resolve(list)).toMatchObject({ names, warnings: [] });
});

test('an unknown name is reported, and the rest of the list holds', () => {
  expect(resolve('all,-io-redis,-pg')).toMatchObject({
    names: without('pg'),
    warnings: ['"-io-redis" in SPANLIGHT_INSTRUMENTATIONS is ignored: did you mean ioredis?'],
  });
  expect(resolve('cobol').names).toEqual(ALL);
});

test('an option overrides the variable for its own library alone', () => {
  expect(resolve('http,pg', { libraries: { pg: false, pino: true } }).names).toEqual(['http', 'pino']);
  expect(resolve('all', { libraries: false }).names).toEqual(['http', 'fetch', 'http2', 'runtime']);
});

test("a logger's halves come from options first, then from variables", () => {
  const env = { SPANLIGHT_LOG_SENDING: 'false', SPANLIGHT_LOG_CORRELATION: 'false' };
  expect(resolve('all', { libraries: { pino: { logCorrelation: true } } }, env).libraries).toMatchObject({
    pino: { logCorrelation: true, logSending: false },
    winston: { logCorrelation: false, logSending: false },
  });
});

test.each([
  [{ libraries: { postgress: false } }, 'libraries.postgress; use postgres'],
  [{ libraries: { pino: { logSending: 'no' } } }, 'libraries.pino.logSending must be true or false'],
])('%j throws', (options, message) => {
  expect(() => resolveSettings(options, {})).toThrow(message);
});
