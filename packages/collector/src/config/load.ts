import { readFileSync } from 'node:fs';
import { messageOf, printable } from '@spanlight/common';
import { LineCounter, parseDocument } from 'yaml';
import { ConfigError, maskVariables, Place } from './place.ts';
import { type Config, readConfig } from './schema.ts';

const MAX_FILE_BYTES = 1024 * 1024;

/** A config file begins with ASCII, so a zero byte gives away UTF-16 that has no byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

function decode(file: string, bytes: Uint8Array): string {
  if (bytes.length > MAX_FILE_BYTES) throw new ConfigError(`${file} is larger than 1 MiB`);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
  // A comment in a legacy code page does no harm; a value in one would be misread.
  const damaged = text.split('\n').findIndex((line) => /[\ufffd\0]/.test(line.replace(/(^|\s)#.*/, '')));
  if (damaged >= 0)
    throw new ConfigError(`${file}:${damaged + 1}: this is not UTF-8 or UTF-16. Save it as UTF-8`);
  return text;
}

/** The parser ends some messages with the text at fault, which may be a secret. */
function withoutExcerpt(message: string): string {
  return message.replace(/(?<=\w): .*|(?<=escape sequence) .*/s, '');
}

/** Reads YAML or JSON. A `ConfigError` lists all that is wrong with it. */
export function parseConfig(file: string, bytes: Uint8Array, environment = process.env): Config {
  const lines = new LineCounter();
  const text = maskVariables(decode(file, bytes));
  // Not pretty: an excerpt of the file could show a secret.
  const document = parseDocument(text, { lineCounter: lines, prettyErrors: false });
  // A tag such as `!env TOKEN` would be passed over, and leave the word as the value.
  const unknownTags = document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED');
  const problems = [...document.errors, ...unknownTags].slice(0, 1).map((error) => {
    const { pos } = error;
    const message =
      error.code === 'TAG_RESOLVE_FAILED'
        ? 'A value that begins with ! needs quotes'
        : withoutExcerpt(error.message);
    const { line, col } = lines.linePos(pos[0]);
    const hint = text.includes('\u00a0')
      ? '. The file has no-break spaces, which do not count as spaces'
      : '';
    return `${file}:${line}:${col}: this is not valid YAML or JSON: ${message}${hint}`;
  });
  if (document.contents === null && problems.length === 0)
    problems.push(`${file} is empty. For the defaults, leave out --config`);
  try {
    const root = new Place({ file, document, lines, environment, problems }, '', document.contents, 0);
    const config = problems.length === 0 ? readConfig(root) : undefined;
    if (config !== undefined && problems.length === 0) return config;
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    problems.push(error.message);
  }
  throw new ConfigError(problems.map(printable).join('\n'));
}

/** Without a file, the defaults. */
export function loadConfig(file: string | undefined): Config {
  let bytes = Buffer.from('{}');
  try {
    if (file !== undefined) bytes = readFileSync(file);
  } catch (error) {
    throw new ConfigError(`The config file cannot be read: ${messageOf(error)}`);
  }
  return parseConfig(file ?? 'defaults', bytes);
}
