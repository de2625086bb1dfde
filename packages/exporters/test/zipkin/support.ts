import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { ZipkinExporter } from '@spanlight/exporters/zipkin';
import { InMemorySpanExporter, Resource, SimpleSpanProcessor, TracerProvider } from '@spanlight/sdk';
import { onTestFinished } from 'vitest';

/** An HTTP server on loopback that answers with `statuses` in turn (0: never), and then as Zipkin does. */
export async function startZipkin(...statuses) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const raw = await buffer(request);
    const body = headers['content-encoding'] === 'gzip' ? gunzipSync(raw) : raw;
    requests.push({ method, url, headers, bytes: body.length, text: String(body), spans: JSON.parse(body) });
    const status = statuses.shift() ?? 202;
    if (status !== 0) response.writeHead(status).end(status === 202 ? '' : 'not today');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/api/v2/spans`;
  return {
    url,
    requests,
    spans: () => requests.flatMap(({ spans }) => spans),
    exporter(options = {}) {
      const exporter = new ZipkinExporter({ ...options, url });
      onTestFinished(() => exporter.shutdown());
      return exporter;
    },
  };
}

/** The spans that `work` ends. */
export function record(work, resource = { 'service.name': 'shop' }) {
  const memory = new InMemorySpanExporter();
  const provider = new TracerProvider({
    resource: new Resource(resource),
    spanProcessors: [new SimpleSpanProcessor(memory)],
    spanLimits: { linkCountLimit: 0 },
  });
  work(provider.getTracer('library', '1.2.3', { attributes: { 'library.mode': 'fast' } }));
  return memory.getFinishedSpans();
}
