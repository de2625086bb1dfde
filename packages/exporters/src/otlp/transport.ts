import { choiceOption, countOption, failure, Lazy } from '@spanlight/common';
import { GRPC_PATHS, readReply, readResponse, type Signal } from '@spanlight/otlp';
import type { ExportResult } from '@spanlight/sdk';
import type { Certificates } from '../transport/certificates.ts';
import { HttpTransport } from '../transport/http.ts';
import { transportSettings } from '../transport/options.ts';
import type { Transport } from '../transport/transport.ts';
import { grpcTarget, httpUrl, type OtlpExporterOptions, outputOption } from './options.ts';

/** Loads its code with the first request, so that an application pays only for the protocol that it uses. */
function lazily(load: () => Promise<Transport>, certificates?: Certificates): Transport {
  const lazy = new Lazy(load);
  return {
    certificates,
    send: (request, signal) =>
      lazy
        .load()
        .then((transport) => transport.send(request, signal))
        .catch(failure),
    close: () => void lazy.loaded().then((transport) => transport?.close()),
  };
}

/** A request is transcoded only when it is sent, so that the outbox holds the smaller protobuf. */
async function asJson(signal: Signal, http: Transport, maxBytes = Infinity): Promise<Transport> {
  const { protobufToJson } = await import('@spanlight/otlp/decode');
  return {
    async send(request, abort): Promise<ExportResult> {
      const body = Buffer.from(protobufToJson(signal, request));
      if (body.length <= maxBytes) return http.send(body, abort);
      return failure(
        new Error(`the request has ${body.length} bytes as JSON, and maxRequestBytes is ${maxBytes}`),
      );
    },
    close: () => http.close(),
  };
}

/** How many requests may be in flight at once. */
export function otlpConcurrency({ concurrency, output }: OtlpExporterOptions): number {
  return Math.min(countOption('concurrency', concurrency, 4, 1), output === undefined ? Infinity : 1);
}

/** Takes requests in protobuf over any protocol, or to a file. Throws, naming the option, if one is wrong. */
export function otlpTransport(signal: Signal, options: OtlpExporterOptions): Transport {
  const protocol = choiceOption('protocol', options.protocol, ['http/protobuf', 'http/json', 'grpc']);
  if (options.output !== undefined) {
    const output = outputOption(options.output);
    return lazily(async () => new (await import('./json-lines.ts')).JsonLinesTransport(signal, output));
  }
  if (protocol === 'grpc') {
    const target = grpcTarget(options);
    const url = new URL(GRPC_PATHS[signal], target.urls[0]);
    const settings = transportSettings(url, options);
    return lazily(
      async () =>
        new (await import('../transport/grpc.ts')).GrpcTransport(url, target, settings, readResponse),
      settings.certificates,
    );
  }
  const contentType = protocol === 'http/json' ? 'application/json' : 'application/x-protobuf';
  const http = new HttpTransport(httpUrl(signal, options), { contentType, readReply }, options);
  return protocol === 'http/json'
    ? lazily(() => asJson(signal, http, options.maxRequestBytes), http.certificates)
    : http;
}
