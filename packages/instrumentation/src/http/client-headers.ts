import type { ClientRequest } from 'node:http';
import { stoppedWorking } from '../unsupported.ts';
import { linesWithout, type OutgoingHeaders, valueInLines } from './trace-headers.ts';

/**
 * Node renders the head of a request at once when it has an `Expect` header or its headers are an array. The
 * header methods are of no use then, but nothing is sent before the next tick, so the text can still change.
 */
interface RenderedRequest {
  _header: string;
  outputData?: { data: unknown }[];
  outputSize: number;
}

function setRendered(request: RenderedRequest, name: string, value: string): void {
  const { validateHeaderName, validateHeaderValue } = process.getBuiltinModule('node:http');
  validateHeaderName(name);
  validateHeaderValue(name, value);

  const head = request._header;
  const changed = `${linesWithout(head, name).slice(0, -2)}${name}: ${value}\r\n\r\n`;
  request._header = changed;
  const queued = request.outputData?.[0];
  if (queued?.data === head) {
    queued.data = changed;
    request.outputSize += changed.length - head.length;
  }
}

/** The headers of a request that was just constructed. */
export function headersOf(request: ClientRequest): OutgoingHeaders {
  const get = (name: string): string | undefined => request.getHeader(name)?.toString();
  if (!request.headersSent) return { get, set: (name, value) => void request.setHeader(name, value) };

  const rendered = request as unknown as RenderedRequest;
  if (typeof rendered._header !== 'string') {
    stoppedWorking('Requests with an Expect header or an array of headers carry no context', 'no _header');
    return { get, set(): void {} };
  }
  return {
    get: (name) => valueInLines(rendered._header, name),
    set: (name, value) => setRendered(rendered, name, value),
  };
}
