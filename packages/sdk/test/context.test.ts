import { EventEmitter } from 'node:events';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { context, createContextKey, ROOT_CONTEXT } from '@spanlight/api';
import { TracerProvider } from '@spanlight/sdk';
import { expect, test } from 'vitest';

new TracerProvider();
const KEY = createContextKey('request');
const holding = (value) => ROOT_CONTEXT.setValue(KEY, value);
const read = () => context.active().getValue(KEY);

test('concurrent work keeps its own context across await', async () => {
  const work = (id) => context.with(holding(id), () => setTimeout(3 - id).then(read));
  expect(await Promise.all([work(1), work(2)])).toEqual([1, 2]);
  expect(read()).toBeUndefined();
});

test('with passes this and arguments, and restores the context after a throw', () => {
  function describe(suffix) {
    return `${this.name} ${read()} ${suffix}`;
  }
  expect(context.with(holding(1), describe, { name: 'a' }, 'b')).toBe('a 1 b');
  expect(() => context.with(holding(1), () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(read()).toBeUndefined();
});

test('bind fixes the context of a function and of an emitter', () => {
  const bound = context.bind(holding(1), (_a, _b) => read());
  expect([bound(), bound.length]).toEqual([1, 2]);
  const seen = [];
  const emitter = context.bind(holding(2), new EventEmitter()).once('event', () => seen.push(read()));
  expect([emitter.emit('event'), emitter.emit('event'), seen]).toEqual([true, false, [2]]);
});

test('attach holds across await until its scope is disposed, which is safe twice', async () => {
  const outer = context.attach(holding('outer'));
  {
    using inner = context.attach(holding('inner'));
    await setImmediate();
    expect(read()).toBe('inner');
    inner.dispose();
  }
  expect(read()).toBe('outer');
  outer.dispose();
  expect(read()).toBeUndefined();
});

test('attach before the first await of an async function is seen by its caller; after it, it is not', async () => {
  const early = async () => {
    using _scope = context.attach(holding('early'));
    await setImmediate();
  };
  const late = async () => {
    await setImmediate();
    using _scope = context.attach(holding('late'));
    await setImmediate();
  };
  const callerSees = (callee) => context.with(ROOT_CONTEXT, () => callee().then(read));
  expect([await callerSees(early), await callerSees(late)]).toEqual(['early', undefined]);
});
