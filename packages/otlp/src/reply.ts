import { bytesToText } from '@spanlight/common';
import { ProtobufReader } from './protobuf/reader.ts';

/** What the body of a response says. */
export interface Reply {
  readonly rejected?: number | undefined;
  readonly message?: string | undefined;
}

const NOT_OTLP = 'its answer is no OTLP response, so the address may be wrong';

/** Reads an `Export*ServiceResponse`, which is the same for all signals. An empty one is a full success. */
export function readResponse(body: Uint8Array): Reply {
  const reply = { rejected: 0, message: '' };
  try {
    for (const response = new ProtobufReader(body); response.next(); ) {
      if (response.field !== 1) {
        response.skip();
        continue;
      }
      for (const partialSuccess = response.message(); partialSuccess.next(); ) {
        if (partialSuccess.field === 1) reply.rejected = Math.max(0, Number(partialSuccess.int64()));
        else if (partialSuccess.field === 2) reply.message = partialSuccess.string();
        else partialSuccess.skip();
      }
    }
    return reply;
  } catch {
    return { message: NOT_OTLP };
  }
}

/** Reads the message of a `google.rpc.Status`. */
function readStatus(body: Uint8Array): Reply {
  try {
    for (const status = new ProtobufReader(body); status.next(); status.skip())
      if (status.field === 2) return { message: status.string() };
    return {};
  } catch {
    return { message: bytesToText(body) };
  }
}

function readJson(body: Uint8Array, accepted: boolean): Reply {
  const text = bytesToText(body);
  try {
    const { partialSuccess, message } = JSON.parse(text);
    if (!accepted) return { message: typeof message === 'string' ? message : text };
    const { rejectedSpans, rejectedDataPoints, rejectedLogRecords, errorMessage } = partialSuccess ?? {};
    const rejected = Number(rejectedSpans ?? rejectedDataPoints ?? rejectedLogRecords);
    return {
      rejected: Math.max(0, Math.ceil(rejected) || 0),
      message: typeof errorMessage === 'string' ? errorMessage : '',
    };
  } catch {
    return { message: accepted ? NOT_OTLP : text };
  }
}

/** Goes by what the body is, not by what was sent: proxies and gateways answer in formats of their own. */
export function readReply(body: Uint8Array, contentType: string, accepted: boolean): Reply {
  if (body.length === 0) return {};
  if (contentType.includes('protobuf')) return accepted ? readResponse(body) : readStatus(body);
  if (contentType.includes('json') || body[0] === 0x7b) return readJson(body, accepted);
  if (!accepted) return { message: bytesToText(body) };
  // Some backends say "OK" in plain text, while a page means that the URL leads to a user interface.
  return contentType.startsWith('text/plain') && body[0] !== 0x0a ? {} : readResponse(body);
}

/** The content of each length-delimited field with this number. */
function* fields(message: Uint8Array, number: number): Generator<Uint8Array, undefined> {
  for (const reader = new ProtobufReader(message); reader.next(); ) {
    if (reader.field === number) yield reader.bytes();
    else reader.skip();
  }
}

function durationMillis(duration: Uint8Array): number {
  let millis = 0;
  for (const reader = new ProtobufReader(duration); reader.next(); ) {
    if (reader.field === 1) millis += Number(reader.int64()) * 1000;
    else if (reader.field === 2) millis += Number(reader.int64()) / 1e6;
    else reader.skip();
  }
  return Math.max(0, millis);
}

/** The delay in milliseconds of the `RetryInfo` among the details of a `google.rpc.Status`, if there is one. */
export function readRetryDelay(status: Uint8Array): number | undefined {
  try {
    for (const detail of fields(status, 3)) {
      const [type] = fields(detail, 1);
      if (!type || !bytesToText(type).endsWith('/google.rpc.RetryInfo')) continue;
      const [retryInfo] = fields(detail, 2);
      const [delay] = retryInfo ? fields(retryInfo, 1) : [];
      return delay ? durationMillis(delay) : 0;
    }
  } catch {
    // The status code stands without its details.
  }
  return undefined;
}
