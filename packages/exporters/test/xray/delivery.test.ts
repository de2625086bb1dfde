import { Socket } from 'node:dgram';
import dns from 'node:dns';
import { diag, isValidSpanId, isValidTraceId } from '@spanlight/api';
import { XRayExporter, XRayIdGenerator } from '@spanlight/exporters/xray';
import { BatchSpanProcessor, TraceIdRatioBasedSampler, TracerProvider } from '@spanlight/sdk';
import { afterEach, expect, test, vi } from 'vitest';
import { exporterTo, record, startDaemon } from './support.ts';

const spansOf = (count, attributes = {}) =>
  record((tracer) => {
    for (let i = 0; i < count; i++) tracer.startSpan('work', { attributes }).end();
  });

afterEach(() => vi.restoreAllMocks());

test('a child is sent while its parent is still open', async () => {
  const daemon = await startDaemon();
  const provider = new TracerProvider({
    spanProcessors: [new BatchSpanProcessor(exporterTo(daemon.address))],
  });
  const tracer = provider.getTracer('test');
  const parent = tracer.startActiveSpan('parent', (span) => {
    tracer.startSpan('child').end();
    return span.spanContext();
  });
  await provider.shutdown();
  expect(await daemon.documents(1)).toMatchObject([
    { name: 'child', type: 'subsegment', parent_id: parent.spanId },
  ]);
});

test('a burst does not overflow the receive buffer', async () => {
  const daemon = await startDaemon();
  await exporterTo(daemon.address).export(spansOf(3000));
  expect(new Set((await daemon.documents(3000)).map(({ id }) => id)).size).toBe(3000);
});

test.each(['tcp:127.0.0.1:1 udp:127.0.0.1:PORT', 'udp:127.0.0.1:PORT tcp:127.0.0.1:1', 'localhost:PORT'])(
  'sends to %s',
  async (form) => {
    const daemon = await startDaemon();
    await exporterTo(form.replace('PORT', daemon.port)).export(spansOf(1));
    expect(await daemon.documents(1)).toHaveLength(1);
  },
);

test('resolves the address once', async () => {
  const daemon = await startDaemon();
  const lookup = vi.spyOn(dns.promises, 'lookup');
  const exporter = exporterTo(`localhost:${daemon.port}`);
  for (let i = 0; i < 3; i++) await exporter.export(spansOf(2));
  expect(await daemon.documents(6)).toHaveLength(6);
  expect(lookup).toHaveBeenCalledOnce();
});

test('a name that does not resolve is a retryable failure, and is looked up again', async () => {
  const daemon = await startDaemon();
  vi.spyOn(dns.promises, 'lookup').mockRejectedValueOnce(new Error('ENOTFOUND'));
  const exporter = exporterTo(`localhost:${daemon.port}`);
  expect(await exporter.export(spansOf(1))).toMatchObject({ status: 'failure', retryable: true });
  expect(await exporter.export(spansOf(1))).toEqual({ status: 'success' });
});

test.each([1, 5])('a missing daemon is a retryable failure for %i spans, until it is back', async (count) => {
  const { address, port, close } = await startDaemon();
  await close();
  const exporter = exporterTo(address);
  const result = await exporter.export(spansOf(count));
  expect(result).toMatchObject({ status: 'failure', retryable: true, unreachable: true });
  expect(result.error.message).toMatch(new RegExp(`${address}.*ECONNREFUSED`));

  const daemon = await startDaemon(port);
  expect(await exporter.export(spansOf(count))).toEqual({ status: 'success' });
  expect(await daemon.documents(count)).toHaveLength(count);
});

test('a bounce that comes after the export is reported, and the next export starts afresh', async () => {
  const warn = vi.spyOn(diag, 'warn').mockImplementation(() => {});
  const connect = vi.spyOn(Socket.prototype, 'connect');
  const daemon = await startDaemon();
  const exporter = exporterTo(daemon.address);
  await exporter.export(spansOf(1));
  connect.mock.contexts[0].emit('error', new Error('recvmsg ECONNREFUSED'));
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('did not arrive'));
  expect(await exporter.export(spansOf(1))).toEqual({ status: 'success' });
});

test('its socket does not keep the process alive', async () => {
  const sockets = () => process.getActiveResourcesInfo().filter((type) => type === 'UDPWrap').length;
  const daemon = await startDaemon();
  const before = sockets();
  await exporterTo(daemon.address).export(spansOf(1));
  expect(before).toBeGreaterThan(0);
  expect(sockets()).toBeLessThanOrEqual(before);
});

test('on a system with a lower datagram limit, documents are trimmed to it', async () => {
  const { send } = Socket.prototype;
  vi.spyOn(Socket.prototype, 'send').mockImplementation(function (datagram, done) {
    if (datagram.length <= 9216) send.call(this, datagram, done);
    else done(Object.assign(new Error('too long'), { code: 'EMSGSIZE' }));
  });
  const daemon = await startDaemon();
  const attributes = { a: 'x'.repeat(20_000), b: 'x'.repeat(20_000) };
  expect(await exporterTo(daemon.address).export(spansOf(2, attributes))).toEqual({ status: 'success' });
  expect((await daemon.documents(2)).map(({ metadata }) => metadata.otel.trimmed)).toEqual([true, true]);
});

test('a span that cannot be read costs only itself', async () => {
  const daemon = await startDaemon();
  expect(await exporterTo(daemon.address).export([{}, ...spansOf(1)])).toMatchObject({
    status: 'success',
    rejected: 1,
  });
  expect(await daemon.documents(1)).toHaveLength(1);
});

test('an aborted export stops', async () => {
  const daemon = await startDaemon();
  expect(await exporterTo(daemon.address).export(spansOf(1), AbortSignal.abort())).toEqual({
    status: 'timeout',
  });
});

test('shutdown waits for exports in flight and refuses later ones', async () => {
  const daemon = await startDaemon();
  const exporter = exporterTo(daemon.address);
  const inFlight = exporter.export(spansOf(200));
  expect(await exporter.shutdown()).toEqual({ status: 'success' });
  expect(await inFlight).toEqual({ status: 'success' });
  expect(await exporter.export(spansOf(1))).toEqual({ status: 'failure', error: expect.any(Error) });
  expect(await daemon.documents(200)).toHaveLength(200);
});

test.each([
  { address: 'daemon' },
  { address: 'daemon:70000' },
  { address: 'tcp:daemon:2000' },
  { address: 2000 },
  { annotations: 'a' },
  { maxDatagramBytes: 100 },
])('refuses %j at once, by name', (options) => {
  expect(() => new XRayExporter(options)).toThrow(`${Object.keys(options)[0]} must be`);
});

test('generated trace ids start with the epoch seconds, and stay valid and fair to ratio samplers', () => {
  vi.spyOn(Date, 'now').mockReturnValue(0x6743a1f0 * 1000 + 999);
  const generator = new XRayIdGenerator();
  const ids = Array.from({ length: 2000 }, () => generator.generateTraceId());
  expect(ids.filter((id) => !isValidTraceId(id) || !id.startsWith('6743a1f0'))).toEqual([]);
  expect(new Set(ids).size).toBe(2000);
  expect(isValidSpanId(generator.generateSpanId())).toBe(true);
  const half = new TraceIdRatioBasedSampler(0.5);
  expect(Math.abs(ids.filter((id) => half.shouldSample(undefined, id).decision).length - 1000)).toBeLessThan(
    200,
  );
});
