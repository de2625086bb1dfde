import { PassThrough } from 'node:stream';
import { diag } from '@spanlight/api';
import {
  backoffMillis,
  closestName,
  Lazy,
  parseAddress,
  parseXRayAddress,
  readBody,
  TimeoutError,
  warn,
  withTimeout,
} from '@spanlight/common';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test.each([
  ['db.internal:80', { host: 'db.internal', port: 80 }],
  ['[fe80::1%eth0]:0', { host: 'fe80::1%eth0', port: 0 }],
  ['::1:80', undefined],
  ['host:65536', undefined],
  ['host', undefined],
  ['4318', undefined],
])('the address %s', (text, address) => expect(parseAddress(text)).toEqual(address));

test("a port alone needs a default host, and X-Ray's address is its UDP one", () => {
  expect(parseAddress('4318', 'localhost')).toEqual({ host: 'localhost', port: 4318 });
  expect(parseAddress('nonsense', 'localhost')).toBeUndefined();
  expect(parseXRayAddress('tcp:a:1 udp:b:2')).toEqual({ host: 'b', port: 2 });
  expect(parseXRayAddress('udp:2000')).toEqual({ host: 'udp', port: 2000 });
  expect(parseXRayAddress('a:0')).toBeUndefined();
});

test('the closest name may be far, unless only slips of spelling are allowed', () => {
  const names = ['span-exporters', 'sampler'];
  expect([closestName('smapler', names), closestName('smapler', names, 0)]).toEqual(['sampler', undefined]);
  expect(closestName('SPAN_EXPORTER', names, 0)).toBe('span-exporters');
});

test('a back-off doubles up to its limit, and jitter takes off at most half', () => {
  expect([1, 2, 3, 5000].map((failures) => backoffMillis(failures, 100, 300, 0))).toEqual([
    100, 200, 300, 300,
  ]);
  vi.spyOn(Math, 'random').mockReturnValue(0);
  expect(backoffMillis(2, 100)).toBe(100);
});

test('work is aborted by its timeout or by a signal, and leaves no timer', async () => {
  vi.useFakeTimers();
  const signals = [];
  const hang = (signal) => new Promise(() => signals.push(signal));
  const results = Promise.allSettled([
    withTimeout(10, hang),
    withTimeout(1000, hang, { signal: AbortSignal.abort('stop') }),
    withTimeout(1000, () => 'done'),
  ]);
  await vi.advanceTimersByTimeAsync(10);
  expect(await results).toMatchObject([
    { reason: expect.any(TimeoutError) },
    { reason: 'stop' },
    { value: 'done' },
  ]);
  expect([signals.map(({ aborted }) => aborted), vi.getTimerCount()]).toEqual([[true, true], 0]);
});

test('a lazy value loads once, and only when it is asked to', async () => {
  const create = vi.fn(async () => 'value');
  const lazy = new Lazy(create);
  expect([await lazy.loaded(), create.mock.calls.length]).toEqual([undefined, 0]);
  await Promise.all([lazy.load(), lazy.load()]);
  expect([lazy.current, create.mock.calls.length]).toEqual(['value', 1]);
});

test('a refused body is drained, and one that is cut short rejects', async () => {
  const large = new PassThrough().end('too much');
  await expect(readBody(large, () => JSON.parse('{'))).rejects.toThrow(SyntaxError);
  await expect.poll(() => large.readableEnded).toBe(true);
  await expect(readBody(new PassThrough().destroy(), () => {})).rejects.toThrow('closed early');
});

test('the copies that the build inlines share one rate limit for warnings', async () => {
  const heard = vi.fn();
  diag.setLogger({ error: heard, warn: heard, info: heard, debug: heard, verbose: heard });
  vi.resetModules();
  const copy = await import('@spanlight/common');
  expect(copy.warn).not.toBe(warn);
  warn('topic', 'first');
  copy.warn('topic', 'second');
  expect(heard.mock.calls).toEqual([['first']]);
});
