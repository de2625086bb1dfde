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
function readStatus(body: Buffer): Reply {
  try {
    for (const status = new ProtobufReader(body); status.next(); status.skip())
      if (status.field === 2) return { message: status.string() };
    return {};
  } catch {
    return { message: body.toString() };
  }
}

function readJson(body: Buffer, accepted: boolean): Reply {
  const text = body.toString();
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
export function readReply(body: Buffer, contentType: string, accepted: boolean): Reply {
  if (body.length === 0) return {};
  if (contentType.includes('protobuf')) return accepted ? readResponse(body) : readStatus(body);
  if (contentType.includes('json') || body[0] === 0x7b) return readJson(body, accepted);
  if (!accepted) return { message: body.toString() };
  // Some backends say "OK" in plain text, while a page means that the URL leads to a user interface.
  return contentType.startsWith('text/plain') && body[0] !== 0x0a ? {} : readResponse(body);
}
