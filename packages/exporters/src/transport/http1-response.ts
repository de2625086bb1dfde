/** The head of an HTTP/1 response, and as much of its body as came. */
export interface Http1Response {
  readonly status: number;
  readonly reason: string;
  /** By lower-case name. Repeated ones are joined with commas. */
  readonly headers: ReadonlyMap<string, string>;
  /** Undefined if it is too large. Empty if it broke off: the status has said what matters. */
  readonly body: Buffer | undefined;
  /** Whether the connection is fit for another request. */
  readonly keepAlive: boolean;
}

/** For the status line and the headers, and again for all trailers and each chunk's first line. */
const MAX_HEAD_BYTES = 64 * 1024;
const STATUS_LINE = /^HTTP\/1\.(\d) ([1-9]\d\d)(?: (.*))?$/s;
const CHUNK_SIZE = /^([\da-f]{1,12})[ \t]*(?:;.*)?$/is;
const NOTHING: Buffer = Buffer.alloc(0);

type State = 'status' | 'header' | 'body' | 'chunk-size' | 'chunk' | 'chunk-end' | 'trailer';

/** Reads one response, as RFC 9112 frames it, from bytes that may be cut anywhere. */
export class Http1ResponseReader {
  /** Whether any byte has come. */
  hasBegun = false;
  /** What came after the response. */
  surplus: Buffer = NOTHING;
  private state: State = 'status';
  private line = '';
  private lineBudget = MAX_HEAD_BYTES;
  private status = 0;
  private reason = '';
  private readonly headers = new Map<string, string>();
  private lastName = '';
  private keepAlive = false;
  /** One buffer that grows, since a list of parts would let tiny chunks cost far more than the limit. */
  private received = NOTHING;
  private size = 0;
  /** Of the body, or of the current chunk. */
  private bytesLeft = 0;

  constructor(
    private readonly maxBodyBytes: number,
    private readonly method: 'POST' | 'CONNECT' = 'POST',
  ) {}

  /** Gives the response once it is over. Throws if no final status can be read. */
  read(bytes: Buffer): Http1Response | undefined {
    this.hasBegun = true;
    for (let at = 0; at < bytes.length; ) {
      let isOver: boolean;
      if (this.state === 'body' || this.state === 'chunk') {
        const part = bytes.subarray(at, at + this.bytesLeft);
        at += part.length;
        isOver = this.readPart(part);
        if (this.size > this.maxBodyBytes) return this.response(undefined, false);
      } else {
        const newline = bytes.indexOf(0x0a, at);
        const end = newline < 0 ? bytes.length : newline + 1;
        this.line += bytes.toString('latin1', at, end);
        this.lineBudget -= end - at;
        at = end;
        try {
          if (this.lineBudget < 0) throw new Error('the headers of the answer are too long');
          isOver = newline >= 0 && this.readLine();
        } catch (error) {
          return this.brokenOff(error);
        }
      }
      if (!isOver) continue;
      this.surplus = bytes.subarray(at);
      // Bytes beyond the response would be taken for the next one's.
      return this.response(this.body(), this.keepAlive && at === bytes.length);
    }
    return undefined;
  }

  /** The connection has closed, with `error` unless the server ended it. Throws if no final status came. */
  end(error: unknown): Http1Response {
    if (error === undefined && this.bytesLeft === Infinity) return this.response(this.body(), false);
    return this.brokenOff(error ?? new Error('the connection closed without an answer'));
  }

  /** The response without its body, once its status is known. A request that was taken must not be sent again. */
  soFar(): Http1Response | undefined {
    return this.status >= 200 ? this.response(NOTHING, false) : undefined;
  }

  private brokenOff(error: unknown): Http1Response {
    const response = this.soFar();
    if (response === undefined || this.method === 'CONNECT') throw error;
    return response;
  }

  private readPart(part: Buffer): boolean {
    const size = this.size + part.length;
    if (size > this.received.length)
      this.received = Buffer.concat([this.received], Math.max(size, 2 * this.size));
    this.size += part.copy(this.received, this.size);
    this.bytesLeft -= part.length;
    if (this.bytesLeft === 0 && this.state === 'chunk') this.state = 'chunk-end';
    return this.bytesLeft === 0 && this.state === 'body';
  }

  /** Tells whether the response is over. */
  private readLine(): boolean {
    const line = this.line.trimEnd();
    this.line = '';
    if (this.state === 'status') this.readStatus(line);
    else if (this.state === 'chunk-size') this.readChunkSize(line);
    else if (this.state === 'trailer') return line === '';
    else if (this.state === 'chunk-end' && line !== '') throw new Error('a chunk is longer than it said');
    else if (this.state === 'chunk-end') this.state = 'chunk-size';
    else if (line !== '') this.readHeader(line);
    else return this.beginBody();
    return false;
  }

  private readStatus(line: string): void {
    // A server may have ended its last response with a spare line.
    if (line === '') return;
    const match = STATUS_LINE.exec(line);
    if (match === null) throw new Error('the answer is not HTTP/1');
    this.keepAlive = match[1] !== '0';
    this.status = Number(match[2]);
    this.reason = match[3] ?? '';
    this.headers.clear();
    this.state = 'header';
  }

  private readHeader(line: string): void {
    const colon = line.indexOf(':');
    if (/^[ \t]/.test(line)) {
      // Obsolete folding: the line continues the last one.
      this.headers.set(this.lastName, `${this.headers.get(this.lastName) ?? ''} ${line.trim()}`.trimStart());
      return;
    }
    if (colon < 1) {
      this.keepAlive = false;
      return;
    }
    const name = line.slice(0, colon).trimEnd().toLowerCase();
    this.lastName = name;
    const value = line.slice(colon + 1).trimStart();
    const earlier = this.headers.get(name);
    this.headers.set(name, earlier === undefined || earlier === value ? value : `${earlier}, ${value}`);
  }

  private beginBody(): boolean {
    const { status, headers } = this;
    const length = headers.get('content-length');
    const coding = headers.get('transfer-encoding');
    if (/\bclose\b/i.test(headers.get('connection') ?? '')) this.keepAlive = false;
    // Two framings at once mean that something on the way is confused.
    if (coding !== undefined && length !== undefined) this.keepAlive = false;
    if (status < 200) {
      // An interim response; the real one follows.
      this.state = 'status';
    } else if (status === 204 || status === 304 || this.method === 'CONNECT') {
      return true;
    } else if (coding !== undefined && /\bchunked$/i.test(coding)) {
      this.state = 'chunk-size';
    } else if (coding !== undefined || length === undefined) {
      this.state = 'body';
      this.bytesLeft = Infinity;
    } else {
      const digits = /^(\d{1,15})(?:[ \t]*,[ \t]*\1)*$/.exec(length)?.[1];
      if (digits === undefined) throw new Error('the answer has no valid Content-Length');
      this.state = 'body';
      this.bytesLeft = Number(digits);
      return this.bytesLeft === 0;
    }
    return false;
  }

  private readChunkSize(line: string): void {
    const digits = CHUNK_SIZE.exec(line)?.[1];
    if (digits === undefined) throw new Error('a chunk has no valid size');
    this.bytesLeft = Number.parseInt(digits, 16);
    this.lineBudget = MAX_HEAD_BYTES;
    this.state = this.bytesLeft === 0 ? 'trailer' : 'chunk';
  }

  private body(): Buffer {
    return this.received.subarray(0, this.size);
  }

  private response(body: Buffer | undefined, keepAlive: boolean): Http1Response {
    return { status: this.status, reason: this.reason, headers: this.headers, body, keepAlive };
  }
}
