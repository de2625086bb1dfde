import type { Signal } from '@spanlight/otlp';
import { protobufToJson } from '@spanlight/otlp/decode';
import type { ExportResult } from '@spanlight/sdk';
import { failure } from '@spanlight/sdk/internal';
import type { Channel } from '../client.ts';

/** Sends each request as JSON. It is transcoded only now, so that the queue holds the smaller protobuf. */
export function jsonChannel(signal: Signal, http: Channel, maxRequestBytes: number): Channel {
  return {
    async send(request, abort): Promise<ExportResult> {
      const body = Buffer.from(protobufToJson(signal, request));
      if (body.length <= maxRequestBytes) return http.send(body, abort);
      return failure(
        new Error(`the request has ${body.length} bytes as JSON, and maxRequestBytes is ${maxRequestBytes}`),
      );
    },
    close: (): void => http.close(),
  };
}
