import { baggageEntryMetadataFromString, propagation, ROOT_CONTEXT } from '@spanlight/api';
import { W3CBaggagePropagator } from '@spanlight/propagators';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { baggageOf, injected, passedOn, withBaggage } from './support.ts';

const propagator = new W3CBaggagePropagator();
const extracted = (baggage) => propagator.extract(ROOT_CONTEXT, { baggage });
const received = (baggage) => propagation.getBaggage(extracted(baggage));
const sent = (baggage) => injected(propagator, propagation.setBaggage(ROOT_CONTEXT, baggage)).baggage;
const list = (count) => Array.from({ length: count }, (_, i) => `k${i}=v`).join(',');

test('round-trips any keys and values', () => {
  fc.assert(
    fc.property(
      fc.dictionary(fc.string({ unit: 'binary', minLength: 1 }), fc.string({ unit: 'binary' })),
      (values) => {
        const context = propagator.extract(ROOT_CONTEXT, injected(propagator, withBaggage(values)));
        expect(baggageOf(context)).toEqual(values);
        for (const [key, value] of Object.entries(values)) {
          expect(propagation.getBaggage(context).getEntry(key)).toEqual({ value });
        }
      },
    ),
  );
});

test.each([
  [' a \t= 1 ,\tb=2 ', { a: '1', b: '2' }],
  ['a=x=y==', { a: 'x=y==' }],
  ['a=', { a: '' }],
  ['a=1+2%20%2C', { a: '1+2 ,' }],
  ['a=%ff%41,b=100%', { a: '\ufffdA', b: '100%' }],
  ['a=1,a=2', { a: '2' }],
  [['a=1', 'b=2'], { a: '1', b: '2' }],
])('reads %j', (header, values) => {
  expect(baggageOf(extracted(header))).toEqual(values);
  expect(received(header).getEntry('a').value).toBe(values.a);
  expect(received(header).getEntry('missing')).toBeUndefined();
});

test.each(['', 'novalue', '=1', 'two words=1', 'c=\u0000', 'c;p=1', `c=${'x'.repeat(9000)}`])(
  'one bad member costs only itself (%#)',
  (bad) => {
    expect(passedOn(propagator, { baggage: `a=1,${bad},b=2` })).toEqual({ baggage: 'a=1,b=2' });
  },
);

test('without a valid member the context is unchanged', () => {
  expect(extracted(',;,=')).toBe(ROOT_CONTEXT);
});

test('a sloppy value is sent on properly encoded', () => {
  expect(passedOn(propagator, { baggage: 'a=100%' }).baggage).toBe('a=100%25');
  expect(passedOn(propagator, { baggage: 'a="b c"' }).baggage).toBe('a=%22b%20c%22');
});

test('properties are kept as metadata', () => {
  expect(String(received('a=1;p;q=2').getEntry('a').metadata)).toBe('p;q=2');
  expect(sent(received('a=1 ; p ; q=2').setEntry('b', { value: '2' }))).toBe('a=1;p;q=2,b=2');
});

test('metadata cannot forge a member or a header', () => {
  const metadata = baggageEntryMetadataFromString('ok=1;x,admin=true;y\r\nhost: z');
  expect(sent(propagation.createBaggage({ a: { value: '1', metadata } }))).toBe('a=1;ok=1');
});

test('received baggage is immutable, and changes to it are sent', () => {
  const baggage = received('a=1,b=2,c=3');
  expect(sent(baggage.removeEntry('a'))).toBe('b=2,c=3');
  expect(sent(baggage.removeEntries('a', 'c'))).toBe('b=2');
  expect(sent(baggage.clear())).toBeUndefined();
  expect(sent(baggage)).toBe('a=1,b=2,c=3');
});

test('a key named __proto__ is a key like any other', () => {
  expect(received('__proto__ = 1').getAllEntries()).toEqual([['__proto__', { value: '1' }]]);
});

test('8,192 bytes pass, and no part of a member that exceeds them', () => {
  const full = `a=${'x'.repeat(8190)}`;
  expect(passedOn(propagator, { baggage: `${full},b=1` }).baggage).toBe(full);
  expect(injected(propagator, withBaggage({ a: 'x'.repeat(8191), b: '1' })).baggage).toBe('b=1');
});

test('180 members pass', () => {
  expect(passedOn(propagator, { baggage: list(181) }).baggage).toBe(list(180));
  expect(sent(received(list(180)).setEntry('more', { value: '1' }))).toBe(list(180));
});

test('numbers are sent as text, and lone surrogates as U+FFFD', () => {
  expect(injected(propagator, withBaggage({ a: 1, b: '\ud800', c: {} })).baggage).toBe('a=1,b=%EF%BF%BD');
});
