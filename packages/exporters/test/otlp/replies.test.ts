import { once } from 'node:events';
import { createServer } from 'node:http';
import { OtlpSpanExporter } from '@spanlight/exporters/otlp';
import { readReply } from '@spanlight/otlp';
import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from '@spanlight/sdk';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { readRefusal } from '../../src/transport/grpc-status.ts';
import { retryAdvice } from '../../src/transport/http-status.ts';

const text = fc.string({ unit: 'binary' });

test('any count of rejected items is read as a whole number', () => {
  fc.assert(
    fc.property(fc.oneof(fc.double(), fc.double().map(String), fc.jsonValue()), (rejectedSpans) => {
      const body = Buffer.from(JSON.stringify({ partialSuccess: { rejectedSpans } }));
      const { rejected = 0 } = readReply(body, 'application/json', true);
      expect(rejected).toBe(Math.abs(Math.trunc(rejected)));
    }),
  );
});

test('any Retry-After gives a delay or none', () => {
  fc.assert(
    fc.property(fc.oneof(text, fc.double().map(String), fc.date().map(String)), (header) => {
      const { retryable, retryAfterMillis = 1 } = retryAdvice(503, header);
      expect([retryable, retryAfterMillis > 0]).toEqual([true, true]);
    }),
  );
});

test('any gRPC message and any bytes as RetryInfo leave the status standing', () => {
  const field = (number, bytes) => Buffer.from([(number << 3) | 2, bytes.length, ...bytes]);
  const type = field(1, Buffer.from('type.googleapis.com/google.rpc.RetryInfo'));
  fc.assert(
    fc.property(text, fc.uint8Array({ maxLength: 24 }), (message, delay) => {
      const details = field(3, Buffer.concat([type, field(2, field(1, delay))]));
      const {
        name,
        retryable,
        retryAfterMillis = 0,
      } = readRefusal({
        'grpc-status': '14',
        'grpc-message': `%${message}`,
        'grpc-status-details-bin': details.toString('base64'),
      });
      expect([name, retryable, retryAfterMillis >= 0]).toEqual(['UNAVAILABLE', true, true]);
    }),
  );
});

async function exportTo(path, answer, options) {
  const server = createServer((request, response) =>
    request.resume().on('end', () => answer(request, response)),
  );
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const memory = new InMemorySpanExporter();
  const provider = new TracerProvider({ spanProcessors: [new SimpleSpanProcessor(memory)] });
  for (const letter of 'abc') provider.getTracer('test').startSpan(letter.repeat(2000)).end();
  await provider.forceFlush();
  const endpoint = `http://127.0.0.1:${server.address().port}${path}`;
  return new OtlpSpanExporter({ endpoint, ...options }).export(memory.getFinishedSpans());
}

test('a key in the path is hidden, also where the server repeats it', async () => {
  const { error } = await exportTo('/receiver/Qm9va3Nob3BLZXktMDEyMzQ1Njc4OQ==', ({ url }, response) =>
    response.writeHead(404).end(`Cannot POST ${url}`),
  );
  const path = '/receiver/[hidden]/v1/traces';
  expect(error.message).toContain(`${path} answered 404 Not Found: Cannot POST ${path}`);
});

test.each([0, 1, 2])('the refusal of part %i of a split export costs only that part', async (refused) => {
  let index = 0;
  const answer = (_, response) => response.writeHead(index++ === refused ? 400 : 200).end();
  expect(await exportTo('', answer, { maxRequestBytes: 3000 })).toEqual({
    status: 'success',
    rejected: 1,
    message: expect.stringContaining('400'),
  });
});
