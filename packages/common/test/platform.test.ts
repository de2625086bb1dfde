import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import * as browser from '../src/platform/browser.ts';

const node = await vi.importActual('../src/platform/node.ts');

afterEach(() => vi.useRealTimers());

test('both platforms have the same names', () => {
  expect(Object.keys(browser).sort()).toEqual(Object.keys(node).sort());
});

test.each(['utf8', 'latin1', 'hex', 'base64'] as const)(
  'both turn bytes into %s and back alike',
  (encoding) => {
    fc.assert(
      fc.property(fc.uint8Array(), fc.nat(3), (bytes, start) => {
        const text = node.bytesToText(bytes, encoding, start);
        expect(browser.bytesToText(bytes, encoding, start)).toBe(text);
        expect([...browser.textToBytes(text, encoding)]).toEqual([...node.textToBytes(text, encoding)]);
        expect(browser.isUtf8(bytes)).toBe(node.isUtf8(bytes));
      }),
    );
  },
);

test.each(['', 'plain', '\ufeffé😀', 'lone \ud800'])('both write %j as the same UTF-8', (text) => {
  const write = (platform) => {
    const bytes = platform.allocateBytes(2 + platform.utf8Length(text)).fill(0);
    return [platform.writeUtf8(bytes, text, 2), platform.isUtf8(bytes), ...bytes];
  };
  expect(write(browser)).toEqual(write(node));
});

test.each([
  ['Node', node],
  ['a browser', browser],
])("an application's fake timers stop no clock or timer in %s", async (_, platform) => {
  vi.useFakeTimers({ now: 0 });
  const cancelled = vi.fn();
  const started = platform.monotonicMillis();
  platform.clearTimer(platform.setTimer(cancelled, 1));
  await new Promise((resolve) => platform.setTimer(resolve, 5));
  await new Promise((resolve) => platform.onNextTurn(resolve));
  expect(platform.monotonicMillis()).toBeGreaterThan(started);
  expect(platform.epochMillis()).toBeGreaterThan(1e12);
  expect(cancelled).not.toHaveBeenCalled();
});
