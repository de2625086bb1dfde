import { setTimeout as sleep } from 'node:timers/promises';
import type { Certificates } from '../services/index.ts';
import { itemsOf, type OtlpJson, type Signal } from './otlp.ts';

export interface ReceivedRequest {
  readonly signal: Signal;
  readonly protocol: 'http/protobuf' | 'http/json' | 'grpc';
  /** With its query. */
  readonly path: string;
  readonly headers: Readonly<Record<string, unknown>>;
  /** The body after decompression. */
  readonly bytes: Buffer;
  /** The body in OTLP's JSON form, whatever the protocol. */
  readonly body: OtlpJson;
  /** Whether it was answered with success. Only then do its items count as received. */
  accepted: boolean;
}

/** A scripted answer: none, a closed connection, bytes that are not of the protocol, or a response. */
export type Answer =
  | 'hang'
  | 'reset'
  | 'garbage'
  | {
      /** An HTTP status or a gRPC code; success by default. */
      status?: number;
      /** The reason of a refusal or of a partial success. */
      message?: string;
      /** Makes a success partial. */
      rejected?: number;
      /** Response headers, or the trailers of a gRPC refusal, with binary ones in base64. */
      headers?: Record<string, string>;
      /** Replaces the body. */
      body?: string | Uint8Array;
      delayMillis?: number;
    };

export interface ReceiverOptions {
  /** Scripts the answers; undefined means success. `index` counts all requests from 0. */
  answer?: (request: ReceivedRequest, index: number) => Answer | undefined | Promise<Answer | undefined>;
  /** Any free one by default. */
  port?: number;
  tls?: Certificates;
  requireClientCertificate?: boolean;
}

/** What a test receiver remembers. Wait for data with `expect.poll` or `vi.waitFor`. */
export class Recording {
  /** Every request, refused ones too. */
  readonly requests: ReceivedRequest[] = [];
  /** How many connections were made. */
  connections = 0;
  port: number;
  /** May be replaced at any time. */
  answer: ReceiverOptions['answer'];
  private readonly scheme: string;

  constructor(options: ReceiverOptions) {
    this.port = options.port ?? 0;
    this.answer = options.answer;
    this.scheme = options.tls ? 'https' : 'http';
  }

  /** The base URL, without `/v1/traces`. */
  get url(): string {
    return `${this.scheme}://127.0.0.1:${this.port}`;
  }

  /** The accepted spans, flattened by `itemsOf`. */
  spans(): OtlpJson[] {
    return this.items('traces');
  }

  logs(): OtlpJson[] {
    return this.items('logs');
  }

  metrics(): OtlpJson[] {
    return this.items('metrics');
  }

  /** Records a request and decides its answer. A client that left meanwhile has not had its request accepted. */
  protected async receive(
    arrived: Omit<ReceivedRequest, 'accepted'>,
    isGone: () => boolean,
  ): Promise<Answer> {
    const request = { ...arrived, accepted: false };
    const index = this.requests.push(request) - 1;
    const answer = (await this.answer?.(request, index)) ?? {};
    if (typeof answer === 'string') return answer;
    if (answer.delayMillis) await sleep(answer.delayMillis);
    if (answer.delayMillis && isGone()) return 'hang';
    const { status = 0 } = answer;
    request.accepted = status === 0 || (status >= 200 && status < 300);
    return answer;
  }

  private items(signal: Signal): OtlpJson[] {
    return this.requests.flatMap((request) =>
      request.accepted && request.signal === signal ? itemsOf(signal, request.body) : [],
    );
  }
}
