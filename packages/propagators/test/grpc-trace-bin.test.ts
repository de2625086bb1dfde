import { Metadata } from '@grpc/grpc-js';
import { ROOT_CONTEXT, trace } from '@spanlight/api';
import { GrpcTraceBinPropagator } from '@spanlight/propagators';
import { expect, test } from 'vitest';
import { injected, parentFrom, remote, SPAN_ID, TRACE_ID, withSpanContext } from './support.ts';

const propagator = new GrpcTraceBinPropagator();
const WIRE = `0000${TRACE_ID}01${SPAN_ID}0201`;
const parent = (hex) => parentFrom(propagator, { 'grpc-trace-bin': Buffer.from(hex, 'hex') });

test('writes the 29 bytes as base64, and reads them with or without padding', () => {
  const base64 = Buffer.from(WIRE, 'hex').toString('base64');
  expect(injected(propagator, withSpanContext(remote(3)))).toEqual({ 'grpc-trace-bin': base64 });
  expect(parentFrom(propagator, { 'grpc-trace-bin': base64.replace('=', '') })).toEqual(remote(1));
});

test('writes and reads the metadata of grpc-js, whose usual accessors know only text', () => {
  const metadata = new Metadata();
  propagator.inject(withSpanContext(remote(1)), metadata, {
    set: (into, key, value) => into.set(key, value),
  });
  expect(metadata.get('grpc-trace-bin')).toEqual([Buffer.from(WIRE, 'hex')]);
  const getter = { keys: () => [], get: (from, key) => from.get(key).map(String) };
  expect(trace.getSpanContext(propagator.extract(ROOT_CONTEXT, metadata, getter))).toEqual(remote(1));
});

test('the options may be missing, and later fields are ignored', () => {
  expect(parent(WIRE.slice(0, -4))).toEqual(remote(0));
  expect(parent(`${WIRE}03ffff`)).toEqual(remote(1));
});

test.each([`01${WIRE.slice(2)}`, WIRE.slice(0, -6), `0000${TRACE_ID}05${SPAN_ID}`, '00'.repeat(29)])(
  'refuses %s',
  (hex) => {
    expect(parent(hex)).toBeUndefined();
  },
);
