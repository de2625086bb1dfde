import { readReply, readResponse, type Signal } from '@spanlight/otlp';
import type { ExportResult } from '@spanlight/sdk';
import { countOption, failure } from '@spanlight/sdk/internal';
import { HttpTransport } from '../transport/http.ts';
import { choiceOption, transportSettings } from '../transport/options.ts';
import { grpcUrl, httpUrl, type OtlpExporterOptions, outputOption } from './options.ts';

/** Takes requests in protobuf to where they go. */
export interface Channel {
  send(request: Uint8Array, signal?: AbortSignal): Promise<ExportResult>;
  close(): void;
}

/** The most that JSON outgrows protobuf by: it spells a control character in six bytes. */
const JSON_EXPANSION = 6;

/** Loads its code with the first request, so that an application pays only for the protocol that it uses. */
function lazyChannel(load: () => Promise<Channel>): Channel {
  let loading: Promise<Channel> | undefined;
  return {
    async send(request, signal): Promise<ExportResult> {
      loading ??= load();
      return (await loading).send(request, signal);
    },
    close: (): void =>
      void loading?.then(
        (channel) => channel.close(),
        () => {},
      ),
  };
}

function openChannel(signal: Signal, options: OtlpExporterOptions): Channel {
  const protocol = choiceOption('protocol', options.protocol, ['http/protobuf', 'http/json', 'grpc']);
  if (options.output !== undefined) {
    const output = outputOption(options.output);
    return lazyChannel(async () => new (await import('./json/lines.ts')).JsonLinesChannel(signal, output));
  }
  if (protocol === 'grpc') {
    const url = grpcUrl(signal, options);
    const settings = transportSettings(url, options);
    return lazyChannel(
      async () => new (await import('../transport/grpc.ts')).GrpcTransport(url, settings, readResponse),
    );
  }
  const contentType = protocol === 'http/json' ? 'application/json' : 'application/x-protobuf';
  const http = new HttpTransport(httpUrl(signal, options), { contentType, readReply }, options);
  if (protocol === 'http/protobuf') return http;
  const { maxRequestBytes = Infinity } = options;
  return lazyChannel(async () => (await import('./json/http.ts')).jsonChannel(signal, http, maxRequestBytes));
}

/** Sends export requests that are already encoded as protobuf, over any protocol or to a file. */
export class OtlpClient implements Channel {
  /** How many requests its user should have in flight at most. */
  readonly concurrency: number;
  /** How many times larger than its protobuf a request may be when it is sent. Splitting is the caller's job. */
  readonly expansion: number;
  private readonly channel: Channel;

  /** Throws, naming the option, if one is wrong. Connects with the first request. */
  constructor(signal: Signal, options: OtlpExporterOptions = {}) {
    const toNetwork = options.output === undefined;
    const concurrency = countOption('concurrency', options.concurrency, 4, 1);
    this.concurrency = toNetwork ? concurrency : 1;
    this.expansion = toNetwork && options.protocol === 'http/json' ? JSON_EXPANSION : 1;
    this.channel = openChannel(signal, options);
  }

  /** One attempt, which never rejects. Without a signal it keeps the process alive until it ends. */
  send(request: Uint8Array, signal?: AbortSignal): Promise<ExportResult> {
    return this.channel.send(request, signal).catch(failure);
  }

  /** Closes the connections, also those with a request under way. */
  close(): void {
    this.channel.close();
  }
}
