import { execFileSync } from 'node:child_process';
import { setImmediate } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { enterSpan, SpanKind, SpanStatusCode, trace, withSpan } from '@spanlight/api';
import Bluebird from 'bluebird';
import { expect, test } from 'vitest';
import { tracing } from '../../sdk/test/support/tracing.ts';

test('withSpan ends the span and passes the result on', () => {
  const { tracer, spans } = tracing();
  expect(withSpan(tracer, 'work', { kind: SpanKind.CLIENT }, (span) => trace.getActiveSpan() === span)).toBe(
    true,
  );
  expect(spans()).toMatchObject([
    { name: 'work', kind: SpanKind.CLIENT, status: { code: SpanStatusCode.UNSET } },
  ]);
});

test('withSpan waits for a promise', async () => {
  const { tracer, spans } = tracing();
  const result = withSpan(tracer, 'work', () => setImmediate(42));
  expect(spans()).toEqual([]);
  expect(await result).toBe(42);
  expect(spans()).toHaveLength(1);
});

test('withSpan records a throw and a rejection, and passes them on', async () => {
  const { tracer, spans } = tracing();
  const error = new RangeError('too far');
  const fail = () => {
    throw error;
  };
  expect(() => withSpan(tracer, 'sync', fail)).toThrow(error);
  await expect(withSpan(tracer, 'async', async () => fail())).rejects.toBe(error);
  expect(spans()).toHaveLength(2);
  for (const span of spans()) {
    expect(span.status).toEqual({ code: SpanStatusCode.ERROR, message: 'too far' });
    expect(span.events).toMatchObject([
      { name: 'exception', attributes: { 'exception.type': 'RangeError' } },
    ]);
  }
});

class Cancellable extends Promise {
  #isOriginal = false;
  static of(promise) {
    const made = new Cancellable((resolve) => resolve(promise));
    made.#isOriginal = true;
    return made;
  }
  extra() {
    return this.#isOriginal;
  }
}

/** As generated API clients return: its own constructor, and a `then` that looks elsewhere. */
class Call extends Promise {
  #response;
  constructor(response) {
    super((resolve) => resolve(null));
    this.#response = response;
  }
  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  then(...handlers) {
    return this.#response.then(...handlers);
  }
  extra() {
    return this.#response instanceof Promise;
  }
}

const EXTRA = Symbol('extra');

test.each([
  ['of Bluebird', (work) => Bluebird.resolve(work), (result) => result instanceof Bluebird],
  ['of another realm', runInNewContext('(work) => Promise.resolve(work)'), (result) => 'finally' in result],
  ['with a method', (work) => Object.assign(work, { extra: () => true }), (result) => result.extra()],
  ['with a symbol', (work) => Object.assign(work, { [EXTRA]: true }), (result) => result[EXTRA]],
  ['that is frozen', (work) => Object.freeze(Object.assign(work, { id: 1 })), (result) => result.id === 1],
  ['of a subclass', Cancellable.of, (result) => result.extra()],
  ['with a then of its own', (work) => new Call(work), (result) => result.extra()],
])('withSpan follows a promise %s, which keeps its members', async (_, shape, isWhole) => {
  const { tracer, spans } = tracing();
  const error = new Error('no');
  const kept = withSpan(tracer, 'kept', () => shape(setImmediate(42)));
  const broken = withSpan(tracer, 'broken', () => shape(setImmediate().then(() => Promise.reject(error))));
  expect([isWhole(kept), isWhole(broken), spans()]).toEqual([true, true, []]);
  expect(await Promise.allSettled([kept, broken])).toMatchObject([{ value: 42 }, { reason: error }]);
  expect(spans().map(({ name, status }) => [name, status.code])).toEqual([
    ['kept', SpanStatusCode.UNSET],
    ['broken', SpanStatusCode.ERROR],
  ]);
});

test('withSpan returns a new plain promise, so that its rejection is not taken as handled', () => {
  const promise = Promise.resolve();
  expect(withSpan(tracing().tracer, 'work', () => promise)).not.toBe(promise);
});

test("withSpan leaves a subclass's rejection unhandled, once, unless the caller handles it", () => {
  const program = `
    import { trace, withSpan } from '${new URL('../dist/index.js', import.meta.url)}';
    class Task extends Promise {}
    process.on('unhandledRejection', (reason) => console.log(reason));
    const traced = (work) => withSpan(trace.getTracer('test'), 'work', work);
    const failing = (reason) => traced(() => Task.reject(reason));
    failing('ignored');
    traced(() => failing('nested'));
    failing('caught').catch(() => {});
    Promise.allSettled([failing('settled')]);
    try { await failing('awaited'); } catch {}`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' });
  expect(output).toBe('ignored\nnested\n');
});

// biome-ignore-start lint/suspicious/noThenProperty: a query builder has one
test.each([
  ['a query builder', { then: expect.unreachable, catch() {}, finally() {} }],
  ['a tagged query', { then: expect.unreachable, [Symbol.toStringTag]: 'PrismaPromise' }],
  ['a thenable without a class', Object.assign(Object.create(null), { then: expect.unreachable })],
])('withSpan does not run %s', (_, query) => {
  const { tracer, spans } = tracing();
  expect(withSpan(tracer, 'build', () => query) === query).toBe(true);
  expect(spans()).toMatchObject([{ status: { code: SpanStatusCode.UNSET } }]);
});
// biome-ignore-end lint/suspicious/noThenProperty: a query builder has one

test('using makes a span active for a block and then ends it', () => {
  const { tracer, spans } = tracing();
  {
    using span = enterSpan(tracer, 'outer');
    span.setAttribute('a', 1).addEvent('e').updateName('renamed');
    tracer.startSpan('inner').end();
  }
  const [inner, outer] = spans();
  expect(inner.parentSpanContext).toEqual(outer.spanContext());
  expect([outer.name, outer.attributes, outer.events.length]).toEqual(['renamed', { a: 1 }, 1]);
  expect(trace.getActiveSpan()).toBeUndefined();
});
