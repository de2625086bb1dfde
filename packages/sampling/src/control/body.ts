import type { IncomingMessage } from 'node:http';
import { messageOf } from '@spanlight/common';
import { readText } from '../read-text.ts';
import { Refusal } from './access.ts';

const MAX_BODY_BYTES = 64 * 1024;

/** The JSON of a request, whatever its content type says. `parsed` is what a framework made of the body. */
export async function jsonOf(request: IncomingMessage, parsed: unknown): Promise<unknown> {
  const tooLarge = new Refusal(413, `The body is larger than ${MAX_BODY_BYTES} bytes`);
  if (Number(request.headers['content-length']) > MAX_BODY_BYTES) throw tooLarge;
  const text = request.readableEnded
    ? recover(request, parsed)
    : await readText(request, MAX_BODY_BYTES, tooLarge);
  if (Buffer.byteLength(text) > MAX_BODY_BYTES) throw tooLarge;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal(400, `The body is not JSON: ${messageOf(error)}`);
  }
}

/** The text of a body that a parser has consumed. */
function recover(request: IncomingMessage, parsed: unknown): string {
  if (typeof parsed === 'string') return parsed;
  if (parsed instanceof Uint8Array) return new TextDecoder().decode(parsed);
  if (parsed === undefined)
    throw new Refusal(400, 'The body is empty, or was read before it reached the handler');
  const isForm = request.headers['content-type']?.includes('x-www-form-urlencoded');
  if (!isForm || 'samplerType' in Object(parsed)) return JSON.stringify(parsed);

  // curl calls its JSON a form, which a form parser reads as one field without a value. Rules have text in
  // them, which it may have changed.
  const [field, ...others] = Object.entries(parsed ?? {});
  if (field?.[1] === '' && others.length === 0 && !field[0].includes('"rules"')) return field[0];
  throw new Refusal(415, 'The body was read as a form; send it with Content-Type: application/json');
}
