import type { ClientRequest } from 'node:http';

/**
 * Node renders the head of a request at once when it has an `Expect` header or its headers are an array. The
 * header methods are of no use then, but nothing is sent before the next tick, so the text can still change.
 */
interface RenderedRequest {
  _header?: unknown;
  outputData?: { data: unknown }[];
  outputSize: number;
}

function isLineOf(name: string, line: string): boolean {
  return line.toLowerCase().startsWith(`${name.toLowerCase()}:`);
}

export function hostOf(request: ClientRequest): string {
  const { _header: head } = request as unknown as RenderedRequest;
  const host = request.getHeader('host');
  if (typeof host === 'string') return host;
  const line = typeof head === 'string' ? head.split('\r\n').find((one) => isLineOf('host', one)) : undefined;
  if (line !== undefined) return line.slice('host:'.length).trim();
  return request.host.includes(':') ? `[${request.host}]` : request.host;
}

/** Sets a header of a request that was just constructed, replacing any of that name. */
export function setHeader(request: ClientRequest, name: string, value: string): void {
  if (!request.headersSent) {
    request.setHeader(name, value);
    return;
  }
  const rendered = request as unknown as RenderedRequest;
  const head = rendered._header;
  if (typeof head !== 'string') return;
  const { validateHeaderName, validateHeaderValue } = process.getBuiltinModule('node:http');
  validateHeaderName(name);
  validateHeaderValue(name, value);

  const lines = head.split('\r\n').filter((line) => line !== '' && !isLineOf(name, line));
  const changed = [...lines, `${name}: ${value}`, '', ''].join('\r\n');
  rendered._header = changed;
  const queued = rendered.outputData?.[0];
  if (queued?.data === head) {
    queued.data = changed;
    rendered.outputSize += changed.length - head.length;
  }
}
