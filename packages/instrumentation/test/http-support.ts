import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { onTestFinished } from 'vitest';
import { instrumentFetch, instrumentHttp } from '../src/index.ts';
import { recorder } from './recorder.ts';

export function instrumented(options = {}, recording = recorder()) {
  const all = { openTelemetry: recording.openTelemetry, ...options };
  const handles = [instrumentHttp(all), instrumentFetch(all)];
  const disable = () => {
    for (const handle of handles) handle.disable();
  };
  onTestFinished(disable);
  return { ...recording, disable };
}

export async function listen(handler, server = http.createServer()) {
  if (handler) server.on('request', handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const { port } = server.address();
  return { server, port, url: `http://127.0.0.1:${port}` };
}

/** Resolves to the body. */
export function bodyOf(request): Promise<string> {
  return new Promise((resolve, reject) => {
    request.on('error', reject).on('response', (response) => {
      response.toArray().then((chunks) => resolve(chunks.join('')), reject);
    });
  });
}

export const get = (url, options = {}) => bodyOf(http.get(url, options));

/** A client that no instrumentation sees. */
export function sendRaw(port, text) {
  const socket = net.connect(port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => void socket.destroy());
  socket.write(text);
  return socket;
}

export const head = (line, ...headers) =>
  [`${line} HTTP/1.1`, 'Host: shop.test', ...headers, '', ''].join('\r\n');

export const echoHeaders = (request, response) => {
  request.resume().on('end', () => response.end(JSON.stringify(request.headers)));
};
